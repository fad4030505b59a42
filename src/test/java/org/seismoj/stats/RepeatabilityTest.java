package org.seismoj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepeatabilityTest {
  // Peak flow in l/min, each meter used twice: Bland and Altman, Lancet 1986;327:307, the table.
  private static final double[][] WRIGHT = {
    {494, 395, 516, 434, 476, 557, 413, 442, 650, 433, 417, 656, 267, 478, 178, 423, 427},
    {490, 397, 512, 401, 470, 611, 415, 431, 638, 429, 420, 633, 275, 492, 165, 372, 421}
  };
  private static final double[][] MINI = {
    {512, 430, 520, 428, 500, 600, 364, 380, 658, 445, 432, 626, 260, 477, 259, 350, 451},
    {525, 415, 508, 444, 500, 625, 460, 390, 642, 432, 420, 605, 227, 467, 268, 370, 443}
  };

  /** Psychological Bulletin 1979;86:420, tables 2 to 4. The interval is that of R's psych::ICC. */
  @Test
  void theIccIsShroutAndFleisss() {
    double[][] ratings = {
      {9, 2, 5, 8}, {6, 1, 3, 2}, {8, 4, 6, 8}, {7, 1, 2, 6}, {10, 5, 6, 9}, {6, 2, 4, 7}
    };
    Repeatability found = Repeatability.of(List.of(ratings));
    assertThat(found.icc().value()).isCloseTo(0.17, within(0.005));
    assertThat(found.icc().low()).isCloseTo(-0.13, within(0.005));
    assertThat(found.icc().high()).isCloseTo(0.72, within(0.005));
    assertThat(Math.pow(found.withinSd(), 2)).isCloseTo(6.26, within(0.005));
  }

  @Test
  void agreementIsBlandAndAltmans() {
    BlandAltman meters = BlandAltman.of(MINI[0], WRIGHT[0]);
    assertThat(meters.bias().value()).isCloseTo(-2.1, within(0.05));
    assertThat(meters.sd()).isCloseTo(38.8, within(0.05));
    assertThat(meters.bias().high()).isCloseTo(-2.1 + 1.96 * 38.8, within(0.1));
  }

  /** They take twice the standard deviation of the differences, not 1.96 times. */
  @Test
  void repeatabilityIsBlandAndAltmans() {
    assertThat(of(MINI).coefficient() * 2 / 1.96).isCloseTo(56.4, within(0.15));
    assertThat(of(WRIGHT).coefficient() * 2 / 1.96).isCloseTo(43.2, within(0.15));
  }

  /** By hand: the mean squares are 30 between and 4/3 within, and a person has 2.4 values. */
  @Test
  void peopleMayHaveAnyNumberOfValues() {
    Repeatability found =
        Repeatability.of(List.of(new double[][] {{1, 3, Double.NaN}, {6, 7, 8}, {50}}));
    assertThat(found.people()).isEqualTo(2);
    assertThat(found.icc().value()).isCloseTo((30 - 4 / 3.0) / (30 + 1.4 * 4 / 3), within(1e-9));
    assertThat(Repeatability.of(List.of(new double[][] {{1, 3}})).icc()).isEqualTo(Estimate.NONE);
    assertThat(Repeatability.of(List.of(new double[][] {{1, 1}, {2, 2}})).icc().value())
        .isEqualTo(1);
  }

  private static Repeatability of(double[][] twice) {
    return Repeatability.of(
        IntStream.range(0, twice[0].length)
            .mapToObj(i -> new double[] {twice[0][i], twice[1][i]})
            .toList());
  }
}

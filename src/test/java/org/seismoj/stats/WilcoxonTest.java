package org.seismoj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reference values are from SciPy's {@code wilcoxon}, exact or over all permutations. */
class WilcoxonTest {
  @Test
  void darwinsMaizeGivesThePublishedP() {
    Wilcoxon test = ofDifferences(6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75);
    assertThat(test).isEqualTo(new Wilcoxon(15, 15, 96, 0.041259765625));
  }

  @Test
  void tiesShareRanksAndZerosAreDropped() {
    assertThat(ofDifferences(1, -1, 2, 2, -2, 3, 0, 0, 4, 4, 5, -6, 7, 7, Double.NaN))
        .isEqualTo(new Wilcoxon(14, 12, 62.5, 0.06982421875));
  }

  @Test
  void staysExactForManyPairs() {
    double[] differences =
        IntStream.rangeClosed(1, 120).mapToDouble(k -> k % 3 == 0 ? -k : k).toArray();
    assertThat(ofDifferences(differences).p()).isCloseTo(0.002013478185981965, within(1e-14));
    assertThat(ofDifferences(IntStream.rangeClosed(1, 200).asDoubleStream().toArray()).p())
        .isEqualTo(Math.scalb(1.0, -199));
  }

  @Test
  void decimalsThatDifferOnlyByRoundingAreTied() {
    assertThat(
            Wilcoxon.of(new double[] {280.1, 300.3, 0.1}, new double[] {280.3, 300.1, 0.3})
                .positiveRanks())
        .isEqualTo(4);
  }

  @Test
  void noDifferenceIsNoEvidenceAndNoPairIsNoTest() {
    assertThat(ofDifferences(0, 0).p()).isEqualTo(1);
    assertThat(ofDifferences(Double.NaN).p()).isNaN();
  }

  @Test
  void equalsCountingEveryChoiceOfSigns() {
    var random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      double[] d = random.ints(8, -4, 5).asDoubleStream().filter(v -> v != 0).toArray();
      double middle = d.length * (d.length + 1) / 4.0;
      Wilcoxon test = ofDifferences(d);
      long asExtreme =
          IntStream.range(0, 1 << d.length)
              .mapToObj(
                  signs ->
                      IntStream.range(0, d.length)
                          .mapToDouble(i -> (signs >> i & 1) == 0 ? d[i] : -d[i])
                          .toArray())
              .filter(
                  flipped ->
                      Math.abs(ofDifferences(flipped).positiveRanks() - middle)
                          >= Math.abs(test.positiveRanks() - middle))
              .count();
      assertThat(test.p()).isEqualTo(asExtreme / Math.scalb(1.0, d.length));
    }
  }

  private static Wilcoxon ofDifferences(double... differences) {
    return Wilcoxon.of(new double[differences.length], differences);
  }
}

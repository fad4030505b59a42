package org.seismoj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.stats.Quantiles;

class WaveletBaselineTest {
  @Test
  void equalsPyWaveletsAwayFromTheEnds() {
    double[] y = removed(wavy(4000));
    assertThat(new double[] {y[1000], y[1777], y[2500], y[3001]})
        .containsExactly(new double[] {5.6283157, -0.4082005, 10.2351459, 7.5231218}, within(1e-5));
  }

  @Test
  void theLevelFollowsTheRate() {
    assertThat(DoubleStream.of(4, 64, 100, 200, 500, 1000).mapToInt(WaveletBaseline::levelAt))
        .containsExactly(1, 4, 5, 6, 7, 8);
  }

  @Test
  void blocksEqualTheWholeEvenWithGapsAtTheirBorders() {
    double[] x = wavy(50_000);
    Arrays.fill(x, 16_300, 16_310, Double.NaN);
    Arrays.fill(x, 32_700, 32_760, Double.NaN);
    x[32_790] = Double.NaN;
    double[] inBlocks = removed(x);
    WaveletBaseline.remove(x, 0, 6);
    assertThat(Quantiles.present(inBlocks))
        .hasSize(50_000 - 71)
        .containsExactly(Quantiles.present(x), within(1e-5));
  }

  @Test
  void gravityLeavesNothingEvenInShortRuns() {
    double[] y = removed(new double[] {1000, 1000, 1000, Double.NaN, -500});
    assertThat(y[3]).isNaN();
    assertThat(Quantiles.present(y)).containsExactly(new double[4], within(1e-9));
  }

  private static double[] wavy(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 1000 + 30 * Math.sin(i / 70.0) + 5 * Math.sin(i / 11.0) + i * 37 % 23)
        .toArray();
  }

  private static double[] removed(double[] x) {
    return WaveletBaseline.removedFrom(new Trace(x, 200, 0)).read(0, x.length);
  }
}

package org.seismoj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroPhaseFilterTest {
  /**
   * The expected values are those of SciPy 1.17: sosfiltfilt(butter(order, band, output="sos")).
   */
  @ParameterizedTest
  @CsvSource({
    "500, 5, 40, 4, 10000, 0.667494957, -0.183085335",
    "10000, 0.5, 40, 4, 1200000, 0.648445093, 0.137112682",
    "64, 5, 25, 3, 2000, -0.267443758, 0.198363182",
    "200, 1, 30, 1, 6000, 0.379968718, -0.048125108"
  })
  void bandPassEqualsSciPys(
      double rateHz,
      double lowHz,
      double highHz,
      int order,
      int count,
      double middle,
      double later) {
    double[] x =
        sampled(
            rateHz,
            count,
            t -> sine(0.7, t) + 0.5 * sine(5.3, t) + 0.8 * Math.sin(2 * Math.PI * 27 * t + 1) + 3);
    double[] y = Butterworth.bandPass(new Band(lowHz, highHz), order, rateHz).apply(x);
    assertThat(y[count / 2]).isCloseTo(middle, within(1e-6));
    assertThat(y[count / 2 + 137]).isCloseTo(later, within(1e-6));
  }

  @Test
  void offsetAndDriftLeaveNothingAtTheEdges() {
    double[] y =
        Butterworth.bandPass(new Band(0.5, 40), 4, 10_000)
            .apply(sampled(10_000, 300_000, t -> 1000 + 2 * t));
    assertThat(largest(y, 0, y.length)).isLessThan(1e-3);
  }

  @Test
  void aRecordThatStartsOnASpikeDoesNotRing() {
    double[] y =
        Butterworth.bandPass(new Band(0.5, 40), 4, 500)
            .apply(sampled(500, 10_000, t -> Math.exp(-t * t / 2e-4)));
    assertThat(largest(y, 50, y.length)).isLessThan(0.04);
  }

  @Test
  void aGapStaysAGapAndSparesItsSurroundings() {
    double[] x = sampled(200, 4000, t -> 5 + sine(15, t));
    Arrays.fill(x, 1900, 2100, Double.NaN);
    double[] y = Butterworth.bandPass(new Band(5, 40), 4, 200).apply(x);
    assertThat(IntStream.range(0, y.length).filter(i -> Double.isNaN(y[i]))).hasSize(200);
    assertThat(y[1750]).isCloseTo(x[1750] - 5, within(0.01));
    assertThat(y[2250]).isCloseTo(x[2250] - 5, within(0.01));
  }

  @Test
  void blocksGiveWhatOnePassGives() {
    double[] x = new Random(1).doubles(70_000).toArray();
    Arrays.fill(x, 16_380, 16_390, Double.NaN);
    ZeroPhaseFilter filter = Butterworth.bandPass(new Band(1, 30), 4, 100);
    assertThat(filter.apply(new Trace(x, 100, 0)).read(0, x.length))
        .containsExactly(filter.apply(x), within(1e-6));
  }

  @Test
  void aPeakDoesNotMove() {
    double[] y =
        Butterworth.lowPass(10, 3, 1000)
            .apply(sampled(1000, 2000, t -> Math.exp(-Math.pow((t - 1) / 0.02, 2))));
    assertThat(Peaks.refined(y, Peaks.highest(y, 0, y.length))).isCloseTo(1000, within(1e-3));
  }

  @Test
  void runsOfASingleSampleAreFiltered() {
    assertThat(Butterworth.highPass(1, 2, 100).apply(new double[] {7, Double.NaN, 3}))
        .containsExactly(new double[] {0, Double.NaN, 0}, within(1e-9));
  }

  static double[] sampled(double rateHz, int count, DoubleUnaryOperator ofTime) {
    return IntStream.range(0, count).mapToDouble(i -> ofTime.applyAsDouble(i / rateHz)).toArray();
  }

  static double sine(double hz, double timeS) {
    return Math.sin(2 * Math.PI * hz * timeS);
  }

  private static double largest(double[] x, int from, int to) {
    return Arrays.stream(x, from, to).map(Math::abs).max().orElseThrow();
  }
}

package org.seismoj.measure;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.seismoj.stats.Quantiles;

/**
 * Heart rate variability. What there are too few intervals for is NaN.
 *
 * @param sdMs the intervals' sample standard deviation
 * @param rmssdMs the root mean square of successive differences
 * @param pnn50Pct the share of those differences that exceed 50 ms
 * @param sd1Ms like {@code sd2Ms}, the sample standard deviation of the pairs of successive
 *     intervals: across the Poincaré plot's diagonal, and along it
 */
public record Variability(
    double sdMs,
    double rmssdMs,
    double pnn50Pct,
    double sd1Ms,
    double sd2Ms,
    IntervalSpectrum spectrum) {
  /** A difference of just 50 ms, as times on a grid give, must not count by a rounding error. */
  private static final double LARGE_MS = 50 + 1e-6;

  /** From each beat's time and interval. No difference is taken across a NaN: it is a break. */
  public static Variability of(double[] timesS, double[] intervalsMs) {
    double[] differences = new double[intervalsMs.length];
    double[] sums = new double[intervalsMs.length];
    int pairs = 0;
    int large = 0;
    for (int i = 1; i < intervalsMs.length; i++) {
      double difference = intervalsMs[i] - intervalsMs[i - 1];
      if (Double.isNaN(difference)) continue;
      if (Math.abs(difference) > LARGE_MS) large++;
      differences[pairs] = difference;
      sums[pairs++] = intervalsMs[i] + intervalsMs[i - 1];
    }
    return new Variability(
        deviation(Quantiles.present(intervalsMs)),
        pairs < 2 ? Double.NaN : Math.sqrt(StatUtils.sumSq(differences, 0, pairs) / pairs),
        pairs < 2 ? Double.NaN : 100.0 * large / pairs,
        deviation(Arrays.copyOf(differences, pairs)) / Math.sqrt(2),
        deviation(Arrays.copyOf(sums, pairs)) / Math.sqrt(2),
        IntervalSpectrum.of(timesS, intervalsMs));
  }

  /** SD over RMSSD, which stands for the sympatho-vagal balance; NaN if RMSSD is 0. */
  public double ratio() {
    return rmssdMs > 0 ? sdMs / rmssdMs : Double.NaN;
  }

  private static double deviation(double[] values) {
    return values.length < 3 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
  }
}

package org.seismoj.rhythm;

import org.apache.commons.math3.stat.StatUtils;
import org.seismoj.stats.Quantiles;

/**
 * How steady the intervals of a minute or two are.
 *
 * @param scatter the median difference of successive intervals, as a share of the median interval
 * @param judged whether there are enough intervals to tell an irregular rhythm
 */
record Regularity(double scatter, boolean judged, boolean irregular) {
  private static final int FEWEST_FOR_SCATTER = 5;
  private static final int FEWEST_TO_JUDGE = 15;
  private static final double USUAL_SCATTER = 0.02;

  /** Fibrillation scatters by more than this. So may a young heart, but in waves. */
  private static final double IRREGULAR_SCATTER = 0.075;

  /** Intervals come in waves if the two before each explain this share of their variance. */
  private static final double WAVES_EXPLAIN = 0.12;

  /** Among n random intervals they explain over this / n once in twenty times. */
  private static final double CHANCE_EXPLAINS = 6;

  /** Under this correlation of neighbours, long and short alternate, which breathing cannot do. */
  private static final double ALTERNATING = -0.5;

  /** Of successive intervals, in which NaN marks a break. */
  static Regularity of(double[] intervalsMs) {
    double[] steps = new double[intervalsMs.length];
    int count = 0;
    for (int i = 1; i < intervalsMs.length; i++) {
      double step = Math.abs(intervalsMs[i] - intervalsMs[i - 1]);
      if (!Double.isNaN(step)) steps[count++] = step;
    }
    if (count < FEWEST_FOR_SCATTER) return new Regularity(USUAL_SCATTER, false, false);
    double medianMs = Quantiles.median(intervalsMs);
    double scatter = Quantiles.inPlace(steps, count, 0.5) / medianMs;
    boolean judged = count >= FEWEST_TO_JUDGE;
    return new Regularity(
        scatter,
        judged,
        judged && scatter > IRREGULAR_SCATTER && !comeInWaves(intervalsMs, medianMs, count));
  }

  /** By an autoregression of order two, on intervals that are clipped against outliers. */
  private static boolean comeInWaves(double[] intervalsMs, double medianMs, int count) {
    double[] x = new double[intervalsMs.length];
    for (int i = 0; i < x.length; i++) x[i] = Math.abs(intervalsMs[i] - medianMs);
    double limit = 2 * Quantiles.median(x);
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(-limit, Math.min(limit, intervalsMs[i] - medianMs));
    }
    double mean = StatUtils.mean(Quantiles.present(x));
    double variance = covariance(x, mean, 0);
    double first = covariance(x, mean, 1) / variance;
    double partial = (covariance(x, mean, 2) / variance - first * first) / (1 - first * first);
    double explained = 1 - (1 - first * first) * (1 - partial * partial);
    return first > ALTERNATING && explained > Math.max(WAVES_EXPLAIN, CHANCE_EXPLAINS / count);
  }

  private static double covariance(double[] x, double mean, int lag) {
    double sum = 0;
    int count = 0;
    for (int i = lag; i < x.length; i++) {
      double product = (x[i] - mean) * (x[i - lag] - mean);
      if (Double.isNaN(product)) continue;
      sum += product;
      count++;
    }
    return sum / count;
  }
}

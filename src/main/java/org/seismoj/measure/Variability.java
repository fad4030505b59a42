package org.seismoj.measure;

import org.apache.commons.math3.stat.StatUtils;
import org.seismoj.stats.Quantiles;

/**
 * Heart rate variability in the time domain. Every interval counts, ectopic ones too.
 *
 * @param sdMs the intervals' sample standard deviation; NaN with fewer than three
 * @param rmssdMs the root mean square of successive differences; NaN with fewer than two
 */
public record Variability(double sdMs, double rmssdMs) {
  /** From each beat's interval. No difference is taken across a NaN, which marks a break. */
  public static Variability of(double[] intervalsMs) {
    double[] present = Quantiles.present(intervalsMs);
    double squares = 0;
    int differences = 0;
    for (int i = 1; i < intervalsMs.length; i++) {
      double difference = intervalsMs[i] - intervalsMs[i - 1];
      if (Double.isNaN(difference)) continue;
      squares += difference * difference;
      differences++;
    }
    return new Variability(
        present.length < 3 ? Double.NaN : Math.sqrt(StatUtils.variance(present)),
        differences < 2 ? Double.NaN : Math.sqrt(squares / differences));
  }

  /** SD over RMSSD, which stands for the sympatho-vagal balance; NaN if RMSSD is 0. */
  public double ratio() {
    return rmssdMs > 0 ? sdMs / rmssdMs : Double.NaN;
  }
}

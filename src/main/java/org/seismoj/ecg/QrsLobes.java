package org.seismoj.ecg;

import java.util.Arrays;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * The samples of a QRS complex's highest peak and deepest trough.
 *
 * @param balance from −1, if there is only the trough, to 1, if there is only the peak
 */
record QrsLobes(int up, int down, double balance) {
  /** How far from a complex's middle its waves lie. */
  static final double REACH_S = 0.08;

  /**
   * How far from it the baseline is read: short of a fast heart's P and T, which would raise it.
   */
  private static final double BASELINE_REACH_S = 0.1;

  private static final double FLANK_S = 0.04;
  private static final int BASELINE_POINTS = 7;

  /** R comes before S, so the earlier wave is R unless it is under 0.36 of the later one's size. */
  private static final double EARLIER_BONUS = 0.47;

  static QrsLobes around(Trace ecg, int centre) {
    double[] x = ecg.values();
    double baseline = baseline(ecg, centre);
    int reach = (int) Math.round(REACH_S * ecg.rateHz());
    int flank = (int) Math.round(FLANK_S * ecg.rateHz());
    int up = centre;
    int down = centre;
    double height = 0;
    double depth = 0;
    for (int i = centre - reach; i <= centre + reach; i++) {
      if (x[i] > x[i - 1] && x[i] >= x[i + 1] && size(x, i, 1, baseline, flank) > height) {
        height = size(x, i, 1, baseline, flank);
        up = i;
      }
      if (x[i] < x[i - 1] && x[i] <= x[i + 1] && size(x, i, -1, baseline, flank) > depth) {
        depth = size(x, i, -1, baseline, flank);
        down = i;
      }
    }
    return new QrsLobes(up, down, height + depth == 0 ? 0 : (height - depth) / (height + depth));
  }

  /** From the baseline, but no more than the wave's leading flank: a shoulder is no wave. */
  private static double size(double[] x, int apex, int sign, double baseline, int flank) {
    double rise = 0;
    for (int i = apex - flank; i < apex; i++) rise = Math.max(rise, sign * (x[apex] - x[i]));
    return Math.min(sign * (x[apex] - baseline), rise);
  }

  /** The median of samples spread over the complex and beside it. */
  static double baseline(Trace ecg, int centre) {
    double step = BASELINE_REACH_S * ecg.rateHz() / BASELINE_POINTS;
    double[] levels = new double[2 * BASELINE_POINTS + 1];
    Arrays.setAll(
        levels, n -> ecg.values()[centre + (int) Math.round((n - BASELINE_POINTS) * step)]);
    return Quantiles.inPlace(levels, levels.length, 0.5);
  }

  /** Positive if the peak is the R wave, negative if the trough is. */
  double preference() {
    return balance + EARLIER_BONUS * Integer.signum(down - up);
  }

  QrsLobes movedBy(int samples) {
    return new QrsLobes(up + samples, down + samples, balance);
  }

  QrsLobes largerOnly() {
    return new QrsLobes(up, down, Math.signum(balance));
  }
}

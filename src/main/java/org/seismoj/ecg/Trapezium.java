package org.seismoj.ecg;

import org.seismoj.signal.Peaks;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.Trace;

/** The end of a T wave by trapezium areas (Vázquez-Seisdedos and others, 2011). */
final class Trapezium {
  /** A beat's last limb is steepest this near to where its template's is. */
  private static final double STEEPEST_WITHIN_S = 0.04;

  /** A T wave has little above 12 Hz. */
  private static final double SMOOTHING_SD_S = 0.012;

  private Trapezium() {}

  /** An ECG as {@link #endS} needs it. */
  static Trace smoothed(Trace ecg) {
    return Smoother.gaussian(SMOOTHING_SD_S * ecg.rateHz()).smooth(ecg);
  }

  /**
   * The time that makes the largest trapezium with the limb's steepest point and a time beyond the
   * wave; NaN if the signal does not level off before that.
   *
   * @param smooth an ECG that covers the beat, {@link #smoothed}
   * @param latestS where the next QRS complex begins
   */
  static double endS(Trace smooth, double rS, TWave wave, double latestS) {
    double[] y = smooth.values();
    double sign = wave.upright() ? 1 : -1;
    double beyond =
        Math.min(y.length - 2.0, smooth.indexAt(Math.min(rS + wave.beyondS(), latestS)));
    int from =
        (int) Math.max(1, Math.round(smooth.indexAt(rS + wave.steepestS() - STEEPEST_WITHIN_S)));
    int to =
        (int)
            Math.min(
                beyond - 1, Math.rint(smooth.indexAt(rS + wave.steepestS() + STEEPEST_WITHIN_S)));
    if (to < from) return Double.NaN;
    int steepest = from;
    for (int i = from; i <= to; i++) {
      if (sign * (y[i - 1] - y[i + 1]) > sign * (y[steepest - 1] - y[steepest + 1])) steepest = i;
    }
    int best = steepest;
    for (int i = steepest + 1; i <= beyond; i++) {
      if (sign * area(y, steepest, i, beyond) > sign * area(y, steepest, best, beyond)) best = i;
    }
    if (best == steepest || best + 1 > beyond) return Double.NaN;
    double finer =
        Peaks.vertex(
            area(y, steepest, best - 1, beyond),
            area(y, steepest, best, beyond),
            area(y, steepest, best + 1, beyond));
    return smooth.timeAt(best + finer);
  }

  private static double area(double[] y, int steepest, int mobile, double beyond) {
    return (y[steepest] - y[mobile]) * (2 * beyond - mobile - steepest) / 2;
  }
}

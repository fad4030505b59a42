package org.seismoj.point.model;

import org.jspecify.annotations.Nullable;
import org.seismoj.point.Curve;
import org.seismoj.signal.Trace;

/**
 * What an averaged ECG tells of its beat; NaN where it tells nothing.
 *
 * @param rMs after the anchor: about 0, unless the beats are anchored on a deep S wave
 * @param tPeakMs after R. The T wave's end would merge with the next P wave at high rates
 */
public record EcgTimes(double rMs, double tPeakMs) {
  public static final EcgTimes NONE = new EcgTimes(Double.NaN, Double.NaN);

  private static final double QRS_MS = 90;

  /** Of the QRS's steepest slope: R's upstroke reaches this, and an ordinary Q wave does not. */
  private static final double STEEP_SHARE = 0.45;

  /** R comes no later than this after the QRS first turns steep. */
  private static final double LONGEST_UPSTROKE_MS = 18;

  /** Where the T wave's peak is sought, as shares of the usual time to S2. */
  private static final double EARLIEST_T_PEAK = 0.52;

  private static final double LATEST_T_PEAK = 1.09;
  private static final double T_HALF_WIDTH_MS = 60;

  /**
   * For beats that are anchored on the ECG, which is null where only its beats' times are known.
   */
  public static EcgTimes of(@Nullable Trace averagedEcg, double rrMs) {
    if (averagedEcg == null) return new EcgTimes(0, Double.NaN);
    Curve ecg = Curve.of(averagedEcg);
    Curve steepness = ecg.smoothed(2).slope().map(Math::abs);
    double level = STEEP_SHARE * steepness.max(-QRS_MS, QRS_MS / 2);
    double steepMs = -QRS_MS;
    while (steepness.at(steepMs) < level) steepMs++;
    double rMs = level > 0 ? Math.min(0, steepMs + LONGEST_UPSTROKE_MS) : 0;
    double usualMs = Evidence.usualS2Ms(rrMs);
    double peakMs =
        tPeakMs(ecg.smoothed(10), rMs + EARLIEST_T_PEAK * usualMs, rMs + LATEST_T_PEAK * usualMs);
    return new EcgTimes(rMs, peakMs - rMs);
  }

  /** The peak or trough of a stretch that stands out most from its flanks; NaN if there is none. */
  private static double tPeakMs(Curve ecg, double fromMs, double toMs) {
    double bestMs = Double.NaN;
    double tallest = 0;
    for (Curve side : new Curve[] {ecg, ecg.negated()}) {
      for (double t : side.peaksMs(fromMs, toMs)) {
        double flanks = (side.at(t - T_HALF_WIDTH_MS) + side.at(t + T_HALF_WIDTH_MS)) / 2;
        if (side.at(t) - flanks > tallest) {
          tallest = side.at(t) - flanks;
          bestMs = t;
        }
      }
    }
    return bestMs;
  }
}

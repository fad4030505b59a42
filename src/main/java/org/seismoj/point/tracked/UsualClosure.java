package org.seismoj.point.tracked;

import org.seismoj.point.Curve;
import org.seismoj.signal.Trace;

/** When the aortic valve should close, going by the heart rate and the T wave. */
final class UsualClosure {
  /** The usual time from R to AC at an interval of one second, and the power of RR it goes with. */
  private static final double AC_AT_60_BPM_MS = 400;

  private static final double RR_POWER = 0.66;

  /** Under 60 bpm that power overshoots, and Weissler's line for QS2 is followed instead. */
  private static final double MS_PER_BPM = 2.1;

  /** R to AC, as a multiple of R to the T wave's peak. */
  private static final double AC_PER_T_PEAK = 1.28;

  /** Rate and T wave foretell AC about equally well, and err in different people. */
  private static final double T_WAVE_SHARE = 0.5;

  /** A T wave that disagrees with the rate by more may be another wave, and counts no further. */
  private static final double MOST_DISAGREEMENT_MS = 70;

  /** Where the T wave's peak is sought, as shares of the time to AC that the rate suggests. */
  private static final double EARLIEST_T_PEAK = 0.5;

  private static final double LATEST_T_PEAK = 1.05;

  private static final double T_HALF_WIDTH_MS = 60;
  private static final double ECG_SMOOTHING_MS = 10;

  private UsualClosure() {}

  /** The time from R to AC at a steady interval. */
  static double byRateMs(double rrMs) {
    return rrMs <= 1000
        ? AC_AT_60_BPM_MS * Math.pow(rrMs / 1000, RR_POWER)
        : AC_AT_60_BPM_MS + MS_PER_BPM * (60 - 60_000 / rrMs);
  }

  /**
   * How much later than its rate suggests a template's AC should be, going by its T wave; 0 without
   * one. The peak is used since the T wave's end merges with the next P wave at high rates.
   *
   * @param rMs where R lies after the anchor; if NaN, it is taken to lie on the anchor
   */
  static double laterByEcgMs(Template template, double rMs) {
    Trace ecg = template.average().ecg();
    if (ecg == null) return 0;
    double startMs = Double.isNaN(rMs) ? 0 : rMs;
    double byRateMs = byRateMs(template.rrMs());
    double peakMs =
        tPeakMs(ecg, startMs + EARLIEST_T_PEAK * byRateMs, startMs + LATEST_T_PEAK * byRateMs)
            - startMs;
    if (Double.isNaN(peakMs)) return 0;
    double laterMs = AC_PER_T_PEAK * peakMs - byRateMs;
    return T_WAVE_SHARE * Math.max(-MOST_DISAGREEMENT_MS, Math.min(MOST_DISAGREEMENT_MS, laterMs));
  }

  /** The peak or trough of a stretch that stands out most from its flanks; NaN if there is none. */
  private static double tPeakMs(Trace averagedEcg, double fromMs, double toMs) {
    Curve ecg = Curve.of(averagedEcg).smoothed(ECG_SMOOTHING_MS);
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

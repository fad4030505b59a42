package org.seismoj.point.tracked;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.seismoj.point.Choice;
import org.seismoj.point.Curve;
import org.seismoj.point.Fiducial;
import org.seismoj.signal.Correlation;

/**
 * Finds AC on a template. Each peak and shoulder near the expected end of systole is scored by a
 * conditional logit model, whose weights {@code ClosureFit} fits to the second heart sound.
 */
final class Closure {
  /** In the order of {@link #features}. */
  static final double[] WEIGHTS = {-2.79, 2.05, 2.24, 1.00, -1.61, 0.85};

  /** The cost of an odd time grows as a square up to about this distance, then linearly. */
  private static final double AC_DEVIATION_MS = 50;

  /** Brings that cost to the size of the other features, since one prior holds for all weights. */
  private static final double TIME_COST = 3;

  /** Just after exercise, systole is far shorter than the rate suggests. */
  private static final double SEARCH_BEFORE_MS = 130;

  private static final double SEARCH_AFTER_MS = 110;
  private static final double EARLIEST_AC_MS = 155;
  private static final double LATEST_SHARE_OF_RR = 0.85;

  /** A bend this near a peak is that peak's own. */
  private static final double SHOULDER_APART_MS = 15;

  /** Where the valve is not heard, about this share of the best waves were right. */
  private static final double UNHEARD_TRUST = 0.7;

  private final Template template;
  private final double expectedMs;

  /** Of the waves around the end of systole. */
  private final double size;

  private final double[] peaksMs;
  private final double[] candidatesMs;

  /**
   * For a template whose R lies {@code rMs} after the anchor.
   *
   * @param laterMs how much later AC is expected than the rate suggests
   */
  Closure(Template template, double rMs, double laterMs) {
    this.template = template;
    double rrMs = template.rrMs();
    double byRateMs = rMs + UsualClosure.byRateMs(rrMs);
    expectedMs = byRateMs + laterMs;
    size = template.scg().rms(byRateMs - 30, byRateMs + 90);
    double fromMs = Math.max(rMs + EARLIEST_AC_MS, byRateMs - SEARCH_BEFORE_MS);
    double toMs = Math.min(rMs + LATEST_SHARE_OF_RR * rrMs, byRateMs + SEARCH_AFTER_MS);
    peaksMs = template.scg().peaksMs(fromMs - SHOULDER_APART_MS, toMs + SHOULDER_APART_MS);
    DoubleStream shoulders =
        Arrays.stream(template.bend().peaksMs(fromMs, toMs))
            .filter(t -> template.bend().at(t) > 0 && !isPeak(t));
    candidatesMs =
        DoubleStream.concat(Arrays.stream(template.scg().peaksMs(fromMs, toMs)), shoulders)
            .toArray();
  }

  private boolean isPeak(double timeMs) {
    return Arrays.stream(peaksMs).anyMatch(peak -> Math.abs(peak - timeMs) <= SHOULDER_APART_MS);
  }

  double[] candidatesMs() {
    return candidatesMs;
  }

  /** AC; {@code bonus} adds log odds by time. */
  Fiducial ac(DoubleUnaryOperator bonus) {
    Fiducial best =
        Choice.among(
            candidatesMs,
            t ->
                Correlation.dot(WEIGHTS, 0, features(t), 0, WEIGHTS.length)
                    + bonus.applyAsDouble(t));
    if (!best.isFound()) return best;
    double heard = template.sound().audibilityAt(best.timeMs());
    return Fiducial.at(
        best.timeMs(), best.confidence() * (UNHEARD_TRUST + (1 - UNHEARD_TRUST) * heard));
  }

  /** What speaks for or against a candidate at {@code t} ms; none depends on the signal's scale. */
  double[] features(double t) {
    Curve scg = template.scg();
    ValveSound sound = template.sound();
    double offTime = TIME_COST * Choice.surprise((t - expectedMs) / AC_DEVIATION_MS);
    double troughAfter = Math.tanh(scg.mean(t + 40, t + 80) / (2 * size));
    double height = Math.tanh(scg.at(t) / (2 * size));
    return new double[] {
      offTime, sound.riseAt(t), sound.loudnessAt(t), sound.upstrokeAt(t), troughAfter, height
    };
  }
}

package org.seismoj.scg.tracked;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.seismoj.scg.Choice;
import org.seismoj.scg.Curve;
import org.seismoj.scg.Fiducial;
import org.seismoj.signal.Correlation;

/**
 * Finds AC on a template. Each peak and shoulder near the expected end of systole is scored by a
 * conditional logit model, whose weights {@code ClosureFit} fits to the second heart sound.
 */
final class Closure {
  /** In the order of {@link #features}. */
  static final double[] WEIGHTS = {-1.86, 1.93, 1.65, 0.66, -1.00, 1.24};

  /** The usual time from R to AC at an interval of one second, and the power of RR it goes with. */
  private static final double AC_AT_60_BPM_MS = 400;

  private static final double RR_POWER = 0.66;

  /** Systole stops lengthening at slow rates. */
  private static final double LONGEST_RR_MS = 1200;

  private static final double AC_DEVIATION_MS = 25;

  /** Just after exercise, systole is far shorter than the rate suggests. */
  private static final double SEARCH_BEFORE_MS = 130;

  private static final double SEARCH_AFTER_MS = 110;
  private static final double EARLIEST_AC_MS = 155;
  private static final double LATEST_SHARE_OF_RR = 0.8;

  /** A bend this near a peak is that peak's own. */
  private static final double SHOULDER_APART_MS = 15;

  /** From this rise in log power, the valve's sound stands clear of the noise. */
  private static final double HEARD_RISE = 0.6;

  /** Where it does not rise at all, about this share of the best waves were right. */
  private static final double UNHEARD_TRUST = 0.7;

  private final Template template;
  private final double expectedMs;
  private final double[] peaksMs;
  private final double[] candidatesMs;

  /** For a template whose R lies {@code rMs} after the anchor. */
  Closure(Template template, double rMs) {
    this.template = template;
    double rrMs = template.rrMs();
    expectedMs = rMs + AC_AT_60_BPM_MS * Math.pow(Math.min(rrMs, LONGEST_RR_MS) / 1000, RR_POWER);
    double fromMs = Math.max(rMs + EARLIEST_AC_MS, expectedMs - SEARCH_BEFORE_MS);
    double toMs = Math.min(rMs + LATEST_SHARE_OF_RR * rrMs, expectedMs + SEARCH_AFTER_MS);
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
    double heard = Math.max(0, Math.min(1, template.sound().riseAt(best.timeMs()) / HEARD_RISE));
    return Fiducial.at(
        best.timeMs(), best.confidence() * (UNHEARD_TRUST + (1 - UNHEARD_TRUST) * heard));
  }

  /** What speaks for or against a candidate at {@code t} ms; none depends on the signal's scale. */
  double[] features(double t) {
    Curve scg = template.scg();
    ValveSound sound = template.sound();
    double size = scg.rms(expectedMs - 30, expectedMs + 90);

    double offTime = Choice.surprise((t - expectedMs) / AC_DEVIATION_MS);
    double troughAfter = Math.tanh(scg.min(t + 25, t + 90) / (2 * size));
    double height = Math.tanh(scg.at(t) / (2 * size));
    return new double[] {
      offTime, sound.riseAt(t), sound.loudnessAt(t), sound.peakAt(t), troughAfter, height
    };
  }
}

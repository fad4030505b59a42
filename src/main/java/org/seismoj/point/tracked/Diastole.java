package org.seismoj.point.tracked;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.seismoj.point.Choice;
import org.seismoj.point.Curve;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.model.Closure;

/** Times a template's S2 first, then puts AC on its wave, and MO on the trough after that. */
final class Diastole {
  /** No peak times the valve: it follows the sound by a lag that belongs to the person. */
  private static final double LEAST_LAG_MS = -10;

  private static final double USUAL_LAG_MS = 14;
  private static final double MOST_LAG_MS = 40;
  private static final double LAG_DEVIATION_MS = 11;

  /** A bend this near a peak is that peak's own. */
  private static final double SHOULDER_APART_MS = 15;

  /** Log odds for a peak beside a shoulder. */
  private static final double PEAK_LOG_ODDS = 1;

  /** With less, the best guess is wrong more often than right. */
  private static final double LEAST_CONFIDENCE = 0.4;

  /** The waves of a closure span this many standard errors, which noise seldom does. */
  private static final double LEAST_SPAN = 5;

  /** And this share of the beat's, which the filter's ringing after systole does not. */
  private static final double LEAST_SHARE = 0.03;

  /** MO's trough after AC. The notch between AC and the relaxation peak comes at about 25 ms. */
  private static final double EARLIEST_MO_MS = 25;

  private static final double USUAL_MO_MS = 68;
  private static final double LATEST_MO_MS = 125;

  /** Of the logarithm of the time after AC, which weighs more against the notch than a late MO. */
  private static final double MO_DEVIATION = 0.27;

  /** Log odds for each e-fold of the trough's depth below AC. */
  private static final double DEPTH_WEIGHT = 2.5;

  /** MO keeps its trough when the user moves AC to this far before it. */
  private static final double LEAST_KEPT_MS = 10;

  private static final double MOST_KEPT_MS = 160;

  /** The most confidence of a point that had to leave its wave, or that cannot be heard. */
  private static final double UNSURE = 0.5;

  private static final double LATEST_PEAK_AFTER_TROUGH_MS = 70;

  private final Template template;
  private final Curve scg;
  private final TrackedRule rule;
  private final Hint acHint;
  private final Hint moHint;
  private final double[] peaksMs;
  private final double[] wavesMs;

  Diastole(Template template, TrackedRule rule, Map<Point, Hint> hints) {
    this.template = template;
    this.rule = rule;
    scg = template.scg();
    acHint = hints.getOrDefault(Point.AC, Hint.NONE);
    moHint = hints.getOrDefault(Point.MO, Hint.NONE);
    peaksMs = scg.peaksMs(-100, 700);
    DoubleStream shoulders =
        Arrays.stream(scg.bend().peaksMs(-100, 700)).filter(t -> !isNearPeak(t));
    wavesMs = DoubleStream.concat(Arrays.stream(peaksMs), shoulders).toArray();
  }

  /** S2, AC and MO; the caller lays the {@code fixed} ones over them. */
  Map<Point, Fiducial> choose(Fiducial ao, Map<Point, Fiducial> fixed) {
    Closure own = template.reading().closure(ao.timeMs()).given(this::hintedLogOdds);
    Fiducial s2 = ifSupported(own.s2());
    Fiducial ac = acHint.checked(ac(own, s2));
    Fiducial mo = mo(ac);
    Fiducial setS2 = fixed.get(Point.S2);
    Fiducial setAc = fixed.get(Point.AC);
    if (setS2 != null) {
      s2 = setS2;
      ac = acHint.checked(ac(s2.isFound() ? Closure.at(s2.timeMs()) : own, s2));
    }
    if (setAc != null && setAc.isFound()) s2 = s2Before(setAc.timeMs(), own, s2);
    if (setS2 != null || setAc != null) mo = moAfterMoved(setAc == null ? ac : setAc, mo);
    return Map.of(Point.S2, s2, Point.AC, ac, Point.MO, mo);
  }

  /** A hint about AC speaks for every S2 that its wave may follow. */
  private double hintedLogOdds(double s2Ms) {
    if (rule.acAtSound()) return acHint.logOdds().applyAsDouble(s2Ms);
    double odds = 1e-9;
    double all = 1e-9;
    for (double waveMs : wavesMs) {
      double fit = lagOdds(waveMs - s2Ms);
      if (fit == 0) continue;
      odds += fit * Math.exp(acHint.logOdds().applyAsDouble(waveMs));
      all += fit;
    }
    return Math.log(odds / all);
  }

  private static double lagOdds(double lagMs) {
    double z = (lagMs - USUAL_LAG_MS) / LAG_DEVIATION_MS;
    return Math.abs(z) > 4 ? 0 : Math.exp(-z * z / 2);
  }

  /** Rate and T wave alone would always suggest a time, so the SCG must show something there. */
  private Fiducial ifSupported(Fiducial s2) {
    if (!s2.isFound()) return s2;
    double fromMs = s2.timeMs() - 30;
    double toMs = s2.timeMs() + 90;
    double share = scg.rms(fromMs, toMs) / scg.rms(fromMs - 300, toMs - 200);
    if (!(template.spanInErrors(fromMs, toMs) >= LEAST_SPAN && share >= LEAST_SHARE)) {
      return Fiducial.missing(Reasons.NO_CLOSURE);
    }
    return s2.confidence() < LEAST_CONFIDENCE ? Fiducial.missing(Reasons.AMBIGUOUS) : s2;
  }

  /** The peak or shoulder that follows the sound. It is no surer than the sound is. */
  private Fiducial ac(Closure closure, Fiducial s2) {
    if (rule.acAtSound() || !s2.isFound()) return s2;
    DoubleUnaryOperator score =
        t ->
            Math.log(closure.mean(s2Ms -> lagOdds(t - s2Ms)))
                + (isNearPeak(t) ? PEAK_LOG_ODDS : 0)
                + acHint.logOdds().applyAsDouble(t);
    double[] nearMs = Arrays.stream(wavesMs).filter(t -> lagOdds(t - s2.timeMs()) > 0.01).toArray();
    Fiducial wave = Choice.among(nearMs, score);
    if (!wave.isFound()) return wave;
    double follows = closure.shareWithin(wave.timeMs() - MOST_LAG_MS, wave.timeMs() - LEAST_LAG_MS);
    return Fiducial.at(wave.timeMs(), Math.min(wave.confidence(), follows));
  }

  /** S2 stays if a moved AC still follows it; else it is sought there, and is doubtful. */
  private Fiducial s2Before(double acMs, Closure own, Fiducial s2) {
    if (lagOdds(acMs - s2.timeMs()) > 0.01) return s2;
    Fiducial moved = ifSupported(own.given(t -> Math.log(lagOdds(acMs - t))).s2());
    return doubtful(moved);
  }

  private Fiducial moAfterMoved(Fiducial ac, Fiducial ownMo) {
    double afterMs = ownMo.timeMs() - ac.timeMs();
    if (afterMs >= LEAST_KEPT_MS && afterMs <= MOST_KEPT_MS) return ownMo;
    Fiducial mo = mo(ac);
    if (!mo.isFound()) return mo;
    boolean shows = template.spanInErrors(mo.timeMs() - 40, mo.timeMs() + 40) >= LEAST_SPAN;
    return shows ? doubtful(mo) : Fiducial.missing(Choice.NO_WAVE);
  }

  static Fiducial doubtful(Fiducial point) {
    return point.confidence() > UNSURE ? Fiducial.at(point.timeMs(), UNSURE) : point;
  }

  private Fiducial mo(Fiducial ac) {
    if (!ac.isFound()) return ac;
    double acMs = ac.timeMs() + (rule.acAtSound() ? USUAL_LAG_MS : 0);
    Fiducial trough =
        Choice.among(
            scg.negated().peaksMs(acMs + EARLIEST_MO_MS, acMs + LATEST_MO_MS),
            t -> {
              double z = Math.log((t - acMs) / USUAL_MO_MS) / MO_DEVIATION;
              double depth = scg.max(acMs, t) - scg.at(t);
              return DEPTH_WEIGHT * Math.log(depth)
                  - z * z / 2
                  + moHint.logOdds().applyAsDouble(asMo(t));
            });
    if (!trough.isFound()) return trough;
    double moMs = asMo(trough.timeMs());
    return Double.isNaN(moMs)
        ? Fiducial.missing(Choice.NO_WAVE)
        : moHint.checked(Fiducial.at(moMs, trough.confidence() * ac.confidence()));
  }

  /** The time that is reported for a diastolic trough; NaN if no peak follows where one must. */
  private double asMo(double troughMs) {
    if (!rule.moAtPeak()) return troughMs;
    double[] nextMs = scg.peaksMs(troughMs, troughMs + LATEST_PEAK_AFTER_TROUGH_MS);
    return nextMs.length == 0 ? Double.NaN : nextMs[0];
  }

  private boolean isNearPeak(double timeMs) {
    return Arrays.stream(peaksMs).anyMatch(peak -> Math.abs(peak - timeMs) <= SHOULDER_APART_MS);
  }
}

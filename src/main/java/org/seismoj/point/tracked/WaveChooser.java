package org.seismoj.point.tracked;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seismoj.point.Choice;
import org.seismoj.point.Curve;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.Systole;

/**
 * Decides which wave of a template is which point.
 *
 * @param rMs where R truly lies, after the anchor; NaN without an ECG or with a delayed one
 * @param rateHz the SCG's sampling rate
 * @param moAtPeak whether MO is the peak after the diastolic trough
 */
record WaveChooser(double rMs, double rateHz, boolean moAtPeak) {
  /** Under this rate, nothing above 20 Hz is left, and most points would lie on other waves. */
  private static final double LEAST_RATE_HZ = 45;

  /** The spread of fewer beats does not tell a heartbeat from noise. */
  private static final int FEWEST_BEATS = 4;

  /**
   * With less, the best wave was hardly more often right than wrong, in people left out of the fit.
   */
  private static final double LEAST_CONFIDENCE = 0.4;

  /** Only an AO far from any usual time has less. */
  private static final double LEAST_AO_CONFIDENCE = 0.1;

  /** A wave must span this many standard errors of the average, which noise seldom does. */
  private static final double LEAST_SPAN = 3;

  /** Log odds for the wave that a similar template has chosen. */
  private static final double HINT_WEIGHT = 6;

  /** A wave this near the hinted time is the hinted one. */
  private static final double HINT_REACH_MS = 15;

  /** Between the sternum and the apex; places R where there is no true one. */
  private static final double USUAL_AO_MS = 75;

  /** MO's trough after AC. The notch between AC and the relaxation peak comes at about 25 ms. */
  private static final double EARLIEST_MO_MS = 25;

  private static final double USUAL_MO_MS = 68;
  private static final double LATEST_MO_MS = 125;

  /** Of the logarithm of the time after AC, which weighs more against the notch than a late MO. */
  private static final double MO_DEVIATION = 0.27;

  /** Log odds for each e-fold of the trough's depth below AC. */
  private static final double DEPTH_WEIGHT = 2.5;

  private static final double LATEST_PEAK_AFTER_TROUGH_MS = 70;

  /**
   * All points of a template.
   *
   * @param fixed points that are taken as they are; the others are found around them
   * @param hints where similar templates have their points. Each is put on that wave or left empty,
   *     since a change of wave would look like a change in the heart
   */
  Map<Point, Fiducial> choose(
      Template template, Map<Point, Fiducial> fixed, Map<Point, Double> hints) {
    var points = new EnumMap<Point, Fiducial>(Point.class);
    String obstacle = obstacle(template);
    if (obstacle != null) {
      var none = Fiducial.missing(obstacle);
      for (Point point : Point.values()) points.put(point, fixed.getOrDefault(point, none));
      return points;
    }
    boolean trueR = !Double.isNaN(rMs);
    double startMs = trueR ? rMs : template.complex().impliedRMs();
    var systole = new Systole(template.scg(), template.rrMs(), startMs, trueR);
    Fiducial ownAo = ifPlausible(asHinted(hints.get(Point.AO), systole::ao));
    Fiducial ao = fixed.getOrDefault(Point.AO, aoAfterFixed(systole, fixed, ownAo));
    Fiducial ivc = fixed.getOrDefault(Point.IVC, systole.ivcBefore(ao));
    double acLaterMs = UsualClosure.laterByEcgMs(template, rMs);
    var closure = new Closure(template, likelyRMs(template, ownAo), acLaterMs);
    Fiducial ownAc = asHinted(hints.get(Point.AC), closure::ac);
    Fiducial ac = fixed.getOrDefault(Point.AC, ifSupported(ownAc, template));
    Fiducial ownMo = asHinted(hints.get(Point.MO), bonus -> mo(template, ac, bonus));
    points.put(Point.MC, fixed.getOrDefault(Point.MC, systole.mcBefore(ivc)));
    points.put(Point.IVC, ivc);
    points.put(Point.AO, ao);
    points.put(Point.AC, ac);
    points.put(Point.MO, fixed.getOrDefault(Point.MO, ownMo));
    return points;
  }

  /** Why a template cannot have points at all; null if it can. */
  private @Nullable String obstacle(Template template) {
    if (rateHz < LEAST_RATE_HZ) return Reasons.SLOW_SAMPLING;
    if (template.average().beats() < FEWEST_BEATS) return Reasons.TOO_FEW;
    return template.complex().isClear() ? null : Reasons.NO_HEARTBEAT;
  }

  private double likelyRMs(Template template, Fiducial ao) {
    if (!Double.isNaN(rMs)) return rMs;
    return ao.isFound() ? ao.timeMs() - USUAL_AO_MS : template.complex().impliedRMs();
  }

  /** AO moves along when the user has put IVC or MC on another wave. */
  private static Fiducial aoAfterFixed(Systole systole, Map<Point, Fiducial> fixed, Fiducial own) {
    Fiducial mc = fixed.get(Point.MC);
    Fiducial ivc = fixed.get(Point.IVC);
    if (ivc == null && mc != null && mc.timeMs() >= systole.ivcBefore(own).timeMs()) {
      ivc = systole.ivcAfter(mc);
    }
    return ivc != null && ivc.isFound() ? systole.aoAfter(ivc) : own;
  }

  private static Fiducial ifPlausible(Fiducial ao) {
    return ao.confidence() < LEAST_AO_CONFIDENCE ? Fiducial.missing(Reasons.IMPLAUSIBLE) : ao;
  }

  private static Fiducial ifSupported(Fiducial ac, Template template) {
    if (!ac.isFound()) return ac;
    double t = ac.timeMs();
    double span = template.scg().max(t - 40, t + 80) - template.scg().min(t - 40, t + 80);
    if (span < LEAST_SPAN * template.errorAt(t)) return Fiducial.missing(Choice.NO_WAVE);
    return ac.confidence() < LEAST_CONFIDENCE ? Fiducial.missing(Reasons.AMBIGUOUS) : ac;
  }

  private Fiducial mo(Template template, Fiducial ac, DoubleUnaryOperator bonus) {
    if (!ac.isFound()) return ac;
    Curve scg = template.scg();
    double acMs = ac.timeMs();
    Fiducial trough =
        Choice.among(
            scg.negated().peaksMs(acMs + EARLIEST_MO_MS, acMs + LATEST_MO_MS),
            t -> {
              double z = Math.log((t - acMs) / USUAL_MO_MS) / MO_DEVIATION;
              double depth = scg.max(acMs, t) - scg.at(t);
              return DEPTH_WEIGHT * Math.log(depth) - z * z / 2 + bonus.applyAsDouble(asMo(scg, t));
            });
    if (!trough.isFound()) return trough;
    double moMs = asMo(scg, trough.timeMs());
    return Double.isNaN(moMs)
        ? Fiducial.missing(Choice.NO_WAVE)
        : Fiducial.at(moMs, trough.confidence() * ac.confidence());
  }

  /** The time that is reported for a diastolic trough; NaN if no peak follows where one must. */
  private double asMo(Curve scg, double troughMs) {
    if (!moAtPeak) return troughMs;
    double[] peaksMs = scg.peaksMs(troughMs, troughMs + LATEST_PEAK_AFTER_TROUGH_MS);
    return peaksMs.length == 0 ? Double.NaN : peaksMs[0];
  }

  /** Makes a choice, given log odds by time, that leans to a hint and must not contradict it. */
  private static Fiducial asHinted(
      @Nullable Double hintMs, Function<DoubleUnaryOperator, Fiducial> choice) {
    if (hintMs == null) return choice.apply(t -> 0);
    Fiducial chosen = choice.apply(t -> Math.abs(t - hintMs) <= HINT_REACH_MS ? HINT_WEIGHT : 0);
    boolean strays = Math.abs(chosen.timeMs() - hintMs) > HINT_REACH_MS;
    return strays ? Fiducial.missing(Reasons.OTHER_WAVE) : chosen;
  }
}

package org.seismoj.point.tracked;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seismoj.point.Choice;
import org.seismoj.point.Curve;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.model.Systole;

/**
 * Decides which wave of a template is which point.
 *
 * @param rateHz the SCG's sampling rate
 */
record WaveChooser(double rateHz, TrackedRule rule) {
  /** Under this rate, nothing above 20 Hz is left, and most points would lie on other waves. */
  private static final double LEAST_RATE_HZ = 45;

  /** Under this rate the valve is not heard, and the closure rests on the slow waves alone. */
  private static final double RATE_FOR_SOUND_HZ = 60;

  /** The spread of fewer beats does not tell a heartbeat from noise. */
  private static final int FEWEST_BEATS = 4;

  /**
   * All points of a template.
   *
   * @param fixed points that are taken as they are; the others are found around them
   */
  Map<Point, Fiducial> choose(
      Template template, Map<Point, Fiducial> fixed, Map<Point, Hint> hints) {
    var points = new EnumMap<Point, Fiducial>(Point.class);
    String obstacle = obstacle(template);
    if (obstacle == null) {
      Hint hint = hints.getOrDefault(Point.AO, Hint.NONE);
      Fiducial ao =
          putSystole(
              template.scg(), hint.checked(template.reading().ao(hint.logOdds())), fixed, points);
      new Diastole(template, rule, hints)
          .choose(ao, fixed)
          .forEach(
              (point, found) ->
                  points.put(point, rateHz < RATE_FOR_SOUND_HZ ? Diastole.doubtful(found) : found));
    } else {
      for (Point point : Point.values()) points.put(point, Fiducial.missing(obstacle));
    }
    points.putAll(fixed);
    return points;
  }

  /** Why a template cannot have points at all; null if it can. */
  private @Nullable String obstacle(Template template) {
    if (rateHz < LEAST_RATE_HZ) return Reasons.SLOW_SAMPLING;
    if (template.average().beats() < FEWEST_BEATS) return Reasons.TOO_FEW;
    return template.reading().isClear() ? null : Reasons.NO_HEARTBEAT;
  }

  /** The three move together, so that one drag puts them on another wave. Returns AO. */
  private static Fiducial putSystole(
      Curve scg, Fiducial ownAo, Map<Point, Fiducial> fixed, Map<Point, Fiducial> into) {
    Fiducial basis = fixed.getOrDefault(Point.AO, ownAo);
    Systole systole = Systole.endingAt(scg, basis.timeMs());
    Fiducial ivc = fixed.get(Point.IVC);
    Fiducial mc = fixed.get(Point.MC);
    if (ivc != null && ivc.isFound()) {
      basis = ivc;
      systole = Systole.around(scg, ivc.timeMs());
    } else if (mc != null
        && mc.isFound()
        && !fixed.containsKey(Point.AO)
        && !(mc.timeMs() < systole.ivcMs())) {
      basis = mc;
      systole = Systole.startingAt(scg, mc.timeMs());
    }
    Fiducial ao = fixed.getOrDefault(Point.AO, from(basis, systole.aoMs()));
    Fiducial first = from(basis, systole.mcMs());
    into.put(
        Point.MC,
        first.isFound()
            ? Fiducial.at(first.timeMs(), first.confidence() * systole.mcShare(scg))
            : first);
    into.put(Point.IVC, from(basis, systole.ivcMs()));
    into.put(Point.AO, ao);
    return ao;
  }

  private static Fiducial from(Fiducial basis, double timeMs) {
    if (!basis.isFound()) return basis;
    return Double.isNaN(timeMs)
        ? Fiducial.missing(Choice.NO_WAVE)
        : Fiducial.at(timeMs, basis.confidence());
  }
}

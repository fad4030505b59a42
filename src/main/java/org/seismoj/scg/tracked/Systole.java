package org.seismoj.scg.tracked;

import java.util.function.DoubleUnaryOperator;
import org.seismoj.scg.Curve;
import org.seismoj.scg.Fiducial;

/**
 * Finds MC, IVC and AO on a template: the peak, trough and peak with the largest fall and rise,
 * near the usual time. That fits the sternum, with AO at 60 ms, and the apex, with AO at 100 ms.
 */
final class Systole {
  private static final double EARLIEST_AO_MS = 25;
  private static final double LATEST_AO_MS = 175;
  private static final double RESTING_AO_MS = 85;

  /** Below this interval, effort shortens the time to AO in proportion. */
  private static final double RESTING_RR_MS = 600;

  private static final double AO_DEVIATION_MS = 25;

  /** Without a true R, the time counts for less. */
  private static final double AO_DEVIATION_WITHOUT_R_MS = 45;

  private static final double LONGEST_RISE_MS = 75;
  private static final double LONGEST_FALL_MS = 60;

  /** Log odds for each e-fold of the rise into AO, of the fall before it, and for the time. */
  private static final double RISE_WEIGHT = 5;

  private static final double FALL_WEIGHT = 1.5;
  private static final double TIME_WEIGHT = 3;

  private final Template template;
  private final Curve scg;
  private final Curve inverted;

  Systole(Template template) {
    this.template = template;
    scg = template.scg();
    inverted = scg.negated();
  }

  /** AO; {@code bonus} adds log odds by time. */
  Fiducial ao(double rMs, boolean trueR, DoubleUnaryOperator bonus) {
    double expectedMs = rMs + RESTING_AO_MS * Math.min(1, template.rrMs() / RESTING_RR_MS);
    double deviationMs = trueR ? AO_DEVIATION_MS : AO_DEVIATION_WITHOUT_R_MS;
    return Choice.among(
        scg.peaksMs(rMs + EARLIEST_AO_MS, rMs + LATEST_AO_MS),
        ao ->
            shapeScore(ao)
                - TIME_WEIGHT * Choice.surprise((ao - expectedMs) / deviationMs)
                + bonus.applyAsDouble(ao));
  }

  private double shapeScore(double aoMs) {
    double ivcMs = troughBefore(aoMs);
    if (Double.isNaN(ivcMs)) return Double.NaN;
    double rise = scg.at(aoMs) - scg.at(ivcMs);
    double fall = scg.max(ivcMs - LONGEST_FALL_MS, ivcMs) - scg.at(ivcMs);
    return RISE_WEIGHT * Math.log(rise) + FALL_WEIGHT * Math.log(fall);
  }

  /** The deepest trough from which the signal climbs to a time without passing a higher peak. */
  private double troughBefore(double timeMs) {
    double fromMs = timeMs - LONGEST_RISE_MS;
    for (double peak : scg.peaksMs(fromMs, timeMs - Choice.SAME_WAVE_MS)) {
      if (scg.at(peak) > scg.at(timeMs)) fromMs = peak;
    }
    return inverted.highestPeakMs(fromMs, timeMs - 1);
  }

  Fiducial ivcBefore(Fiducial ao) {
    return from(ao, troughBefore(ao.timeMs()));
  }

  Fiducial aoAfter(Fiducial ivc) {
    return from(ivc, scg.highestPeakMs(ivc.timeMs() + 1, ivc.timeMs() + LONGEST_RISE_MS));
  }

  Fiducial ivcAfter(Fiducial mc) {
    return from(mc, inverted.highestPeakMs(mc.timeMs() + 1, mc.timeMs() + LONGEST_FALL_MS));
  }

  /** The peak from which the signal falls into IVC, or else the shoulder. */
  Fiducial mcBefore(Fiducial ivc) {
    double fromMs = ivc.timeMs() - LONGEST_FALL_MS;
    double peakMs = scg.highestPeakMs(fromMs, ivc.timeMs() - 1);
    return from(
        ivc, Double.isNaN(peakMs) ? template.bend().highestPeakMs(fromMs, ivc.timeMs()) : peakMs);
  }

  private static Fiducial from(Fiducial basis, double timeMs) {
    if (!basis.isFound()) return basis;
    return Double.isNaN(timeMs)
        ? Fiducial.missing(Reasons.NO_WAVE)
        : Fiducial.at(timeMs, basis.confidence());
  }
}

package org.seismoj.point;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds MC, IVC and AO on an averaged beat: the peak, trough and peak with the largest fall and
 * rise, near the usual time. That fits the sternum, with AO at 60 ms, and the apex, with AO at 100
 * ms.
 */
public final class Systole {
  private static final double EARLIEST_AO_MS = 25;
  private static final double LATEST_AO_MS = 175;
  private static final double RESTING_AO_MS = 85;

  /** Below this interval, effort shortens the time to AO in proportion. */
  private static final double RESTING_RR_MS = 600;

  private static final double AO_DEVIATION_MS = 24;

  /** Farther from the usual time, even a wave without a rival is doubtful. */
  private static final double USUAL_DEVIATIONS = 2;

  /** The mitral valve closes at much the same time at any rate and site. */
  private static final double USUAL_MC_MS = 25;

  private static final double MC_DEVIATION_MS = 17;

  /** From here the cost of an odd time grows only linearly, so that a clear late complex wins. */
  private static final double LINEAR_FROM_DEVIATIONS = 2.3;

  /** The ventricles do not contract before this. */
  private static final double EARLIEST_IVC_MS = 5;

  /** Without a true R, all times are less sure by this much. */
  private static final double DOUBT_WITHOUT_R_MS = 18;

  /** A dip of less than this share of a rise does not end it. */
  private static final double SLIGHT_DIP = 0.15;

  /** MC is the last peak with this share of the highest one's fall, as in Di Rienzo 2017. */
  private static final double MOST_OF_FALL = 0.7;

  private static final double LONGEST_RISE_MS = 75;
  private static final double LONGEST_FALL_MS = 80;
  private static final double EARLIER_RISE_MS = 60;

  /** Log odds for each e-fold of the rise into AO, and of the fall before it. */
  private static final double RISE_WEIGHT = 4;

  private static final double FALL_WEIGHT = 1;

  /** Log odds against each e-fold by which an earlier rise is the larger: AO comes first. */
  private static final double EARLIER_RISE_WEIGHT = 4;

  private final double expectedAoMs;
  private final Curve scg;
  private final Curve inverted;
  private final double rMs;
  private final double doubtMs;

  /**
   * For an averaged beat whose R lies {@code rMs} after the anchor, truly or by a guess.
   *
   * @param rrMs its interval; NaN if not known
   */
  public Systole(Curve scg, double rrMs, double rMs, boolean trueR) {
    this.scg = scg;
    this.rMs = rMs;
    expectedAoMs = rMs + RESTING_AO_MS * (rrMs < RESTING_RR_MS ? rrMs / RESTING_RR_MS : 1);
    inverted = scg.negated();
    doubtMs = trueR ? 0 : DOUBT_WITHOUT_R_MS;
  }

  /** AO; {@code bonus} adds log odds by time. */
  public Fiducial ao(DoubleUnaryOperator bonus) {
    Fiducial best =
        Choice.among(
            scg.peaksMs(rMs + EARLIEST_AO_MS - doubtMs, rMs + LATEST_AO_MS + doubtMs),
            aoMs -> score(aoMs) + bonus.applyAsDouble(aoMs));
    if (!best.isFound()) return best;
    double off = Math.max(USUAL_DEVIATIONS, Math.abs(aoDeviations(best.timeMs())));
    double plausibility = Math.exp((USUAL_DEVIATIONS * USUAL_DEVIATIONS - off * off) / 2);
    return Fiducial.at(best.timeMs(), best.confidence() * plausibility);
  }

  private double aoDeviations(double aoMs) {
    return (aoMs - expectedAoMs) / (AO_DEVIATION_MS + doubtMs);
  }

  /** The log odds of the best candidate, to compare with those of another reading of the beat. */
  double bestScore() {
    Fiducial ao = ao(timeMs -> 0);
    return ao.isFound() ? score(ao.timeMs()) : Double.NEGATIVE_INFINITY;
  }

  private double score(double aoMs) {
    double ivcMs = troughBefore(aoMs);
    double mcMs = peakBefore(ivcMs);
    if (Double.isNaN(ivcMs + mcMs) || risesOn(ivcMs, aoMs)) return Double.NaN;
    double aoOff = aoDeviations(aoMs);
    double mcOff = (mcMs - rMs - USUAL_MC_MS) / (MC_DEVIATION_MS + doubtMs);
    double off = Math.hypot(aoOff, mcOff);
    double near = Math.min(off, LINEAR_FROM_DEVIATIONS);
    return shapeScore(mcMs, ivcMs, aoMs) - near * (off - near / 2);
  }

  private double shapeScore(double mcMs, double ivcMs, double aoMs) {
    double rise = scg.at(aoMs) - scg.at(ivcMs);
    double fall = scg.at(mcMs) - scg.at(ivcMs);
    double earlierRise = scg.at(mcMs) - scg.min(mcMs - EARLIER_RISE_MS, mcMs);
    return RISE_WEIGHT * Math.log(rise)
        + FALL_WEIGHT * Math.log(fall)
        - EARLIER_RISE_WEIGHT * Math.log(Math.max(1, earlierRise / rise));
  }

  /** Whether a peak is a mere step on the way up to a higher one. */
  private boolean risesOn(double troughMs, double peakMs) {
    double topMs = scg.highestPeakMs(peakMs + 2, troughMs + LONGEST_RISE_MS);
    double peak = scg.at(peakMs);
    return !Double.isNaN(topMs)
        && scg.at(topMs) > peak
        && peak - scg.min(peakMs, topMs) < SLIGHT_DIP * (peak - scg.at(troughMs));
  }

  /** The peak from which the signal falls into a trough, or else the shoulder. */
  private double peakBefore(double troughMs) {
    double fromMs = troughMs - LONGEST_FALL_MS;
    double[] peaksMs = scg.peaksMs(fromMs, troughMs - 1);
    if (peaksMs.length == 0) return scg.bend().highestPeakMs(fromMs, troughMs);
    double floor = scg.at(troughMs);
    double level = floor + MOST_OF_FALL * (scg.at(scg.highestPeakMs(fromMs, troughMs - 1)) - floor);
    int last = peaksMs.length - 1;
    while (last > 0 && scg.at(peaksMs[last]) < level) last--;
    return peaksMs[last];
  }

  /** The deepest trough from which the signal climbs to a time without passing a higher peak. */
  private double troughBefore(double timeMs) {
    double fromMs = timeMs - LONGEST_RISE_MS;
    if (timeMs > rMs + EARLIEST_AO_MS - doubtMs) {
      fromMs = Math.max(fromMs, rMs + EARLIEST_IVC_MS - doubtMs);
    }
    for (double peak : scg.peaksMs(fromMs, timeMs - Choice.SAME_WAVE_MS)) {
      if (scg.at(peak) > scg.at(timeMs)) fromMs = peak;
    }
    return inverted.highestPeakMs(fromMs, timeMs - 1);
  }

  public Fiducial ivcBefore(Fiducial ao) {
    return from(ao, troughBefore(ao.timeMs()));
  }

  public Fiducial aoAfter(Fiducial ivc) {
    return from(ivc, scg.highestPeakMs(ivc.timeMs() + 1, ivc.timeMs() + LONGEST_RISE_MS));
  }

  public Fiducial ivcAfter(Fiducial mc) {
    return from(mc, inverted.highestPeakMs(mc.timeMs() + 1, mc.timeMs() + LONGEST_FALL_MS));
  }

  public Fiducial mcBefore(Fiducial ivc) {
    return from(ivc, peakBefore(ivc.timeMs()));
  }

  private static Fiducial from(Fiducial basis, double timeMs) {
    if (!basis.isFound()) return basis;
    return Double.isNaN(timeMs)
        ? Fiducial.missing(Choice.NO_WAVE)
        : Fiducial.at(timeMs, basis.confidence());
  }
}

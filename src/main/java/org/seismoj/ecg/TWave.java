package org.seismoj.ecg;

import java.util.Optional;
import org.seismoj.signal.Trace;

/**
 * The last limb of a T wave, by which it returns to the baseline. That falls in an upright wave,
 * rises in an inverted one, and belongs to the second phase of a biphasic one. Times are seconds
 * from R.
 *
 * @param peakS where the wave's main limb starts, which is the last or the one before it
 * @param steepestS the trapezium's first fixed corner
 * @param beyondS its second: safely past the wave, and before the next QRS
 * @param height the taller of those limbs', in the ECG's unit
 */
record TWave(double peakS, double steepestS, double beyondS, boolean upright, double height) {
  /** Leaves the T wave one crest to a limb. */
  private static final double SMOOTHING_SD_S = 0.016;

  /**
   * The next QRS complex may begin this long before its R, and the next P wave falls from the
   * second time on.
   */
  static final double NEXT_QRS_S = 0.07;

  private static final double NEXT_P_S = 0.13;

  /** A limb longer than this before the next R is surely not the P wave's. */
  private static final double BEFORE_NEXT_P_S = 0.22;

  // The times below hold at 60 bpm, and scale as Bazett's QT does, down to 46 bpm.
  private static final double SLOWEST_INTERVAL_S = 1.3;

  /** The T wave's limbs are steepest between these times after R. */
  private static final double EARLIEST_S = 0.17;

  private static final double LATEST_S = 0.6;

  /** The last one is usually steepest this long after Q onset, give or take the second value. */
  private static final double EXPECTED_S = 0.375;

  private static final double EXPECTED_SD_S = 0.095;

  /** A last limb undoes an opposite one, at most this long before it... */
  private static final double FIRST_LIMB_S = 0.2;

  /** ...and if that is as steep, this counts as much as being four times steeper. */
  private static final double FIRST_LIMB_WEIGHT = 1.4;

  /** A second phase has this share of the first's height, and returns this steeply and soon. */
  private static final double SECOND_PHASE_SHARE = 0.3;

  private static final double SECOND_PHASE_SLOPE = 0.3;
  private static final double SECOND_PHASE_S = 0.13;

  /**
   * A limb that undoes little may be the way up to a low wave from a shifted ST segment. It is if a
   * gentler limb returns this soon, steeper than what was undone by this share of the limb's slope.
   */
  private static final double RETURN_S = 0.18;

  private static final double RETURN_SLOPE = 0.2;

  /** Further out, a U wave or a drifting baseline draws the trapezium's corner away. */
  private static final double BEYOND_S = 0.11;

  /** A slow limb needs more room: this many times as long as it took to become steepest. */
  private static final double BEYOND_SLOW = 1.4;

  /**
   * The T wave of a beat whose time 0 is R; empty if it has no limb where one belongs.
   *
   * @param intervalS the time to the next R
   * @param usualS the prevailing interval, which the QT follows
   */
  static Optional<TWave> of(Trace beat, QrsStart start, double intervalS, double usualS) {
    double scale = Math.sqrt(Math.min(usualS, SLOWEST_INTERVAL_S));
    var limbs = Limbs.of(beat, 0, intervalS - NEXT_QRS_S, SMOOTHING_SD_S);
    int from = limbs.index(EARLIEST_S * scale);
    int to = limbs.index(Math.min(LATEST_S * scale, intervalS - NEXT_P_S));
    int limb = -1;
    double best = Double.NEGATIVE_INFINITY;
    double leastReturn = 0;
    for (int i = from; i <= to; i++) {
      if (!limbs.isCrest(i)) continue;
      double off = ((limbs.timeS(i) - start.onsetOrUsualS()) / scale - EXPECTED_S) / EXPECTED_SD_S;
      int earliest = Math.max(from, limbs.index(limbs.timeS(i) - FIRST_LIMB_S * scale));
      double undone = undone(limbs, earliest, i);
      double score = Math.log(limbs.steepness(i)) - off * off / 2 + FIRST_LIMB_WEIGHT * undone;
      if (score > best) {
        best = score;
        limb = i;
        // The earlier a limb is for the rate, the less it takes to believe that the wave goes on.
        leastReturn = undone + RETURN_SLOPE * Math.exp(off);
      }
    }
    if (limb < 0) return Optional.empty();
    double latestS = intervalS - BEFORE_NEXT_P_S;
    int last = following(limbs, limb, RETURN_S * scale, latestS);
    if (last < 0 || !returns(limbs, limb, last, leastReturn)) {
      int next = following(limbs, limb, SECOND_PHASE_S * scale, latestS);
      double baseline = beat.at(start.onsetOrUsualS());
      last = next >= 0 && isBiphasic(limbs, limb, next, baseline) ? next : limb;
    }
    return Optional.of(onLimb(limbs, limb, scale).endingAs(onLimb(limbs, last, scale)));
  }

  /** Where the limb after this one is steepest, if that is soon enough; else −1. */
  private static int following(Limbs limbs, int limb, double withinS, double latestS) {
    int turn = limbs.end(limb);
    int latest = limbs.index(Math.min(limbs.timeS(limb) + withinS, latestS));
    return limbs.steepest(turn, Math.min(limbs.end(turn), latest));
  }

  /** A next limb that is the steeper of the two belongs to another wave. */
  private static boolean returns(Limbs limbs, int limb, int next, double leastShare) {
    double share = limbs.steepness(next) / limbs.steepness(limb);
    return share > leastShare && share < 1;
  }

  /** A biphasic wave's steepest limb is its middle one, which crosses the baseline. */
  private static boolean isBiphasic(Limbs limbs, int limb, int next, double baseline) {
    double overshoot =
        (baseline - limbs.level(limbs.end(limb))) / (limbs.level(limbs.start(limb)) - baseline);
    return overshoot > SECOND_PHASE_SHARE
        && limbs.steepness(next) > SECOND_PHASE_SLOPE * limbs.steepness(limb);
  }

  /** Flatness and noise are judged on both limbs, since the last alone may be very small. */
  private TWave endingAs(TWave last) {
    return new TWave(
        peakS, last.steepestS, last.beyondS, last.upright, Math.max(height, last.height));
  }

  /** The slope of the steepest opposite limb before this one, as a share of its own; 1 at most. */
  private static double undone(Limbs limbs, int from, int limb) {
    double opposite = 0;
    for (int i = from; i < limb; i++) {
      if (limbs.isCrest(i) && limbs.falls(i) != limbs.falls(limb)) {
        opposite = Math.max(opposite, limbs.steepness(i));
      }
    }
    return Math.min(1, opposite / limbs.steepness(limb));
  }

  private static TWave onLimb(Limbs limbs, int limb, double scale) {
    int peak = limbs.start(limb);
    double firstPartS = limbs.timeS(limb) - limbs.timeS(peak);
    int beyond =
        limbs.index(limbs.timeS(limb) + Math.max(BEYOND_S * scale, BEYOND_SLOW * firstPartS));
    double height = Math.abs(limbs.level(peak) - limbs.level(Math.min(beyond, limbs.end(limb))));
    return new TWave(
        limbs.timeS(peak), limbs.timeS(limb), limbs.timeS(beyond), limbs.falls(limb), height);
  }
}

package org.seismoj.ecg;

import java.util.Optional;
import org.seismoj.signal.Trace;

/**
 * The last limb of a T wave, by which it returns to the baseline. That falls in an upright wave,
 * rises in an inverted one, and belongs to the second phase of a biphasic one. Times are seconds
 * from R.
 *
 * @param steepestS the trapezium's first fixed corner
 * @param beyondS its second: safely past the wave, and before the next QRS
 * @param height the limb's, in the ECG's unit
 */
record TWave(double peakS, double steepestS, double beyondS, boolean upright, double height) {
  /** A T wave has little above 12 Hz. */
  static final double SMOOTHING_SD_S = 0.012;

  /** The last limb is steepest between these times at 60 bpm; they scale as Bazett's QT does. */
  private static final double EARLIEST_S = 0.17;

  private static final double LATEST_S = 0.56;

  /** Around this time, likewise scaled, lies the last limb; the weight of others falls off. */
  private static final double EXPECTED_S = 0.32;

  private static final double EXPECTED_SD_S = 0.16;

  /** Later in the interval comes the next P wave. */
  private static final double LATEST_SHARE = 0.66;

  /** The next QRS complex may begin this long before its R. */
  static final double NEXT_QRS_S = 0.07;

  private static final double HUMP = 0.48;
  private static final double HUMP_S = 0.5;
  private static final double LEAVING = 3.5;
  private static final double NEXT_P_S = 0.22;
  private static final double BEYOND_S = 0.12;

  /** A limb that ends this far off the baseline, against where it began, is not the last... */
  private static final double UNFINISHED = 0.6;

  /** ...provided that the next has this share of its slope, and follows this soon. */
  private static final double NEXT_LIMB_SLOPE = 0.3;

  private static final double NEXT_LIMB_S = 0.18;

  /**
   * The T wave of a beat whose time 0 is R; empty if it has no limb where one belongs.
   *
   * @param baseline the level of the PQ segment
   * @param intervalS the time to the next R
   * @param usualS the prevailing interval, which the QT follows
   */
  static Optional<TWave> of(Trace beat, double baseline, double intervalS, double usualS) {
    double scale = Math.sqrt(Math.min(usualS, 1.3));
    var limbs = Limbs.of(beat, 0, intervalS - NEXT_QRS_S, SMOOTHING_SD_S);
    int to = limbs.index(Math.min(LATEST_S * scale, LATEST_SHARE * intervalS));
    int limb = likeliestLimb(limbs, limbs.index(EARLIEST_S * scale), to, scale);
    if (limb < 0) return Optional.empty();
    double[] y = limbs.level().values();
    int next = limbAfter(limbs, limb, to);
    double offAtStart = Math.abs(y[limbs.start(limb)] - baseline);
    double offAtEnd = Math.abs(y[limbs.end(limb)] - baseline);
    if (offAtEnd > LEAVING * offAtStart) {
      if (next < 0) return Optional.empty();
      limb = next;
    } else if (next >= 0 && limbs.timeS(next) < intervalS - NEXT_P_S) {
      double slopeRatio = limbs.steepness(next) / limbs.steepness(limb);
      boolean unfinished = offAtEnd > UNFINISHED * offAtStart;
      boolean hump =
          limbs.falls(next) == (y[0] > baseline)
              && slopeRatio > HUMP
              && limbs.timeS(next) < HUMP_S * scale;
      if ((unfinished && slopeRatio > NEXT_LIMB_SLOPE) || hump) limb = next;
    }
    int peak = limbs.start(limb);
    int beyond = limbs.index(limbs.timeS(limb) + BEYOND_S * scale);
    double height = Math.abs(y[peak] - y[Math.min(beyond, limbs.end(limb))]);
    return Optional.of(
        new TWave(
            limbs.timeS(peak), limbs.timeS(limb), limbs.timeS(beyond), limbs.falls(limb), height));
  }

  private static int limbAfter(Limbs limbs, int limb, int to) {
    int turn = limbs.end(limb);
    int soon = limbs.index(limbs.timeS(limb) + NEXT_LIMB_S);
    return limbs.steepest(turn, Math.min(Math.min(to, soon), limbs.end(turn)));
  }

  private static int likeliestLimb(Limbs limbs, int from, int to, double scale) {
    int best = -1;
    double highest = 0;
    for (int i = from; i < to; i++) {
      if (!limbs.isCrest(i)) continue;
      double off = (limbs.timeS(i) / scale - EXPECTED_S) / EXPECTED_SD_S;
      double weighted = limbs.steepness(i) * Math.exp(-off * off / 2);
      if (weighted > highest) {
        highest = weighted;
        best = i;
      }
    }
    return best;
  }
}

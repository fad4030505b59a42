package org.seismoj.ecg;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * Where a QRS complex begins, in seconds from R; NaN for what was not found.
 *
 * @param peakS the Q wave's apex; many leads have none
 */
record QrsStart(double onsetS, double peakS) {
  private static final QrsStart NONE = new QrsStart(Double.NaN, Double.NaN);

  private static final double USUAL_ONSET_S = -0.04;
  private static final double FINE_RATE_HZ = 500;

  /** Takes the band-pass's ringing away, which would pass for a Q wave. */
  private static final double SMOOTHING_SD_S = 0.005;

  /** The part of the beat that is searched, and the room that the smoothing needs around it. */
  private static final double EARLIEST_S = -0.16;

  private static final double MARGIN_S = 0.02;

  /**
   * A slope of this share of the steepest belongs to the complex. With one such limit, a small Q
   * wave would move the onset by 20 ms as it came and went; so the onset is the mean over limits
   * from the first share to the second.
   */
  private static final double FAINT = 0.015;

  private static final double STEEP = 0.12;
  private static final int LIMITS = 8;

  /** No limit is lower than this quantile of the slopes before the complex, which is noise. */
  private static final double QUIET_QUANTILE = 0.25;

  /** The signal turns sooner than this at a wave's apex; a longer lull is the PQ segment. */
  private static final double LULL_S = 0.012;

  /** An onset this long before the one that is sure, or before R, has run into noise or P. */
  private static final double LARGEST_DOUBT_S = 0.05;

  private static final double EARLIEST_ONSET_S = -0.13;

  /**
   * A limb that slackens to this share of the upstroke, and does not turn, goes on as the P wave.
   */
  private static final double KINK = 0.08;

  /** The first wave begins where it has gained this share of its own steepest slope. */
  private static final double FOOT = 0.11;

  /**
   * A main wave that is wider than this at half its height, as in bundle branch block or pacing,
   * may begin earlier: by twice the excess, and at most by the second value.
   */
  private static final double NARROW_S = 0.035;

  private static final double WIDEST_S = 0.06;

  /** The start of a beat whose time 0 is R. */
  static QrsStart of(Trace beat) {
    double widerS = Math.min(WIDEST_S, 2 * Math.max(0, widthS(beat) - NARROW_S));
    double fromS = EARLIEST_S - widerS - MARGIN_S;
    int count = (int) ((QrsLobes.REACH_S + MARGIN_S - fromS) * FINE_RATE_HZ);
    var limbs =
        Limbs.of(
            beat.resampled(fromS, FINE_RATE_HZ, count),
            EARLIEST_S - widerS,
            QrsLobes.REACH_S,
            SMOOTHING_SD_S);
    int near = limbs.index(-QrsLobes.REACH_S - widerS);
    int upstroke = limbs.steepest(near, limbs.index(0));
    if (upstroke < 0) return NONE;
    double steepest = limbs.steepness(limbs.steepest(near, limbs.length()));
    double noise = limbs.steepnessQuantile(0, near, QUIET_QUANTILE);
    var onsetsS = new DoubleSummaryStatistics();
    for (int n = 0; n < LIMITS; n++) {
      double limit = steepest * FAINT * Math.pow(STEEP / FAINT, n / (LIMITS - 1.0));
      double onset = onset(limbs, upstroke, Math.max(limit, noise));
      if (!Double.isNaN(onset)) onsetsS.accept(limbs.timeS(onset));
    }
    double onsetS = onsetsS.getAverage();
    boolean clear = onsetsS.getCount() > LIMITS / 2 && onsetsS.getMax() - onsetS < LARGEST_DOUBT_S;
    if (!clear || onsetS < EARLIEST_ONSET_S - widerS) return NONE;
    double turnS = limbs.turnS(limbs.start(upstroke));
    return new QrsStart(onsetS, turnS > onsetS + LULL_S / 2 ? turnS : Double.NaN);
  }

  /** For placing a search, where the onset was not found. */
  double onsetOrUsualS() {
    return Double.isNaN(onsetS) ? USUAL_ONSET_S : onsetS;
  }

  /** The foot of the earliest limb that is steep enough, and joined to R's upstroke. */
  private static double onset(Limbs limbs, int upstroke, double leastSteepness) {
    double least = Math.min(leastSteepness, limbs.steepness(upstroke) / 2);
    int lull = (int) Math.round(LULL_S * FINE_RATE_HZ);
    int first = upstroke;
    for (int i = upstroke; i >= 0 && first - i <= lull; i--) {

      if (limbs.slackens(i) && limbs.steepness(i) < KINK * limbs.steepness(upstroke)) break;
      if (limbs.steepness(i) >= least) first = i;
    }
    int crest = first;
    while (crest < upstroke && limbs.steepness(crest + 1) > limbs.steepness(crest)) crest++;
    return limbs.lastUnder(FOOT * limbs.steepness(crest), crest);
  }

  /** The main wave's width at half its height over the median of what comes before it. */
  private static double widthS(Trace beat) {
    double[] x = beat.values();
    int apex = (int) Math.round(beat.indexAt(0));
    double half = (x[apex] + Quantiles.median(Arrays.copyOf(x, apex))) / 2;
    int from = apex;
    int to = apex;
    while (from > 0 && (x[from - 1] - half) * (x[apex] - half) > 0) from--;
    while (to + 1 < x.length && (x[to + 1] - half) * (x[apex] - half) > 0) to++;
    return (to - from + 1) / beat.rateHz();
  }
}

package org.seismoj.ecg;

import org.seismoj.signal.Trace;

/**
 * Where a QRS complex begins, in seconds from R; NaN for what was not found.
 *
 * @param peakS the Q wave's apex; many leads have none
 */
record QrsStart(double onsetS, double peakS) {
  private static final QrsStart NONE = new QrsStart(Double.NaN, Double.NaN);

  /** Takes the band-pass's ringing away, which would pass for a Q wave. */
  private static final double SMOOTHING_SD_S = 0.005;

  private static final double FINE_RATE_HZ = 500;
  private static final double MARGIN_S = 0.02;
  private static final double EARLIEST_S = -0.16;
  private static final double STEEPEST_WITHIN_S = 0.08;

  /** A slope of this share of the steepest belongs to the complex. */
  private static final double STEEP = 0.045;

  /** So must one this many times the median slope before the complex, which is noise and P wave. */
  private static final double OVER_NOISE = 1.7;

  /** The signal turns sooner than this at a wave's apex; a longer lull is the PQ segment. */
  private static final double LULL_S = 0.012;

  /** The first wave begins where it has gained this share of its own steepest slope. */
  private static final double FOOT = 0.11;

  private static final double USUAL_ONSET_S = -0.04;

  /** For placing a search, where the onset was not found. */
  double onsetOrUsualS() {
    return Double.isNaN(onsetS) ? USUAL_ONSET_S : onsetS;
  }

  /** The start of a beat whose time 0 is R. */
  static QrsStart of(Trace coarse) {
    double fromS = EARLIEST_S - MARGIN_S;
    int count = (int) ((STEEPEST_WITHIN_S + MARGIN_S - fromS) * FINE_RATE_HZ);
    Trace beat = coarse.resampled(fromS, FINE_RATE_HZ, count);
    var limbs = Limbs.of(beat, EARLIEST_S, STEEPEST_WITHIN_S, SMOOTHING_SD_S);
    int r = limbs.index(0);
    int steepest = limbs.steepest(limbs.index(-STEEPEST_WITHIN_S), limbs.length());
    int upstroke = limbs.steepest(limbs.index(-STEEPEST_WITHIN_S), r);
    if (upstroke < 0) return NONE;
    double noise = OVER_NOISE * limbs.medianSteepness(0, limbs.index(-STEEPEST_WITHIN_S));
    double least =
        Math.min(Math.max(STEEP * limbs.steepness(steepest), noise), limbs.steepness(upstroke) / 2);
    int lull = (int) Math.round(LULL_S * beat.rateHz());
    int first = upstroke;
    for (int i = upstroke; i >= 0 && first - i <= lull; i--) {
      if (limbs.steepness(i) >= least) first = i;
    }
    int crest = first;
    while (crest < upstroke && limbs.steepness(crest + 1) > limbs.steepness(crest)) crest++;
    double onset = limbs.lastUnder(FOOT * limbs.steepness(crest), crest);
    if (Double.isNaN(onset)) return NONE;
    int turn = limbs.start(upstroke);
    return new QrsStart(limbs.timeS(onset), turn > crest ? limbs.turnS(turn) : Double.NaN);
  }
}

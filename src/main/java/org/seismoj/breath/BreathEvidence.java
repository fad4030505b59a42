package org.seismoj.breath;

import static org.seismoj.breath.BreathSource.RATE_HZ;

import org.seismoj.signal.Correlation;
import org.seismoj.signal.Sorted;

/**
 * Whether a wave is breathing, and which way up it is.
 *
 * @param upright positive if the wave rises in inspiration; chance gives about ±1
 */
record BreathEvidence(boolean shows, double upright) {
  /** Noise and drift are this steady in a few minutes of a hundred. */
  private static final double STEADY = 0.15;

  /** The beats are tried last, when noise has had its chances: so the bar is higher. */
  private static final double STEADY_IN_BEATS = 0.2;

  /** Less will do for a tilt that the heart follows, by so many standard errors. */
  private static final double STEADY_WITH_HEART = -0.1;

  private static final double HEART_FOLLOWS = 3.5;

  /** A belt's uneven breaths count if they are smooth: the power of bends over that of slopes. */
  private static final double SMOOTH = 0.45;

  /** A quicker wave may be the heart itself, and a series of beats cannot carry it. */
  private static final double FEWEST_BEATS_A_BREATH = 2;

  /** One odd breath counts no more than one that lasts twice as long as the one before. */
  private static final double MOST_CHANGE = Math.log(2);

  private static final int SHORTEST_LAG = (int) (1 * RATE_HZ);
  private static final int LONGEST_LAG = (int) (12 * RATE_HZ);

  /** The heart is slowest about a second after the middle of expiration. */
  private static final double SLOWEST_PHASE = 0.73;

  private static final double HEART_LAG_S = 1;
  private static final int FEWEST_INTERVALS = 10;

  /** The spread between people of a breath's asymmetry. */
  private static final double ASYMMETRY_SD = 0.4;

  private static final double CLIPPED_SDS = 2.5;

  /** Judges a wave, beside the beats' times and their intervals in sinus rhythm. */
  static BreathEvidence of(BreathWave wave, BreathSource.Kind kind, Breathing.Heart heart) {
    double[] turnsS = wave.turnsS();
    double steadiness = periodicity(wave.values()) - unevenness(turnsS);
    if (kind == BreathSource.Kind.BELT) {
      double[] slopes = BreathWave.slopes(wave.values());
      boolean smooth = power(BreathWave.slopes(slopes)) < SMOOTH * power(slopes);
      return new BreathEvidence(smooth || steadiness > STEADY, Double.POSITIVE_INFINITY);
    }
    int from = Sorted.firstFrom(heart.timesS(), turnsS[0]);
    int to = Sorted.firstFrom(heart.timesS(), turnsS[turnsS.length - 1]);
    boolean slow = to == from || to - from >= FEWEST_BEATS_A_BREATH * (turnsS.length - 1) / 2;
    double[] swing = heartSwing(wave, heart, from, to);
    double least =
        kind == BreathSource.Kind.BEATS
            ? STEADY_IN_BEATS
            : Math.hypot(swing[0], swing[1]) > HEART_FOLLOWS ? STEADY_WITH_HEART : STEADY;
    // Inspiration is the quicker half, and the chest rests longest after expiration.
    double asymmetry = skewness(wave.values()) + skewness(BreathWave.slopes(wave.values()));
    return new BreathEvidence(slow && steadiness > least, swing[0] + asymmetry / ASYMMETRY_SD);
  }

  /** At the best period, half of how far the autocorrelation stands above that at half of it. */
  private static double periodicity(double[] wave) {
    double[] x = new double[wave.length];
    double mean = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(-0.5, Math.min(0.5, wave[i]));
      mean += x[i] / x.length;
    }
    for (int i = 0; i < x.length; i++) x[i] -= mean;
    double[] r = new double[Math.min(LONGEST_LAG, x.length / 3) + 1];
    for (int lag = 0; lag < r.length; lag++) {
      r[lag] = Correlation.dot(x, 0, x, lag, x.length - lag) / (x.length - lag);
    }
    double best = 0;
    for (int lag = SHORTEST_LAG; lag < r.length; lag++) {
      best = Math.max(best, r[lag] - (r[lag / 2] + r[(lag + 1) / 2]) / 2);
    }
    return best / r[0] / 2;
  }

  /** The mean change of the logarithm of a cycle's length, from one to the next. */
  private static double unevenness(double[] turnsS) {
    double sum = 0;
    for (int i = 4; i < turnsS.length; i++) {
      double ratio = (turnsS[i] - turnsS[i - 2]) / (turnsS[i - 2] - turnsS[i - 4]);
      sum += Math.min(MOST_CHANGE, Math.abs(Math.log(ratio)));
    }
    return sum / (turnsS.length - 4);
  }

  /**
   * How the intervals swing with the wave, in standard errors: as they would if it were upright,
   * and a quarter of a cycle later. Both are 0 where that cannot be told.
   */
  private static double[] heartSwing(BreathWave wave, Breathing.Heart heart, int from, int to) {
    double[] ms = new double[to - from];
    double[] cos = new double[ms.length];
    double[] sin = new double[ms.length];
    int n = 0;
    for (int beat = from; beat < to; beat++) {
      ms[n] = heart.sinusMs()[beat];
      double phase = wave.phaseAt(heart.timesS()[beat] - ms[n] / 2000 - HEART_LAG_S);
      if (Double.isNaN(phase + ms[n])) continue;
      cos[n] = Math.cos(2 * Math.PI * (phase - SLOWEST_PHASE));
      sin[n++] = Math.sin(2 * Math.PI * (phase - SLOWEST_PHASE));
    }
    double along = Math.sqrt(n) * Correlation.pearson(ms, 0, cos, 0, n);
    double across = Math.sqrt(n) * Correlation.pearson(ms, 0, sin, 0, n);
    boolean told = n >= FEWEST_INTERVALS && Double.isFinite(along + across);
    return told ? new double[] {along, across} : new double[2];
  }

  private static double skewness(double[] x) {
    double sd = Math.sqrt(power(x));
    double sum = 0;
    for (double value : x) {
      double z = Math.max(-CLIPPED_SDS, Math.min(CLIPPED_SDS, value / sd));
      sum += z * z * z;
    }
    return sum / x.length;
  }

  private static double power(double[] x) {
    return Correlation.dot(x, 0, x, 0, x.length) / x.length;
  }
}

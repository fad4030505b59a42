package org.seismoj.point;

import java.util.function.DoubleUnaryOperator;
import org.seismoj.signal.Peaks;

/** Chooses among candidate waves whose scores are log odds. */
public final class Choice {
  /** Candidates this near each other are one wave, whose shares add up. */
  public static final double SAME_WAVE_MS = 12;

  /** The reason for a point that has no candidate. */
  public static final String NO_WAVE = "no such wave in the average";

  private Choice() {}

  /** The best candidate, with its share of all candidates' odds as the confidence. */
  public static Fiducial among(double[] candidatesMs, DoubleUnaryOperator score) {
    double[] scores = new double[candidatesMs.length];
    for (int c = 0; c < scores.length; c++) scores[c] = score.applyAsDouble(candidatesMs[c]);
    int best = Peaks.highest(scores, 0, scores.length);
    if (best < 0) return Fiducial.missing(NO_WAVE);
    double all = 0;
    double chosen = 0;
    for (int c = 0; c < scores.length; c++) {
      double odds = Double.isNaN(scores[c]) ? 0 : Math.exp(scores[c] - scores[best]);
      all += odds;
      if (Math.abs(candidatesMs[c] - candidatesMs[best]) <= SAME_WAVE_MS) chosen += odds;
    }
    return Fiducial.at(candidatesMs[best], chosen / all);
  }

  /** The cost of lying {@code z} deviations from the expected: square near 0, linear far off. */
  public static double surprise(double z) {
    return Math.sqrt(1 + z * z) - 1;
  }
}

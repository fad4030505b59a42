package org.seismoj.ecg;

import java.util.Arrays;

/**
 * Drops the beats that were picked from noise. Every threshold before this is relative, so noise
 * too has its largest peaks; but they neither stand out from their background nor share one shape.
 * Runs of beats are judged together, which keeps an odd beat among good ones and drops a lucky one
 * among bad.
 */
final class NoiseGate {
  /** Beats on each side whose shapes are compared. */
  private static final int REACH = 4;

  private static final double NEUTRAL_LIKENESS = 0.7;
  private static final double LIKENESS_WEIGHT = 3;
  private static final double FULL_LIKENESS = 0.95;
  private static final double NEUTRAL_CONTRAST = 0.55;
  private static final double FULL_CONTRAST = 2;

  /** No QRS complex is this blunt; breathing, a pulse wave or a lone T wave is. */
  private static final double LEAST_SHARPNESS = -1.3;

  private static final double BLUNTNESS_WEIGHT = 8;

  /** The evidence that it takes to pass between ECG and noise. */
  private static final double SWITCH_COST = 2;

  private NoiseGate() {}

  /** The beats that lie in runs of ECG, by Viterbi's algorithm over the two states. */
  static int[] passed(Candidates candidates, int[] beats) {
    // How far the best account that ends in ECG is ahead of the best that ends in noise.
    double[] lead = new double[beats.length];
    for (int b = 0; b < beats.length; b++) {
      double carried = b == 0 ? 0 : Math.max(-SWITCH_COST, Math.min(SWITCH_COST, lead[b - 1]));
      lead[b] = carried + evidence(candidates, beats, b);
    }
    int[] kept = new int[beats.length];
    int first = kept.length;
    boolean inEcg = beats.length > 0 && lead[beats.length - 1] > 0;
    for (int b = beats.length - 1; b >= 0; b--) {
      if (Math.abs(lead[b]) > SWITCH_COST) inEcg = lead[b] > 0;
      if (inEcg) kept[--first] = beats[b];
    }
    return Arrays.copyOfRange(kept, first, kept.length);
  }

  static double evidence(Candidates candidates, int[] beats, int b) {
    int k = beats[b];
    return LIKENESS_WEIGHT * (likeness(candidates, beats, b) - NEUTRAL_LIKENESS)
        + (Math.min(FULL_CONTRAST, candidates.contrast(k)) - NEUTRAL_CONTRAST)
        + BLUNTNESS_WEIGHT * Math.min(0, candidates.sharpness(k) - LEAST_SHARPNESS);
  }

  /** The second best match nearby: chance gives one good match far more often than two. */
  static double likeness(Candidates candidates, int[] beats, int b) {
    double best = 0;
    double second = 0;
    int last = Math.min(beats.length - 1, b + REACH);
    for (int other = Math.max(0, b - REACH); other <= last && second < FULL_LIKENESS; other++) {
      if (other == b) continue;
      double likeness = candidates.likeness(beats[other], beats[b]);
      second = Math.max(second, Math.min(best, likeness));
      best = Math.max(best, likeness);
    }
    return Math.min(FULL_LIKENESS, beats.length > 2 ? second : best);
  }
}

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
  private static final double SURE_LIKENESS = 0.85;
  private static final double FULL_LIKENESS = 0.95;

  /** A lone beat has none to be like, and must make up for that by contrast. */
  private static final double LONE_LIKENESS = 0.35;

  /** With less signal than this, there is no background to tell its contrast by. */
  private static final double LONE_SURROUNDINGS_S = 0.35;

  private static final double NEUTRAL_CONTRAST = 0.55;
  private static final double FULL_CONTRAST = 2;

  /** Knocks on a loose electrode stand out too, so contrast counts less without likeness. */
  private static final double UNLIKE_CONTRAST = 0.9;

  /** A hum or tremor repeats its shape too, but its envelope is level. */
  private static final double LEAST_CONTRAST = 0.3;

  /** Two intervals in a row seldom agree this well in noise; where they do, that counts. */
  private static final double STEADY = 0.07;

  private static final double STEADY_SCORE = 0.5;

  /** No QRS complex is this blunt; breathing, a pulse wave or a lone T wave is. */
  private static final double LEAST_SHARPNESS = -0.95;

  /** Less is what the filters have left of a hum. */
  private static final double LEAST_SHARE = 0.004;

  /** What falling short of either least value costs. */
  private static final double SHORTFALL_WEIGHT = 6;

  /** The evidence that it takes to pass between ECG and noise. */
  private static final double SWITCH_COST = 2.5;

  private NoiseGate() {}

  /** The beats that lie in runs of ECG, by Viterbi's algorithm over the two states. */
  static int[] passed(QrsCandidates candidates, int[] beats) {
    // How far the best account that ends in ECG is ahead of the best that ends in noise.
    double[] lead = new double[beats.length];
    for (int b = 0; b < beats.length; b++) {
      double carried = b == 0 ? 0 : Math.max(-SWITCH_COST, Math.min(SWITCH_COST, lead[b - 1]));
      lead[b] = carried + evidence(candidates, beats, b);
    }
    boolean[] inEcg = new boolean[beats.length];
    for (int b = beats.length - 1; b >= 0; b--) {
      boolean decided = b == beats.length - 1 || Math.abs(lead[b]) > SWITCH_COST;
      inEcg[b] = decided ? lead[b] > 0 : inEcg[b + 1];
    }
    int[] kept = new int[beats.length];
    int count = 0;
    for (int b = 0; b < beats.length; b++) {
      // Beside noise, the quiet on its other side lends contrast to anything; only shape tells.
      boolean besideNoise = (b > 0 && !inEcg[b - 1]) || (b + 1 < beats.length && !inEcg[b + 1]);
      if (inEcg[b] && !(besideNoise && likeness(candidates, beats, b) < SURE_LIKENESS)) {
        kept[count++] = beats[b];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static double evidence(QrsCandidates candidates, int[] beats, int b) {
    int k = beats[b];
    if (candidates.share(k) < LEAST_SHARE) return -SWITCH_COST;
    if (beats.length == 1 && candidates.surroundingsS(k) < LONE_SURROUNDINGS_S) return -SWITCH_COST;
    double likeness = likeness(candidates, beats, b);
    double fullContrast =
        likeness < SURE_LIKENESS && beats.length > 2 ? UNLIKE_CONTRAST : FULL_CONTRAST;
    return LIKENESS_WEIGHT * (likeness - NEUTRAL_LIKENESS)
        + (Math.min(fullContrast, candidates.contrast(k)) - NEUTRAL_CONTRAST)
        + (isSteady(candidates, beats, b) ? STEADY_SCORE : 0)
        + SHORTFALL_WEIGHT * Math.min(0, candidates.contrast(k) - LEAST_CONTRAST)
        + SHORTFALL_WEIGHT * Math.min(0, candidates.sharpness(k) - LEAST_SHARPNESS);
  }

  private static boolean isSteady(QrsCandidates candidates, int[] beats, int b) {
    if (b == 0 || b + 1 == beats.length) return false;
    int before = candidates.index(beats[b]) - candidates.index(beats[b - 1]);
    int after = candidates.index(beats[b + 1]) - candidates.index(beats[b]);
    return Math.abs(after - before) < STEADY * before;
  }

  /** The second best match nearby: chance gives one good match far more often than two. */
  private static double likeness(QrsCandidates candidates, int[] beats, int b) {
    if (beats.length == 1) return LONE_LIKENESS;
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

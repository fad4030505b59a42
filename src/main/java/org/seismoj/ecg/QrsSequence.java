package org.seismoj.ecg;

import java.util.stream.IntStream;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Peaks;

/**
 * Chooses the candidates whose scores, less the cost of each step from one to the next, add up
 * highest. This does the work of Pan and Tompkins's refractory period, T-wave test and search-back,
 * with the later beats known too. A step's cost is capped, so a pause or an early beat that the
 * signal shows clearly is never smoothed away.
 */
final class QrsSequence {
  private static final double REFRACTORY_S = 0.2;

  /** A smaller wave this soon after a beat may be its T wave; later still if it is blunter too. */
  private static final double T_WAVE_S = 0.38;

  private static final double LATEST_T_WAVE_S = 0.52;
  private static final double LATER_PER_BLUNTING_S = 0.15;

  /** A smaller wave this soon before a beat may be its P wave. */
  private static final double P_WAVE_S = 0.32;

  /** The cost of each unit by which such a wave is smaller or blunter. */
  private static final double DECLINE_WEIGHT = 0.8;

  /** Both suspicions fade over this time. */
  private static final double FADE_S = 0.08;

  /** A beat sooner than this is rare, unless the whole rhythm is as fast. */
  private static final double VERY_EARLY_S = 0.28;

  private static final double EARLY_SHARE = 0.7;

  /**
   * Departures from the usual interval, as logarithms: free up to the first, capped at the second.
   */
  private static final double FREE_DEPARTURE = 0.07;

  private static final double LARGEST_DEPARTURE = 1.15;
  private static final double CAPPED_RATIO = Math.exp(FREE_DEPARTURE + LARGEST_DEPARTURE);

  private QrsSequence() {}

  /** The chosen candidates, in order. */
  static int[] of(QrsCandidates candidates, QrsScores evidence) {
    int[] hopeful =
        Indices.kept(
            IntStream.range(0, candidates.count()).toArray(),
            k -> evidence.score()[k] > QrsScores.HOPELESS);
    double[] total = new double[hopeful.length];
    int[] previous = new int[hopeful.length];
    int near = 0;
    int bestFar = -1;
    for (int n = 0; n < hopeful.length; n++) {
      int k = hopeful[n];
      // From any candidate beyond this, a step costs the same.
      double farS = Math.max(LATEST_T_WAVE_S, CAPPED_RATIO * evidence.intervalS()[k]);
      for (; candidates.timeS(k) - candidates.timeS(hopeful[near]) > farS; near++) {
        if (total[near] > (bestFar < 0 ? 0 : total[bestFar])) bestFar = near;
      }
      previous[n] = bestFar;
      double best =
          bestFar < 0 ? 0 : total[bestFar] - evidence.rhythmWeight()[k] * LARGEST_DEPARTURE;
      for (int p = n - 1; p >= near; p--) {
        if (total[p] <= best) continue;
        double through = total[p] - cost(candidates, evidence, hopeful[p], k);
        if (through > best) {
          best = through;
          previous[n] = p;
        }
      }
      total[n] = best + evidence.score()[k];
    }
    int last = Peaks.highest(total, 0, total.length);
    return last < 0 || total[last] <= 0 ? new int[0] : Indices.chain(hopeful, previous, last);
  }

  private static double cost(QrsCandidates candidates, QrsScores evidence, int from, int to) {
    double intervalS = candidates.timeS(to) - candidates.timeS(from);
    if (intervalS < REFRACTORY_S) return Double.POSITIVE_INFINITY;
    double usualS = evidence.intervalS()[to];

    double cost = intervalS < LATEST_T_WAVE_S ? sameBeatCost(candidates, from, to) : 0;
    if (evidence.rhythmWeight()[to] == 0) return cost;
    if (intervalS < VERY_EARLY_S && intervalS < EARLY_SHARE * usualS) {
      cost += (VERY_EARLY_S - intervalS) / (VERY_EARLY_S - REFRACTORY_S);
    }
    double departure = Math.abs(Math.log(intervalS / usualS)) - FREE_DEPARTURE;
    return cost + evidence.rhythmWeight()[to] * Math.max(0, Math.min(LARGEST_DEPARTURE, departure));
  }

  /**
   * The suspicion that the smaller and blunter of two near candidates is the other's T or P wave.
   */
  private static double sameBeatCost(QrsCandidates candidates, int from, int to) {
    double blunting = candidates.sharpness(from) - candidates.sharpness(to);
    double decline = candidates.size(from) - candidates.size(to) + blunting;
    double tWaveS =
        Math.min(LATEST_T_WAVE_S, T_WAVE_S + LATER_PER_BLUNTING_S * Math.max(0, blunting));
    double leftS =
        (decline > 0 ? tWaveS : P_WAVE_S) - (candidates.timeS(to) - candidates.timeS(from));
    return DECLINE_WEIGHT * Math.abs(decline) * Math.max(0, Math.min(1, leftS / FADE_S));
  }
}

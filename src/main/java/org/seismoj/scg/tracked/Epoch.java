package org.seismoj.scg.tracked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.activity.Posture;
import org.seismoj.scg.BeatSampler;
import org.seismoj.scg.PointRule;
import org.seismoj.signal.Correlation;
import org.seismoj.stats.Quantiles;

/**
 * About half a minute of consecutive beats in one posture.
 *
 * @param beats all of them
 * @param quiet those that are complete, not premature and free of movement
 * @param shape the quiet beats' mean, coarsely sampled
 * @param coherence how well a quiet beat correlates with the mean of the others: the median r
 */
record Epoch(int[] beats, int[] quiet, double[] shape, double coherence, double rrMs) {
  /** Enough beats for a clear mean, and too short for rate and shape to drift far. */
  private static final double LENGTH_S = 30;

  static final int FEWEST_BEATS = 4;
  private static final int STEP_MS = 8;
  private static final int FROM = BeatSampler.column(-100, STEP_MS);
  private static final int TO = BeatSampler.column(420, STEP_MS);

  /** The size of an undisturbed beat: a low quantile, since movement only adds. */
  private static final double QUIET_QUANTILE = 0.2;

  /** Deep breaths change a beat's size by up to this factor. */
  private static final double QUIET_RANGE = 2;

  /** Below this, noise is three times as strong as the heartbeat. */
  private static final double LEAST_COHERENCE = 0.5;

  /** Cuts the included beats at changes of posture and long pauses, then into equal parts. */
  static List<int[]> cut(PointRule.Input input) {
    int[] beats = input.beats().included();
    double[] timesS = input.beats().timesS();
    var parts = new ArrayList<int[]>();
    int from = 0;
    for (int i = 1; i <= beats.length; i++) {
      if (i < beats.length && !breaks(input, timesS[beats[i - 1]], timesS[beats[i]])) continue;
      long count = Math.max(1, Math.round((timesS[beats[i - 1]] - timesS[beats[from]]) / LENGTH_S));
      count = Math.min(count, i - from);
      for (long k = 0; k < count; k++) {
        int first = from + (int) (k * (i - from) / count);
        parts.add(Arrays.copyOfRange(beats, first, from + (int) ((k + 1) * (i - from) / count)));
      }
      from = i;
    }
    return parts;
  }

  private static boolean breaks(PointRule.Input input, double beforeS, double afterS) {
    Posture before = input.activity().postureAt(beforeS);
    Posture after = input.activity().postureAt(afterS);
    return afterS - beforeS > LENGTH_S
        || (before != after && before != Posture.UNKNOWN && after != Posture.UNKNOWN);
  }

  static Epoch of(int[] beats, PointRule.Input input, Rhythm rhythm) {
    var sampler = new BeatSampler(input.scg(), STEP_MS);
    double[][] rows = new double[beats.length][TO];
    double[] sizes = new double[beats.length];
    for (int i = 0; i < beats.length; i++) {
      sampler.fill(input.beats().timesS()[beats[i]], rows[i], FROM, TO);
      double size = Math.sqrt(Correlation.dot(rows[i], FROM, rows[i], FROM, TO - FROM));
      sizes[i] = size > 0 && !rhythm.isPremature(beats[i]) ? size : Double.NaN;
    }
    double limit = QUIET_RANGE * Quantiles.of(sizes, QUIET_QUANTILE);
    int[] quiet = IntStream.range(0, beats.length).filter(i -> sizes[i] <= limit).toArray();
    double[] sum = new double[TO - FROM];
    for (int i : quiet) add(sum, rows[i]);
    double[] likeness = new double[quiet.length];
    double[] intervalsMs = new double[quiet.length];
    double sumSquared = Correlation.dot(sum, 0, sum, 0, sum.length);
    for (int q = 0; q < quiet.length; q++) {
      double size = sizes[quiet[q]];
      double withAll = Correlation.dot(rows[quiet[q]], FROM, sum, 0, sum.length);
      double others = Math.sqrt(sumSquared - 2 * withAll + size * size);
      likeness[q] = (withAll - size * size) / (size * others);
      quiet[q] = beats[quiet[q]];
      intervalsMs[q] = rhythm.intervalsMs()[quiet[q]];
    }
    return new Epoch(beats, quiet, sum, Quantiles.median(likeness), Quantiles.median(intervalsMs));
  }

  private static void add(double[] sum, double[] row) {
    for (int k = 0; k < sum.length; k++) sum[k] += row[FROM + k];
  }

  /** Whether its beats share a shape that stands out from the noise. */
  boolean isReadable() {
    return quiet.length >= FEWEST_BEATS && coherence >= LEAST_COHERENCE;
  }
}

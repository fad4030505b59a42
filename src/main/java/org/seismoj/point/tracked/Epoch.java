package org.seismoj.point.tracked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.activity.Posture;
import org.seismoj.beat.BeatSampler;
import org.seismoj.point.PointRule;
import org.seismoj.signal.Correlation;
import org.seismoj.stats.Quantiles;

/**
 * About half a minute of consecutive beats in one posture.
 *
 * @param beats all of them
 * @param quiet those that are complete, not premature and free of movement
 * @param shape the sum of some quiet beats, coarsely sampled
 * @param coherence how well a quiet beat correlates with the mean of the others: the median r
 * @param shaken whether the body moves strongly during most of its beats
 */
record Epoch(
    int[] beats, int[] quiet, double[] shape, double coherence, double rrMs, boolean shaken) {
  /** Enough beats for a clear mean, and too short for rate and shape to drift far. */
  private static final double LENGTH_S = 30;

  /** Fewer make too noisy a shape to found a family on. */
  private static final int FEWEST_BEATS = 8;

  private static final int STEP_MS = 8;
  private static final int FROM_MS = -100;
  private static final int TO_MS = 420;
  private static final int FROM = BeatSampler.column(FROM_MS, STEP_MS);
  private static final int TO = BeatSampler.column(TO_MS, STEP_MS);

  /** Samples just outside the stretch must be there too, to interpolate between them. */
  private static final int SLACK_MS = 50;

  /** Enough to tell one shape from another. */
  private static final int SHAPE_BEATS = 16;

  /** The size of an undisturbed beat: a low quantile, since movement only adds. */
  private static final double QUIET_QUANTILE = 0.2;

  /** Deep breaths change a beat's size by up to this factor. */
  private static final double QUIET_RANGE = 2;

  /** Below this, noise is three times as strong as the heartbeat. */
  private static final double LEAST_COHERENCE = 0.5;

  /** Steps keep time with the heart for a while; then the heartbeat must outweigh all else. */
  private static final double LEAST_SHAKEN_COHERENCE = 0.7;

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
    double[] timesS = input.beats().timesS();
    int[] quiet = quiet(beats, timesS, sampler, rhythm);
    double[][] rows = new double[Math.min(quiet.length, SHAPE_BEATS)][TO];
    double[] sum = new double[TO - FROM];
    for (int i = 0; i < rows.length; i++) {
      sampler.fill(timesS[quiet[i * quiet.length / rows.length]], rows[i], FROM, TO);
      add(sum, rows[i]);
    }
    boolean shaken = Shaking.inMostOf(input.activity(), timesS, beats);
    return new Epoch(beats, quiet, sum, coherence(rows, sum), rhythm.medianMs(quiet), shaken);
  }

  private static int[] quiet(int[] beats, double[] timesS, BeatSampler sampler, Rhythm rhythm) {
    double[] sizes = new double[beats.length];
    for (int i = 0; i < beats.length; i++) {
      double size =
          Math.sqrt(sampler.power(timesS[beats[i]], FROM_MS - SLACK_MS, TO_MS + SLACK_MS));
      sizes[i] = size > 0 && !rhythm.isPremature(beats[i]) ? size : Double.NaN;
    }
    double limit = QUIET_RANGE * Quantiles.of(sizes, QUIET_QUANTILE);
    int[] quiet = new int[beats.length];
    int count = 0;
    for (int i = 0; i < beats.length; i++) {
      if (sizes[i] <= limit) quiet[count++] = beats[i];
    }
    return Arrays.copyOf(quiet, count);
  }

  private static void add(double[] sum, double[] row) {
    for (int k = 0; k < sum.length; k++) sum[k] += row[FROM + k];
  }

  private static double coherence(double[][] rows, double[] sum) {
    double all = Correlation.dot(sum, 0, sum, 0, sum.length);
    double[] likeness = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double own = Correlation.dot(rows[i], FROM, rows[i], FROM, sum.length);
      double withAll = Correlation.dot(rows[i], FROM, sum, 0, sum.length);
      likeness[i] = (withAll - own) / Math.sqrt(own * (all - 2 * withAll + own));
    }
    return Quantiles.median(likeness);
  }

  /** Whether its beats share a shape that stands out from the noise. */
  boolean isReadable() {
    return quiet.length >= FEWEST_BEATS
        && coherence >= (shaken ? LEAST_SHAKEN_COHERENCE : LEAST_COHERENCE);
  }
}

package org.seismoj.breath;

import static org.seismoj.breath.BreathSource.RATE_HZ;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.ZeroPhaseFilter;
import org.seismoj.stats.Quantiles;

/**
 * A minute or so of a source, as one wave of unknown sign.
 *
 * @param first the place of its first value on the grid
 * @param values about 1 from trough to peak
 * @param known where the source had samples
 * @param direction the unit vector of the axes' weights
 * @param turnsS the times of its troughs and peaks, which alternate
 */
record BreathWave(
    int first,
    double[] values,
    boolean[] known,
    double[] direction,
    double[] turnsS,
    boolean troughFirst) {
  /** Slopes are clipped at this multiple of their upper quartile: a steeper one is a movement. */
  private static final double STEEPEST = 1.5;

  /** A turn counts once the wave has come back by this much. */
  private static final double LEAST_DEPTH = 0.3;

  private static final int FEWEST_TURNS = 6;
  private static final int ITERATIONS = 12;

  /** Empty where the source is flat or mostly missing, or holds under two and a half cycles. */
  static Optional<BreathWave> of(
      ZeroPhaseFilter filter, List<BreathSource.Slopes> axes, int first, int count) {
    double[][] slopes = axes.stream().map(a -> a.read(first, count - 1)).toArray(double[][]::new);
    boolean[] known = new boolean[count];
    if (!clip(slopes, known)) return Optional.empty();
    double[] direction = mainDirection(slopes);
    double[] x = new double[count];
    for (int a = 0; a < slopes.length; a++) {
      for (int i = 1; i < count; i++) x[i] += direction[a] * slopes[a][i - 1];
    }
    for (int i = 1; i < count; i++) x[i] += x[i - 1];
    filter.applyInPlace(x, count);
    double range = Quantiles.of(x, 0.9) - Quantiles.of(x, 0.1);
    for (int i = 0; i < count; i++) x[i] /= range;
    return withTurns(first, x, known, direction);
  }

  BreathWave inverted() {
    return new BreathWave(first, negated(values), known, negated(direction), turnsS, !troughFirst);
  }

  boolean isTrough(int turn) {
    return (turn % 2 == 0) == troughFirst;
  }

  /** From 0 at a trough over 0.5 at a peak to 1; NaN outside the turns. */
  double phaseAt(double timeS) {
    int next = Sorted.firstFrom(turnsS, timeS);
    if (next == 0 || next == turnsS.length) return Double.NaN;
    double part = (timeS - turnsS[next - 1]) / (turnsS[next] - turnsS[next - 1]);
    return (part + (isTrough(next) ? 1 : 0)) / 2;
  }

  /** The share of a stretch within the wave in which the source had no samples. */
  double missingShare(double fromS, double toS) {
    int from = (int) (fromS * RATE_HZ) - first;
    int to = (int) (toS * RATE_HZ) - first;
    int missing = 0;
    for (int i = from; i < to; i++) missing += known[i] ? 0 : 1;
    return missing / (double) (to - from);
  }

  /** The rise from each value to the next. */
  static double[] slopes(double[] x) {
    double[] slopes = new double[x.length - 1];
    for (int i = 0; i < slopes.length; i++) slopes[i] = x[i + 1] - x[i];
    return slopes;
  }

  /** Clips the slopes, puts 0 for the missing ones, and tells whether enough is left. */
  private static boolean clip(double[][] slopes, boolean[] known) {
    double[] lengths = new double[slopes[0].length];
    for (double[] axis : slopes) {
      for (int i = 0; i < lengths.length; i++) lengths[i] += axis[i] * axis[i];
    }
    for (int i = 0; i < lengths.length; i++) lengths[i] = Math.sqrt(lengths[i]);
    double[] present = Quantiles.present(lengths);
    double limit = STEEPEST * Quantiles.inPlace(present, present.length, 0.75);
    for (int i = 0; i < lengths.length; i++) {
      known[i] = !Double.isNaN(lengths[i]);
      double kept = lengths[i] > limit ? limit / lengths[i] : 1;
      for (double[] axis : slopes) axis[i] = known[i] ? kept * axis[i] : 0;
    }
    return limit > 0 && 2 * present.length > lengths.length;
  }

  /** The first principal component of the rise over a second, in which drift and heart are weak. */
  private static double[] mainDirection(double[][] steps) {
    int n = steps.length;
    double[][] slopes = new double[n][steps[0].length / 2 - 1];
    for (int a = 0; a < n; a++) {
      double[] s = steps[a];
      for (int i = 0; i < slopes[a].length; i++) {
        slopes[a][i] = s[2 * i] + s[2 * i + 1] + s[2 * i + 2] + s[2 * i + 3];
      }
    }
    double[][] products = new double[n][n];
    int largest = 0;
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        products[a][b] = Correlation.dot(slopes[a], 0, slopes[b], 0, slopes[a].length);
      }
      if (products[a][a] > products[largest][largest]) largest = a;
    }
    double[] direction = new double[n];
    direction[largest] = 1;
    double[] next = new double[n];
    for (int step = 0; step < ITERATIONS; step++) {
      for (int a = 0; a < n; a++) next[a] = Correlation.dot(products[a], 0, direction, 0, n);
      double length = Math.sqrt(Correlation.dot(next, 0, next, 0, n));
      for (int a = 0; a < n; a++) direction[a] = next[a] / length;
    }
    return direction;
  }

  private static Optional<BreathWave> withTurns(
      int first, double[] x, boolean[] known, double[] direction) {
    var turns = DoubleStream.builder();
    int firstSign = 0;
    int heading = 0;
    int lowest = 0;
    int highest = 0;
    for (int i = 1; i < x.length; i++) {
      if (x[i] < x[lowest]) lowest = i;
      if (x[i] > x[highest]) highest = i;
      boolean rose = heading <= 0 && x[i] > x[lowest] + LEAST_DEPTH;
      if (!rose && !(heading >= 0 && x[i] < x[highest] - LEAST_DEPTH)) continue;
      int turn = rose ? lowest : highest;
      heading = rose ? 1 : -1;
      lowest = i;
      highest = i;
      if (turn == 0) continue;
      if (firstSign == 0) firstSign = heading;
      double bend = x[turn - 1] - 2 * x[turn] + x[turn + 1];
      double offset = bend == 0 ? 0 : (x[turn - 1] - x[turn + 1]) / (2 * bend);
      turns.add((first + turn + offset) / RATE_HZ);
    }
    double[] turnsS = turns.build().toArray();
    return turnsS.length < FEWEST_TURNS
        ? Optional.empty()
        : Optional.of(new BreathWave(first, x, known, direction, turnsS, firstSign > 0));
  }

  private static double[] negated(double[] x) {
    return MathArrays.scale(-1, x);
  }
}

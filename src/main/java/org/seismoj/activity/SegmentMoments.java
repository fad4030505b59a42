package org.seismoj.activity;

import static org.seismoj.signal.Signals.missing;

import java.util.Arrays;
import java.util.List;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Trace;

/**
 * Each segment's mean and spread of the acceleration, in the signals' own unit; NaN where too many
 * samples are missing.
 *
 * @param means along x, y and z; NaN without all three axes
 * @param magnitudeSd the standard deviation of the vector's length; NaN without all three axes
 * @param scgSd the standard deviation along z
 */
record SegmentMoments(double[][] means, double[] magnitudeSd, double[] scgSd) {
  /**
   * A segment is judged if it has this share of its samples; a longer gap could hide a movement.
   */
  private static final double LEAST_PRESENT = 0.9;

  private static final int SAMPLES_PER_BLOCK = 1 << 14;

  static SegmentMoments of(Motion motion, int count, Progress progress) {
    double[][] means = {missing(count), missing(count), missing(count)};
    var moments = new SegmentMoments(means, missing(count), missing(count));
    Signal scg = motion.axis(Role.ACC_Z).orElse(null);
    if (scg == null) return moments;
    List<Signal> axes = motion.present(Role.acceleration());
    int perBlock = (int) Math.max(1, SAMPLES_PER_BLOCK / (Activity.SEGMENT_S * scg.rateHz()));
    Parallel.inBlocks(
        "Finding motionless segments",
        count,
        perBlock,
        progress,
        (from, to) -> moments.measure(scg, axes, from, to));
    return moments;
  }

  /** The length of a segment's mean vector. */
  double meanLength(int segment) {
    return length(means[0][segment], means[1][segment], means[2][segment]);
  }

  private void measure(Signal scg, List<Signal> axes, int fromSegment, int toSegment) {
    long first = firstSample(scg, fromSegment);
    int count = (int) (firstSample(scg, toSegment) - first);
    if (scg.isKnownEmpty(first, count)) return;
    double[] z = scg.read(first, count);
    boolean vector = axes.size() == 3;
    double[] x = vector ? readBeside(axes.get(0), scg, first, count) : z;
    double[] y = vector ? readBeside(axes.get(1), scg, first, count) : z;
    for (int segment = fromSegment; segment < toSegment; segment++) {
      int from = (int) (firstSample(scg, segment) - first);
      int to = (int) (firstSample(scg, segment + 1) - first);
      measure(segment, x, y, z, from, to);
      if (!vector) {
        magnitudeSd[segment] = Double.NaN;
        for (double[] mean : means) mean[segment] = Double.NaN;
      }
    }
  }

  private void measure(int segment, double[] x, double[] y, double[] z, int from, int to) {
    int n = 0;
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    double squaresZ = 0;
    double sum = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double magnitude = length(x[i], y[i], z[i]);
      if (Double.isNaN(magnitude)) continue;
      n++;
      sumX += x[i];
      sumY += y[i];
      sumZ += z[i];
      squaresZ += z[i] * z[i];
      sum += magnitude;
      squares += magnitude * magnitude;
    }
    if (n < 2 || n < LEAST_PRESENT * (to - from)) return;
    means[0][segment] = sumX / n;
    means[1][segment] = sumY / n;
    means[2][segment] = sumZ / n;
    magnitudeSd[segment] = Math.sqrt(Math.max(0, squares - sum * sum / n) / n);
    scgSd[segment] = Math.sqrt(Math.max(0, squaresZ - sumZ * sumZ / n) / n);
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  private static long firstSample(Signal signal, int segment) {
    return (long) Math.ceil(signal.indexAt(segment * Activity.SEGMENT_S) - 1e-6);
  }

  /** The samples of {@code axis} that are nearest in time to those of {@code clock}. */
  private static double[] readBeside(Signal axis, Signal clock, long first, int count) {
    if (axis.rateHz() == clock.rateHz() && axis.startS() == clock.startS()) {
      return axis.read(first, count);
    }
    double fromS = clock.timeAt((double) first);
    Trace window = axis.window(fromS, fromS + count / clock.rateHz());
    double[] samples = window.read(0, (int) window.length());
    double[] nearest = new double[count];
    Arrays.setAll(
        nearest, i -> samples[(int) Math.round(window.indexAt(fromS + i / clock.rateHz()))]);
    return nearest;
  }
}

package org.seismoj.rhythm;

import java.util.stream.IntStream;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Indices;
import org.seismoj.signal.RunningSum;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.stats.Quantiles;

/**
 * How each beat's complex, a QRS or the SCG's systolic one, compares with the median complex of the
 * minutes around it. NaN where samples are missing.
 *
 * @param distance what the median leaves unexplained, as a share of the median's own size
 * @param size how much of the median's shape the beat holds, in proportion to the signal's unit
 */
public record BeatShapes(double[] distance, double[] size) {
  /** Each value is the mean over two steps, which takes out hum and most muscle noise. */
  private static final double STEP_S = 0.01;

  private static final int STEPS = 24;

  /** The mark of a two-lobed complex may jump from one lobe to the other: so many steps. */
  private static final int SHIFT = 6;

  /** A complex's middle lies this long after its mark, since a wide QRS ends late. */
  private static final double MIDDLE_S = 0.015;

  /** A beat that is this near needs no search for a better shift. */
  private static final double NEAR = 0.15;

  /** Breathing and posture scale a normal complex by less than this, up or down. */
  private static final double MOST_GAIN = 1.4;

  private static final int BEATS_A_PIECE = 256;

  /** The median looks so many beats beyond its piece, to outnumber a run of ectopic ones. */
  private static final int REACH = 192;

  private static final int BEATS_IN_MEDIAN = 48;

  /** For beats that there is no signal of. */
  public static BeatShapes unknown(int beats) {
    return new BeatShapes(Signals.missing(beats), Signals.missing(beats));
  }

  /** Of the complexes of an unfiltered signal that lie around rising times. */
  public static BeatShapes of(Signal signal, double[] timesS, Progress progress) {
    BeatShapes shapes = unknown(timesS.length);
    Parallel.forEach(
        "Comparing beats",
        (timesS.length + BEATS_A_PIECE - 1) / BEATS_A_PIECE,
        progress,
        piece -> {
          int from = piece * BEATS_A_PIECE;
          int to = Math.min(timesS.length, from + BEATS_A_PIECE);
          var sum = new RunningSum(signal);
          double[] median = median(sum, timesS, from - REACH, to + REACH);
          for (int beat = from; beat < to; beat++) shapes.compare(beat, sum, timesS[beat], median);
        });
    return shapes;
  }

  private void compare(int beat, RunningSum sum, double timeS, double[] median) {
    double[] complex = new double[STEPS];
    if (!read(sum, timeS, complex)) return;
    double norm = Math.sqrt(Correlation.dot(median, 0, median, 0, STEPS));
    distance[beat] = distance(level(complex, 0, complex), median, norm);
    size[beat] = Correlation.dot(complex, 0, median, 0, STEPS) / norm;
    if (distance[beat] <= NEAR) return;
    double[] wide = new double[STEPS + 2 * SHIFT];
    if (!read(sum, timeS, wide)) return;
    for (int from = 0; from <= 2 * SHIFT; from++) {
      distance[beat] = Math.min(distance[beat], distance(level(wide, from, complex), median, norm));
    }
  }

  private static double distance(double[] complex, double[] median, double norm) {
    double along = Correlation.dot(complex, 0, median, 0, STEPS) / norm;
    double fitted = Math.max(norm / MOST_GAIN, Math.min(norm * MOST_GAIN, along));
    double left = Correlation.dot(complex, 0, complex, 0, STEPS) - fitted * (2 * along - fitted);
    return Math.sqrt(Math.max(0, left)) / fitted;
  }

  /** Of the beats after the longer half of the intervals, since ectopic ones come early. */
  private static double[] median(RunningSum sum, double[] t, int from, int to) {
    int[] all = IntStream.range(Math.max(1, from), Math.min(t.length, to)).toArray();
    double[] intervalsS = new double[all.length];
    for (int k = 0; k < all.length; k++) intervalsS[k] = t[all[k]] - t[all[k] - 1];
    double usualS = Quantiles.inPlace(intervalsS, all.length, 0.5);
    int[] onTime = Indices.kept(all, i -> t[i] - t[i - 1] >= usualS);
    double[][] columns = new double[STEPS][BEATS_IN_MEDIAN];
    double[] complex = new double[STEPS];
    int count = 0;
    for (int beat : Indices.thinned(onTime, BEATS_IN_MEDIAN, 1)) {
      if (!read(sum, t[beat], complex)) continue;
      level(complex, 0, complex);
      for (int k = 0; k < STEPS; k++) columns[k][count] = complex[k];
      count++;
    }
    for (int k = 0; k < STEPS; k++) complex[k] = Quantiles.inPlace(columns[k], count, 0.5);
    return complex;
  }

  private static boolean read(RunningSum sum, double timeS, double[] values) {
    double spanS = (values.length + 1) * STEP_S;
    double fromS = timeS + MIDDLE_S - spanS / 2;
    if (!sum.load(fromS, fromS + spanS)) return false;
    double early = sum.upTo(fromS);
    double middle = sum.upTo(fromS + STEP_S);
    for (int k = 0; k < values.length; k++) {
      double late = sum.upTo(fromS + (k + 2) * STEP_S);
      values[k] = late - early;
      early = middle;
      middle = late;
    }
    return true;
  }

  /** Fills {@code complex} with a part of {@code wide}, less its straight baseline. */
  private static double[] level(double[] wide, int from, double[] complex) {
    double centre = (STEPS - 1) / 2.0;
    double mean = 0;
    double slope = 0;
    for (int k = 0; k < STEPS; k++) {
      mean += wide[from + k];
      slope += (k - centre) * wide[from + k];
    }
    mean /= STEPS;
    slope /= STEPS * (STEPS * STEPS - 1) / 12.0;
    for (int k = 0; k < STEPS; k++) complex[k] = wide[from + k] - mean - slope * (k - centre);
    return complex;
  }
}

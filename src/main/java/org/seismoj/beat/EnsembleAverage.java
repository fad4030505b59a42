package org.seismoj.beat;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * Averages beats of any channel, from 300 ms before their anchors to 700 ms after. Each beat is
 * interpolated at its anchor's exact time, so that a low sampling rate does not blur the average.
 */
public final class EnsembleAverage {
  /** More would change the average by under 5 % of the beats' spread. */
  private static final int MOST_BEATS = 512;

  /** Beats are taken in runs, since a long signal is filtered only where it is read. */
  private static final int RUN = 16;

  /** A beat needs every sample of this stretch, and is compared with the others there. */
  private static final int CORE_FROM_MS = -50;

  private static final int CORE_TO_MS = 400;

  /** Among fewer beats, none can be called an outlier. */
  private static final int FEWEST_TO_COMPARE = 4;

  /** A good beat's distance from the median: a low quantile, since most beats may be disturbed. */
  private static final double GOOD_QUANTILE = 0.1;

  private static final double OUTLYING_TIMES_GOOD = 3;

  /** A beat within this share of the median's own size is kept, however alike the others are. */
  private static final double ALWAYS_NEAR = 0.5;

  /** Makes the median absolute deviation of normal values their standard deviation. */
  private static final double MAD_TO_SD = 1.4826;

  private EnsembleAverage() {}

  /**
   * The average of the {@code chosen} beats, without excluded, incomplete and outlying ones; empty
   * if none is left. Of more than 512, that many are taken evenly from the whole list.
   */
  public static Optional<AveragedBeat> of(
      Signal scg, @Nullable Signal ecg, Beats beats, int[] chosen, Averaging averaging) {
    int[] taken =
        thinned(Arrays.stream(chosen).filter(b -> !beats.excluded()[b]).toArray(), MOST_BEATS);
    int stepMs = stepMs(scg);
    double[][] all = rows(scg, beats, taken);
    int[] typical = typical(all, stepMs);
    if (typical.length == 0) return Optional.empty();

    double[][] rows = Arrays.stream(typical).mapToObj(i -> all[i]).toArray(double[][]::new);
    int[] used = Arrays.stream(typical).map(i -> taken[i]).toArray();
    double[] centre = centre(rows, averaging);
    Trace spread = onMilliseconds(spread(rows, centre, averaging), stepMs);
    Arrays.setAll(spread.values(), k -> Math.max(0, spread.values()[k]));
    return Optional.of(
        new AveragedBeat(
            onMilliseconds(centre, stepMs),
            spread,
            ecg == null
                ? null
                : onMilliseconds(centre(rows(ecg, beats, used), averaging), stepMs(ecg)),
            used.length,
            Quantiles.median(
                Arrays.stream(used).mapToDouble(b -> beats.intervalsMs()[b]).toArray())));
  }

  /** At most {@code most} of the beats: runs of neighbours, spread evenly over the list. */
  public static int[] thinned(int[] beats, int most) {
    return Indices.thinned(beats, most, RUN);
  }

  /** A grid that carries all of a heartbeat, up to 200 Hz; only the result needs 1 kHz. */
  private static int stepMs(Signal signal) {
    return signal.rateHz() <= 128 ? 4 : 2;
  }

  private static double[][] rows(Signal signal, Beats beats, int[] chosen) {
    var sampler = new BeatSampler(signal, stepMs(signal));
    return Arrays.stream(chosen)
        .mapToObj(b -> sampler.row(beats.timesS()[b]))
        .toArray(double[][]::new);
  }

  /** The indices of the rows that are complete, not flat, and no outliers. */
  private static int[] typical(double[][] rows, int stepMs) {
    int from = BeatSampler.column(CORE_FROM_MS, stepMs);
    int to = BeatSampler.column(CORE_TO_MS, stepMs);
    double[] zero = new double[to];
    int[] whole =
        IntStream.range(0, rows.length)
            .filter(i -> distance(rows[i], zero, from, to) > 0)
            .toArray();
    if (whole.length < FEWEST_TO_COMPARE) return whole;

    double[] median = new double[to];
    double[] column = new double[whole.length];
    for (int k = from; k < to; k++) {
      for (int i = 0; i < whole.length; i++) column[i] = rows[whole[i]][k];
      median[k] = Quantiles.inPlace(column, whole.length, 0.5);
    }
    double[] distances =
        Arrays.stream(whole).mapToDouble(i -> distance(rows[i], median, from, to)).toArray();
    double limit =
        Math.max(
            OUTLYING_TIMES_GOOD * Quantiles.of(distances, GOOD_QUANTILE),
            ALWAYS_NEAR * distance(median, zero, from, to));
    return IntStream.range(0, whole.length)
        .filter(i -> distances[i] <= limit)
        .map(i -> whole[i])
        .toArray();
  }

  private static double distance(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) sum += (a[k] - b[k]) * (a[k] - b[k]);
    return Math.sqrt(sum);
  }

  private static double[] centre(double[][] rows, Averaging averaging) {
    double[] centre = new double[rows[0].length];
    double[] column = new double[rows.length];
    for (int k = 0; k < centre.length; k++) {
      int count = gather(rows, k, column);
      centre[k] =
          averaging == Averaging.MEAN
              ? StatUtils.sum(column, 0, count) / count
              : Quantiles.inPlace(column, count, 0.5);
    }
    return centre;
  }

  private static double[] spread(double[][] rows, double[] centre, Averaging averaging) {
    double[] spread = new double[centre.length];
    double[] column = new double[rows.length];
    for (int k = 0; k < spread.length; k++) {
      int count = gather(rows, k, column);
      spread[k] = count < 2 ? Double.NaN : deviation(column, count, centre[k], averaging);
    }
    return spread;
  }

  /** Overwrites the values. */
  private static double deviation(double[] values, int count, double centre, Averaging averaging) {
    for (int i = 0; i < count; i++) values[i] = (values[i] - centre) * (values[i] - centre);
    return averaging == Averaging.MEAN
        ? Math.sqrt(StatUtils.sum(values, 0, count) / (count - 1))
        : MAD_TO_SD * Math.sqrt(Quantiles.inPlace(values, count, 0.5));
  }

  /** Copies the values of a column that are not missing, and returns their number. */
  private static int gather(double[][] rows, int column, double[] into) {
    int count = 0;
    for (double[] row : rows) {
      if (!Double.isNaN(row[column])) into[count++] = row[column];
    }
    return count;
  }

  private static Trace onMilliseconds(double[] row, int stepMs) {
    var trace = new Trace(row, 1000.0 / stepMs, BeatSampler.FROM_MS / 1000.0);
    return trace.resampled(trace.startS(), 1000, BeatSampler.columns(1));
  }
}

package org.seismoj.ecg;

import java.util.Arrays;
import org.seismoj.stats.SlidingWindow;

/** What is usual around each beat of a provisional sequence. Sizes are logarithms. */
record RunningNorms(double[] size, double[] contrast, double[] intervalS, double[] irregularity) {
  /** Beats on each side that set the size, the contrast and the rhythm. */
  private static final int SIZE_REACH = 8;

  private static final int CONTRAST_REACH = 4;
  private static final int RHYTHM_REACH = 14;

  /** A low quantile, so that normal beats set the size among larger ventricular ones. */
  private static final double SMALL = 0.25;

  /** These values change slowly, so this many beats in a row share them. */
  private static final int STRIDE = 3;

  /** Needs two beats or more. */
  static RunningNorms of(QrsCandidates candidates, int[] beats) {
    int count = beats.length;
    double[] sizes = new double[count];

    double[] contrasts = new double[count];
    double[] intervalsS = new double[count - 1];
    for (int b = 0; b < count; b++) {
      sizes[b] = candidates.size(beats[b]);

      contrasts[b] = candidates.contrast(beats[b]);
      if (b > 0) intervalsS[b - 1] = candidates.timeS(beats[b]) - candidates.timeS(beats[b - 1]);
    }
    var usual =
        new RunningNorms(
            running(sizes, count, SIZE_REACH, SMALL),
            running(contrasts, count, CONTRAST_REACH, SMALL),
            new double[count],
            new double[count]);
    var rhythm = new SlidingWindow(intervalsS, RHYTHM_REACH);
    for (int b = 0; b < count; b += STRIDE) {
      int to = Math.min(count, b + STRIDE);
      Arrays.fill(usual.intervalS, b, to, rhythm.around(b + STRIDE / 2).quantile(0.5));
      Arrays.fill(
          usual.irregularity, b, to, Math.log(rhythm.quantile(0.75) / rhythm.quantile(0.25)));
    }
    return usual;
  }

  /** The quantile {@code p} of the values within {@code reach} of each of {@code count} places. */
  static double[] running(double[] values, int count, int reach, double p) {
    double[] quantiles = new double[count];
    var window = new SlidingWindow(values, reach);
    for (int i = 0; i < count; i += STRIDE) {
      double quantile = window.around(i + STRIDE / 2).quantile(p);
      Arrays.fill(quantiles, i, Math.min(count, i + STRIDE), quantile);
    }
    return quantiles;
  }
}

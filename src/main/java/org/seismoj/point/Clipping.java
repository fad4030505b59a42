package org.seismoj.point;

import org.seismoj.beat.EnsembleAverage;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.stats.Quantiles;

/** Tells whether beats reach the end of a sensor's range. */
final class Clipping {
  private static final int MOST_BEATS = 256;
  private static final double FROM_S = -0.1;
  private static final double TO_S = 0.4;

  /** Of the range: samples this near the extreme lie on it, and those this near lie beside it. */
  private static final double ON_LIMIT = 0.003;

  private static final double BESIDE_LIMIT = 0.1;

  /** Fewer beats may share the extreme by chance. */
  private static final int FEWEST_BEATS = 4;

  private Clipping() {}

  /**
   * The share of beats that are cut off at the top or, if more, at the bottom. A true wave spends
   * less time at the extreme of all beats than just beside it; at a limit, samples pile up.
   */
  static double share(Signal raw, double[] anchorsS, int[] beats) {
    int[] taken = EnsembleAverage.thinned(beats, MOST_BEATS);
    int most = 0;
    for (double sign : new double[] {1, -1}) {
      Signal signal = Signals.scaled(raw, sign);
      double[][] rows = new double[taken.length][];
      for (int i = 0; i < rows.length; i++) {
        double anchorS = anchorsS[taken[i]];
        rows[i] = Quantiles.present(signal.window(anchorS + FROM_S, anchorS + TO_S).values());
      }
      most = Math.max(most, cutOffAtTop(rows));
    }
    return most < FEWEST_BEATS ? 0 : most / (double) taken.length;
  }

  private static int cutOffAtTop(double[][] rows) {
    double top = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (double[] row : rows) {
      for (double value : row) {
        top = Math.max(top, value);
        bottom = Math.min(bottom, value);
      }
    }
    double limit = top - ON_LIMIT * (top - bottom);
    // A coarse sensor's next value may lie farther off.
    double beside = Math.min(top - BESIDE_LIMIT * (top - bottom), highestUnder(limit, rows));
    int onLimit = 0;
    int onOrBeside = 0;
    int cutOff = 0;
    for (double[] row : rows) {
      int count = countFrom(limit, row);
      onLimit += count;
      onOrBeside += countFrom(beside, row);
      if (count > 0) cutOff++;
    }
    return top > bottom && 2 * onLimit > onOrBeside ? cutOff : 0;
  }

  private static double highestUnder(double limit, double[][] rows) {
    double highest = Double.NEGATIVE_INFINITY;
    for (double[] row : rows) {
      for (double value : row) {
        if (value < limit && value > highest) highest = value;
      }
    }
    return highest;
  }

  private static int countFrom(double level, double[] row) {
    int count = 0;
    for (double value : row) {
      if (value >= level) count++;
    }
    return count;
  }
}

package org.seismoj.scg.tracked;

import org.seismoj.scg.BeatPoints;
import org.seismoj.scg.Beats;
import org.seismoj.scg.Point;
import org.seismoj.stats.Quantiles;

/** Compares beats with those around them. A point is only ever dropped here, never moved. */
final class Neighbours {
  private static final int REACH = 5;

  /** Over half the distance to the next wave, and more than breathing moves a point. */
  private static final double TOLERANCE_MS = 24;

  /** After an unusual interval the timing really is unusual. */
  private static final double TOLERANCE_PER_SURPRISE = 0.15;

  private Neighbours() {}

  /** For each value, the median of those within {@code reach} places that are not missing. */
  static double[] medians(double[] values, int reach) {
    double[] medians = new double[values.length];
    double[] window = new double[2 * reach + 1];
    for (int i = 0; i < values.length; i++) medians[i] = median(values, i, reach, window);
    return medians;
  }

  private static double median(double[] values, int centre, int reach, double[] window) {
    int count = 0;
    for (int k = Math.max(0, centre - reach); k <= centre + reach && k < values.length; k++) {
      if (!Double.isNaN(values[k])) window[count++] = values[k];
    }
    return Quantiles.inPlace(window, count, 0.5);
  }

  /** Empties those points of one kind that have slipped to another wave than their neighbours'. */
  static void dropStrays(Point point, BeatPoints points, Beats beats, Rhythm rhythm) {
    double[] timesS = points.timesS(point);
    double[] delaysMs = new double[timesS.length];
    for (int b = 0; b < timesS.length; b++) delaysMs[b] = 1000 * (timesS[b] - beats.timesS()[b]);
    double[] window = new double[2 * REACH + 1];
    for (int b = 0; b < timesS.length; b++) {
      if (Double.isNaN(delaysMs[b])) continue;
      double toleranceMs = TOLERANCE_MS + TOLERANCE_PER_SURPRISE * Math.abs(rhythm.surpriseMs(b));
      if (Math.abs(delaysMs[b] - median(delaysMs, b, REACH, window)) > toleranceMs) {
        points.omit(point, b, Reasons.STRAY);
      }
    }
  }
}

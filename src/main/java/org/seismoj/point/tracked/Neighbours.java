package org.seismoj.point.tracked;

import org.seismoj.beat.Beats;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;
import org.seismoj.stats.SlidingWindow;

/** Compares beats with those around them. A point is only ever dropped here, never moved. */
final class Neighbours {
  private static final int REACH = 5;

  /** Over half the distance to the next wave, and more than breathing moves a point. */
  private static final double TOLERANCE_MS = 24;

  /** After an unusual interval the timing really is unusual. */
  private static final double TOLERANCE_PER_SURPRISE = 0.15;

  /** Chance matches in noise are few, and scatter about their median by more than this. */
  private static final double MOST_SYSTOLIC_SCATTER_MS = 6.5;

  private static final double MOST_DIASTOLIC_SCATTER_MS = 10;

  private static final int FEWEST_TOGETHER = 4;

  private Neighbours() {}

  /** For each value, the median of those within {@code reach} places that are not missing. */
  static double[] medians(double[] values, int reach) {
    double[] medians = new double[values.length];
    var window = new SlidingWindow(values, reach);
    for (int i = 0; i < values.length; i++) medians[i] = window.around(i).quantile(0.5);
    return medians;
  }

  /** Empties the points of one kind that their neighbours do not bear out. */
  static void dropStrays(Point point, BeatPoints points, Beats beats, Rhythm rhythm) {
    double mostScatterMs =
        Complex.SYSTOLIC.contains(point) ? MOST_SYSTOLIC_SCATTER_MS : MOST_DIASTOLIC_SCATTER_MS;
    double[] timesS = points.timesS(point);
    double[] delaysMs = new double[timesS.length];
    for (int b = 0; b < timesS.length; b++) delaysMs[b] = 1000 * (timesS[b] - beats.timesS()[b]);
    var window = new SlidingWindow(delaysMs, REACH);
    for (int b = 0; b < timesS.length; b++) {
      if (Double.isNaN(delaysMs[b])) continue;
      double medianMs = window.around(b).quantile(0.5);
      double surpriseMs = TOLERANCE_PER_SURPRISE * Math.abs(rhythm.surpriseMs(b));
      double unrestMs = TOLERANCE_PER_SURPRISE * rhythm.unrestMs()[b];
      if (window.count() < FEWEST_TOGETHER
          || scatter(window, medianMs) > mostScatterMs + unrestMs) {
        points.omit(point, b, Reasons.UNSTEADY);
      } else if (Math.abs(delaysMs[b] - medianMs) > TOLERANCE_MS + surpriseMs) {
        points.omit(point, b, Reasons.STRAY);
      }
    }
  }

  /** The mean distance from a centre, without the farthest, which may be a single stray. */
  private static double scatter(SlidingWindow window, double centre) {
    int last = window.count() - 1;
    double sum = 0;
    for (int i = 0; i <= last; i++) sum += Math.abs(window.value(i) - centre);
    return (sum - Math.max(centre - window.value(0), window.value(last) - centre)) / last;
  }
}

package org.seismoj.report.figure;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.signal.Sorted;
import org.seismoj.stats.Quantiles;

/**
 * A long series reduced to equal columns of time, so that no extreme is lost. A column without
 * values holds NaN.
 *
 * @param edgesS one more than there are columns
 */
record Columns(double[] edgesS, double[] lowest, double[] median, double[] highest) {
  /** Of the {@code values} at rising {@code atS} that lie within an axis. */
  static Columns of(double[] atS, double[] values, Scale x, int count) {
    double[] edgesS = new double[count + 1];
    Arrays.setAll(
        edgesS, c -> c < count ? x.from() + c * (x.to() - x.from()) / count : Math.nextUp(x.to()));
    var columns = new Columns(edgesS, new double[count], new double[count], new double[count]);
    for (int c = 0; c < count; c++) {
      int from = Sorted.firstFrom(atS, edgesS[c]);
      double[] present =
          Quantiles.present(Arrays.copyOfRange(values, from, Sorted.firstFrom(atS, edgesS[c + 1])));
      columns.lowest[c] = StatUtils.min(present);
      columns.highest[c] = StatUtils.max(present);
      columns.median[c] = Quantiles.inPlace(present, present.length, 0.5);
    }
    return columns;
  }

  /** As a line of the medians, over a band that has each column's extremes at both its edges. */
  void addTo(Panel panel) {
    double[] middlesS = new double[median.length];
    Arrays.setAll(middlesS, c -> (edgesS[c] + edgesS[c + 1]) / 2);
    double[][] steps = new double[3][2 * median.length];
    Arrays.setAll(steps[0], i -> edgesS[(i + 1) / 2]);
    Arrays.setAll(steps[1], i -> lowest[i / 2]);
    Arrays.setAll(steps[2], i -> highest[i / 2]);
    panel.line(middlesS, median, Theme.BLUE, Theme.solid(1.4)).key("median");
    panel.band(steps[0], steps[1], steps[2], Theme.faded(Theme.SKY, 0.45));
    panel.key("lowest to highest beat");
  }
}

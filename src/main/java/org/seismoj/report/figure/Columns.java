package org.seismoj.report.figure;

import org.seismoj.plot.Scale;
import org.seismoj.signal.Sorted;
import org.seismoj.stats.Quantiles;

/**
 * A long series reduced to equal columns of time, so that no extreme is lost. A column without
 * values holds NaN.
 *
 * @param timesS the columns' middles
 */
record Columns(double[] timesS, double[] lowest, double[] median, double[] highest) {
  /** Of the {@code values} at rising {@code atS} that lie within an axis. */
  static Columns of(double[] atS, double[] values, Scale x, int count) {
    var columns =
        new Columns(new double[count], new double[count], new double[count], new double[count]);
    double widthS = (x.to() - x.from()) / count;
    double[] present = new double[0];
    int from = Sorted.firstFrom(atS, x.from());
    for (int c = 0; c < count; c++) {
      double endS = c + 1 < count ? x.from() + (c + 1) * widthS : Math.nextUp(x.to());
      int to = Sorted.firstFrom(atS, endS);
      if (present.length < to - from) present = new double[2 * (to - from)];
      columns.timesS[c] = x.from() + (c + 0.5) * widthS;
      columns.fill(c, values, from, to, present);
      from = to;
    }
    return columns;
  }

  private void fill(int column, double[] values, int from, int to, double[] present) {
    int count = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      double value = values[i];
      if (!Double.isFinite(value)) continue;
      present[count++] = value;
      if (value < low) low = value;
      if (value > high) high = value;
    }
    lowest[column] = count == 0 ? Double.NaN : low;
    highest[column] = count == 0 ? Double.NaN : high;
    median[column] = Quantiles.inPlace(present, count, 0.5);
  }
}

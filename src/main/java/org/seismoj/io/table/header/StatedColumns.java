package org.seismoj.io.table.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.cell.NumberScanner;

/**
 * Lays the names that a header states over the cells of the rows.
 *
 * @param leading how many columns of dates and times stand before the named ones
 */
record StatedColumns(StatedHeader stated, List<String> names, int leading) {
  /** A date and a time. */
  private static final int MOST_LEADING = 2;

  static StatedColumns of(StatedHeader stated, List<String> names, List<List<String>> rows) {
    if (ColumnLabel.of(names.get(0), "").namesTime()) return new StatedColumns(stated, names, 0);
    int[] widths = rows.stream().mapToInt(List::size).sorted().toArray();
    // A slow channel may fill few rows, and a damaged row may be too long.
    int width = widths[widths.length - 1 - widths.length / 50];
    int leading = startsWithTime(stated, rows) ? 1 : 0;
    while (leading < Math.min(MOST_LEADING, width - names.size()) && holdsTime(rows, leading)) {
      leading++;
    }
    // A user may have added columns at the end.
    var all = new ArrayList<>(names);
    while (leading + all.size() < width) all.add("");
    return new StatedColumns(stated, all, leading);
  }

  /** Whether a column holds dates or clock times, or is the only one so far that keeps rising. */
  private static boolean holdsTime(List<List<String>> rows, int column) {
    List<String> cells =
        rows.stream().filter(row -> row.size() > column).map(row -> row.get(column)).toList();
    if (ClockStyle.of(cells.get(cells.size() / 2)) != null) return true;
    if (column > 0 && ClockStyle.of(rows.get(0).get(0)) == null) return false;
    double[] x = cells.stream().mapToDouble(NumberScanner::parse).toArray();
    return IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count() <= x.length / 20;
  }

  /** Without this look, an empty last channel would shift all names onto the column before. */
  private static boolean startsWithTime(StatedHeader stated, List<List<String>> rows) {
    double step = 1 / stated.rateHz() / stated.timeUnit().seconds();
    double[] first = rows.stream().mapToDouble(row -> NumberScanner.parse(row.get(0))).toArray();
    return first.length > 2
        && rows.get(0).size() > 1
        && step != 1
        && IntStream.range(1, first.length)
            .allMatch(i -> Math.abs(first[i] - first[0] - i * step) < step / 4);
  }

  List<ColumnLabel> labels() {
    var labels = new ArrayList<>(Collections.nCopies(leading, new ColumnLabel("time", "")));
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i).isBlank() ? "column " + (labels.size() + 1) : names.get(i);
      labels.add(ColumnLabel.stated(name, i < stated.units().size() ? stated.units().get(i) : ""));
    }
    return labels;
  }

  /** Whether a column has another rate than the rows, and no times of its own to place it by. */
  boolean isOffBeat(int column) {
    int i = column - leading;
    return i > 0
        && i < stated.stepsS().size()
        && Math.abs(stated.stepsS().get(i) * stated.rateHz() - 1) > 1e-6
        && i < names.size()
        && !ColumnLabel.of(names.get(i - 1), "").namesTime();
  }
}

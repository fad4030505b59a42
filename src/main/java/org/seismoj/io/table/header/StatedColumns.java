package org.seismoj.io.table.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.io.table.cell.NumberScanner;
import org.seismoj.io.table.source.TableSource;

/**
 * Lays the names that a header states over the cells of the rows.
 *
 * @param leading how many columns of dates and times stand before the named ones
 */
record StatedColumns(StatedHeader stated, List<String> names, int leading) {
  /** A date and a time. */
  private static final int MOST_LEADING = 2;

  /**
   * Fits the names to some rows.
   *
   * @throws InputException if the rows have too many cells for them
   */
  static StatedColumns of(
      StatedHeader stated, List<String> names, List<List<String>> rows, TableSource source) {
    if (ColumnLabel.of(names.get(0), "").namesTime()) return new StatedColumns(stated, names, 0);
    int[] widths = rows.stream().mapToInt(List::size).sorted().toArray();
    // A slow channel may fill few rows, and a damaged row may be too long.
    int width = widths[widths.length - 1 - widths.length / 50];
    int leading = width - names.size();
    if (leading > MOST_LEADING) {
      String cause = "the rows have {} cells, but the header names {} channels";
      throw source.fault(stated.lines() + 1L, cause, width, names.size());
    }
    return new StatedColumns(
        stated, names, Math.max(leading, startsWithTime(stated, rows) ? 1 : 0));
  }

  /** Without this look, an empty last channel would shift all names onto the column before. */
  private static boolean startsWithTime(StatedHeader stated, List<List<String>> rows) {
    double step = 1 / stated.rateHz() / stated.timeUnit().seconds();
    double[] first =
        rows.stream()
            .mapToDouble(row -> NumberScanner.parse(row.get(0), NumberScanner.EITHER_MARK))
            .toArray();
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

package org.seismoj.io.table.header;

import java.util.List;
import org.seismoj.io.table.cell.Dialect;

/**
 * What the first lines of a table tell about all its rows.
 *
 * @param lines how many lines stand above the rows of values
 * @param width the cells in a row
 * @param leastCells a row with fewer cells is damaged
 * @param shortestLastCell the fewest digits in a row's last cell, to know a last line that was cut
 * @param statedRateHz the rate that a title line gives, or NaN
 * @param unread the names of columns whose cells start like numbers but are none
 */
public record TableHeader(
    Dialect dialect,
    List<ColumnSpec> fields,
    int lines,
    int width,
    int leastCells,
    int shortestLastCell,
    double statedRateHz,
    List<String> unread) {
  /** With only the columns that a layout reads. */
  public TableHeader narrowedTo(AppLayout layout) {
    List<ColumnSpec> kept = fields.stream().filter(field -> layout.reads(field.label())).toList();
    if (kept.size() == fields.size()) return this;
    return new TableHeader(
        dialect, kept, lines, width, leastCells, shortestLastCell, statedRateHz, List.of());
  }
}

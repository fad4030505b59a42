package org.seismoj.io.table.header;

import java.util.List;
import java.util.Optional;
import org.seismoj.io.table.cell.Dialect;

/**
 * What the first lines of a table tell about all its rows.
 *
 * @param fields those that the layout reads
 * @param lines how many lines stand above the rows of values
 * @param width the cells in a row
 * @param leastCells a row with fewer cells is damaged
 * @param shortestLastCell the fewest digits in a row's last cell, to know a last line that was cut
 * @param statedRateHz the rate that a title line gives, or NaN
 * @param stated what the header says, if it is that of a known program
 */
public record TableHeader(
    Dialect dialect,
    AppLayout layout,
    List<ColumnSpec> fields,
    int lines,
    int width,
    int leastCells,
    int shortestLastCell,
    double statedRateHz,
    Optional<StatedHeader> stated,
    List<String> warnings) {}

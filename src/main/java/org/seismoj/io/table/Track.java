package org.seismoj.io.table;

import java.util.List;
import java.util.Optional;
import org.seismoj.io.table.Table.Values;

/**
 * Channels of one table that were sampled together.
 *
 * @param channels what each of the grid's columns is
 * @param stamped whether the grid's start is a time on the table's clock, and not just 0
 */
record Track(
    Table table,
    List<Values> channels,
    Grid grid,
    boolean stamped,
    Optional<WallClock> wallClock) {}

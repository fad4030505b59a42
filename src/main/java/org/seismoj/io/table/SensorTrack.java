package org.seismoj.io.table;

import java.util.List;
import java.util.Optional;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ParsedTable.Values;
import org.seismoj.io.table.time.EvenGrid;
import org.seismoj.io.table.time.WallClock;
import org.seismoj.recording.Marker;

/**
 * Channels of one table that were sampled together.
 *
 * @param channels what each of the grid's columns is
 * @param stamped whether the grid's start is a time on the table's clock, and not just 0
 * @param markers on the same clock
 */
record SensorTrack(
    ParsedTable table,
    List<Values> channels,
    EvenGrid grid,
    boolean stamped,
    Optional<WallClock> wallClock,
    List<Marker> markers) {}

package org.seismoj.io.table.cell;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * How a column spells dates and clock times, judged by its first cell.
 *
 * @param wrapS after how long the time starts again at zero; 0 where the date goes with it
 * @param offsetS how far the local time is ahead of UTC; 0 if not stated, NaN for a time in UTC
 */
public record ClockStyle(DateOrder order, boolean hasTime, double wrapS, double offsetS) {
  /** The order of a date's numbers. One that could be read both ways is ignored. */
  public enum DateOrder {
    YEAR_FIRST,
    DAY_FIRST,
    MONTH_FIRST,
    IGNORED
  }

  /** Null if the cell is no date or clock time. */
  public static @Nullable ClockStyle of(String cell) {
    byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
    return new ClockScanner().styleOf(bytes, 0, bytes.length);
  }

  public boolean hasDate() {
    return order != DateOrder.IGNORED;
  }

  /** Seconds since 1970 of a date and a time, as a local clock shows them; NaN if they are none. */
  public static double secondsOf(String moment, DateOrder order) {
    byte[] bytes = moment.strip().getBytes(StandardCharsets.UTF_8);
    ClockStyle found = of(moment.strip());
    if (found == null || !found.hasTime) return Double.NaN;
    var style = new ClockStyle(found.hasDate() ? found.order : order, true, 0, 0);
    return new ClockScanner().scan(bytes, 0, bytes.length, style)
        + (Double.isNaN(found.offsetS) ? 0 : found.offsetS);
  }
}

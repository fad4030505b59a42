package org.seismoj.io.table.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seismoj.io.table.cell.ClockScanner;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.cell.StampUnit;
import org.seismoj.io.table.rows.ParsedTable.Values;

/**
 * Ties a table's own clock to the time of day.
 *
 * @param zeroS what its 0 is in seconds since 1970; on 1 January 1970 if the date is unknown
 * @param local whether that is local time, and not UTC
 */
public record WallClock(double zeroS, boolean local) {
  /** A time of day that starts this soon after 0:00 is taken as time since the start. */
  private static final double ELAPSED_S = 60;

  /** Later years are garbled. */
  private static final double LATEST_S = 1e10;

  /**
   * From the first time column that tells the time of day at {@code row}, which is at {@code
   * timeS}.
   */
  public static Optional<WallClock> of(List<Values> times, long row, double timeS) {
    return times.stream()
        .flatMap(column -> atRow(column, times, row).stream())
        .max(Comparator.comparing(WallClock::local))
        .map(clock -> new WallClock(clock.zeroS - timeS, clock.local));
  }

  private static Optional<WallClock> atRow(Values column, List<Values> times, long row) {
    double value = column.column().get(row);
    ClockStyle style = column.field().clock();
    if (style == null) {
      StampUnit unit = StampSeconds.epochUnit(value);
      StampUnit stated = column.label().timeUnit();
      boolean epoch =
          unit != null
              && (stated == null || stated == unit)
              && StampSeconds.typicalStep(column.firstPresent(1024)) * unit.seconds() < ELAPSED_S;
      return unit != null && epoch
          ? Optional.of(new WallClock(value * unit.seconds(), false))
          : Optional.empty();
    }
    if (Double.isNaN(value) || !style.hasTime() || style.wrapS() == ClockScanner.HOUR_S) {
      return Optional.empty();
    }
    boolean local = !Double.isNaN(style.offsetS());
    if (style.hasDate()) {
      return Optional.of(new WallClock(value + (local ? style.offsetS() : 0), local));
    }
    double dateS = dateS(times, row);
    return value < ELAPSED_S && dateS == 0
        ? Optional.empty()
        : Optional.of(new WallClock(dateS + value, local));
  }

  /** Midnight of the date in a column of its own, or 0. */
  private static double dateS(List<Values> times, long row) {
    for (Values column : times) {
      ClockStyle style = column.field().clock();
      double value = column.column().get(row);
      if (style != null && !style.hasTime() && value > 0) return value;
    }
    return 0;
  }

  /** The date and time at a time of the table's clock; {@code zone} turns UTC into local time. */
  public Optional<LocalDateTime> at(double timeS, ZoneId zone) {
    double seconds = zeroS + timeS;
    if (!(Math.abs(seconds) < LATEST_S)) return Optional.empty();
    Instant instant = Instant.ofEpochMilli(Math.round(1000 * seconds));
    return Optional.of(LocalDateTime.ofInstant(instant, local ? ZoneOffset.UTC : zone));
  }
}

package org.seismoj.activity;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.seismoj.signal.TimeRanges;

/**
 * Which times of a recording are night; all others are day.
 *
 * @param known false if there is neither a clock nor a diary: then no time is day or night
 */
public record DayNight(TimeRanges nights, boolean known) {
  public static final DayNight UNKNOWN = new DayNight(TimeRanges.NONE, false);

  /** From the nights of a diary. */
  public static DayNight of(TimeRanges nights) {
    return new DayNight(nights, true);
  }

  /** The same clock hours in each night; {@link #UNKNOWN} without a start. */
  public static DayNight of(NightHours hours, @Nullable LocalDateTime start, double durationS) {
    return start == null ? UNKNOWN : of(hours.within(start.toLocalTime(), durationS));
  }

  public boolean isIn(Period period, double timeS) {
    return known && nights.contains(timeS) == (period == Period.NIGHT);
  }

  /** {@code day}, {@code night}, or empty. */
  public String keyAt(double timeS) {
    if (!known) return "";
    return (nights.contains(timeS) ? Period.NIGHT : Period.DAY).key();
  }
}

package org.seismoj.stats;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Arithmetic on the 24-hour clock. */
public final class ClockHours {
  public static final int PER_DAY = 24;
  static final double RADIANS_PER_HOUR = 2 * Math.PI / PER_DAY;

  private ClockHours() {}

  /** The clock hour of a time, with its fraction; 0 if the time is unknown. */
  public static double of(@Nullable LocalDateTime time) {
    return time == null ? 0 : time.toLocalTime().toNanoOfDay() / 3.6e12;
  }

  /** The same hour from 0 up to, but not including, 24. */
  public static double wrap(double hour) {
    return (hour % PER_DAY + PER_DAY) % PER_DAY;
  }

  /** The shorter way from one hour to another, from −12 to 12. */
  static double between(double from, double to) {
    return Math.IEEEremainder(to - from, PER_DAY);
  }
}

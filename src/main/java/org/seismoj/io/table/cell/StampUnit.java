package org.seismoj.io.table.cell;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A unit of a time column. */
public enum StampUnit {
  SECONDS(1, "s", "sec", "secs", "second", "seconds", "sek", "sekunden"),
  MILLISECONDS(
      1e-3,
      "ms",
      "msec",
      "msecs",
      "millis",
      "millisec",
      "millisecs",
      "millisecond",
      "milliseconds"),
  MICROSECONDS(
      1e-6,
      "us",
      "µs",
      "μs",
      "usec",
      "micros",
      "µsec",
      "microsec",
      "microsecs",
      "microsecond",
      "microseconds"),
  NANOSECONDS(1e-9, "ns", "nsec", "nanos", "nanosecond", "nanoseconds"),
  MINUTES(60, "min", "mins", "minutes"),
  HOURS(3600, "h", "hr", "hrs", "hours");

  /** The units that are tried where a file states none. */
  public static final List<StampUnit> USUAL =
      List.of(SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS);

  private final double seconds;
  private final String spellings;

  StampUnit(double seconds, String... spellings) {
    this.seconds = seconds;
    this.spellings = "|" + String.join("|", spellings) + "|";
  }

  public static @Nullable StampUnit named(String text) {
    String wanted = "|" + text.toLowerCase(Locale.ROOT) + "|";
    return Stream.of(values())
        .filter(unit -> unit.spellings.contains(wanted))
        .findFirst()
        .orElse(null);
  }

  public double seconds() {
    return seconds;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

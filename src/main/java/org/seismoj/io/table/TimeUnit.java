package org.seismoj.io.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A unit of a time column. */
enum TimeUnit {
  SECONDS(1, "s", "sec", "secs", "second", "seconds", "sek", "sekunden"),
  MILLISECONDS(1e-3, "ms", "msec", "msecs", "millis", "millisecond", "milliseconds"),
  MICROSECONDS(1e-6, "us", "µs", "μs", "usec", "micros", "microsecond", "microseconds"),
  NANOSECONDS(1e-9, "ns", "nsec", "nanos", "nanosecond", "nanoseconds"),
  MINUTES(60, "min", "minutes"),
  HOURS(3600, "h", "hours");

  /** The units that are tried where a file states none. */
  static final List<TimeUnit> USUAL = List.of(SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS);

  private final double seconds;
  private final String spellings;

  TimeUnit(double seconds, String... spellings) {
    this.seconds = seconds;
    this.spellings = "|" + String.join("|", spellings) + "|";
  }

  static @Nullable TimeUnit named(String text) {
    String wanted = "|" + text.toLowerCase(Locale.ROOT) + "|";
    return Stream.of(values())
        .filter(unit -> unit.spellings.contains(wanted))
        .findFirst()
        .orElse(null);
  }

  double seconds() {
    return seconds;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.seismoj.io.table.cell;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A unit of a time column. */
public enum StampUnit {
  SECONDS(1, "s|secs?|seconds?|sek|sekunden"),
  MILLISECONDS(1e-3, "ms|msecs?|millis|millisecs?|milliseconds?"),
  MICROSECONDS(1e-6, "[uµμ]s|[uµ]sec|micros|microsecs?|microseconds?"),
  NANOSECONDS(1e-9, "ns|nsec|nanos|nanoseconds?"),
  MINUTES(60, "mins?|minutes"),
  HOURS(3600, "h|hrs?|hours");

  /** The units that are tried where a file states none. */
  public static final List<StampUnit> USUAL =
      List.of(SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS);

  private final double seconds;
  private final Pattern spellings;

  StampUnit(double seconds, String spellings) {
    this.seconds = seconds;
    this.spellings = Pattern.compile(spellings);
  }

  public static @Nullable StampUnit named(String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(unit -> unit.spellings.matcher(wanted).matches())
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

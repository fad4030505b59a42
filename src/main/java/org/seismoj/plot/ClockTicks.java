package org.seismoj.plot;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Ticks at round times of the clock, where midnight reads as its date; or, if {@code start} is
 * null, at round times since the recording began.
 */
public record ClockTicks(@Nullable LocalDateTime start) implements Ticks {
  private static final int HOUR_S = 3600;
  private static final int DAY_S = 24 * HOUR_S;
  private static final int[] STEPS_S = {
    10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200
  };

  @Override
  public List<Tick> between(double fromS, double toS, double room) {
    double stepS = step((toS - fromS) / room);
    double offsetS = offsetS();
    return Ticks.every(stepS, fromS + offsetS, toS + offsetS, timeS -> label(timeS, stepS)).stream()
        .map(tick -> new Tick(tick.value() - offsetS, tick.label()))
        .toList();
  }

  /** A time in the recording, to the second. */
  public String time(double timeS) {
    return digits(start == null ? timeS : (timeS + offsetS()) % DAY_S, 1);
  }

  /** An hour of the clock, such as {@code 03:15}; empty for NaN. */
  public static String hour(double hour) {
    if (Double.isNaN(hour)) return "";
    return digits(Math.floorMod(60 * Math.round(60 * hour), DAY_S), 60);
  }

  private double offsetS() {
    return start == null ? 0 : start.toLocalTime().toNanoOfDay() / 1e9;
  }

  private static double step(double leastS) {
    if (leastS <= 5) return Ticks.roundStep(leastS);
    for (int stepS : STEPS_S) {
      if (stepS >= leastS) return stepS;
    }
    return DAY_S * Math.ceil(leastS / DAY_S);
  }

  private String label(double timeS, double stepS) {
    if (start == null) {
      if (stepS >= HOUR_S) return Math.round(timeS / HOUR_S) + " h";
      return digits(timeS, Math.min(stepS, 1)); // Its seconds tell it from a clock's time.
    }
    long day = (long) Math.floor((timeS + stepS / 2) / DAY_S);
    double ofDayS = timeS - day * DAY_S;
    if (ofDayS >= stepS / 2) return digits(ofDayS, stepS);
    // A start that was given without a date has the epoch's.
    if (start.toLocalDate().equals(LocalDate.EPOCH)) return "day " + (day + 1);
    return DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH).format(start.plusDays(day));
  }

  /** Hours and minutes, and as much of the seconds as a step needs. */
  private static String digits(double timeS, double stepS) {
    long ms = Math.round(1000 * timeS);
    String text =
        String.format(
            Locale.ROOT,
            "%02d:%02d:%02d.%03d",
            ms / 3_600_000,
            ms / 60_000 % 60,
            ms / 1000 % 60,
            ms % 1000);
    int cut = stepS >= 60 ? 7 : stepS >= 1 ? 4 : stepS >= 0.1 ? 2 : stepS >= 0.01 ? 1 : 0;
    return text.substring(0, text.length() - cut);
  }
}

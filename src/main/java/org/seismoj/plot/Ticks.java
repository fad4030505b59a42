package org.seismoj.plot;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Numbers;

/** Round places on an axis, and their labels. */
public final class Ticks {
  /** A place on an axis. */
  public record Tick(double value, String label) {}

  private static final double HOUR_S = 3600;
  private static final double DAY_S = 24 * HOUR_S;
  private static final double[] CLOCK_STEPS_S = {
    10,
    15,
    30,
    60,
    120,
    300,
    600,
    900,
    1800,
    HOUR_S,
    2 * HOUR_S,
    3 * HOUR_S,
    6 * HOUR_S,
    12 * HOUR_S
  };

  /** Up to this length, a recording's times read best as plain seconds. */
  private static final double LONGEST_IN_SECONDS = 600;

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  private Ticks() {}

  /** Multiples of 1, 2 or 5 times a power of ten, at least {@code apartPx} apart. */
  public static List<Tick> decimal(PixelScale scale, double apartPx) {
    double step = decimalStep(apartPx * scale.perPx());
    return every(step, 0, scale, value -> Numbers.fixed(value, decimals(step)));
  }

  /**
   * Times: seconds in a short recording; else clock times, or hours since its start if {@code
   * start} is null.
   */
  public static List<Tick> times(
      PixelScale scale, double apartPx, double durationS, @Nullable LocalDateTime start) {
    double leastS = apartPx * scale.perPx();
    if (durationS <= LONGEST_IN_SECONDS) {
      return decimal(scale, apartPx).stream()
          .map(tick -> new Tick(tick.value(), tick.label() + " s"))
          .toList();
    }
    double stepS = leastS <= 5 ? decimalStep(leastS) : clockStep(leastS);
    double offsetS = start == null ? 0 : start.toLocalTime().toNanoOfDay() / 1e9;
    return every(stepS, offsetS, scale, timeS -> label(timeS + offsetS, stepS, start));
  }

  /** A time as the axis gives it, to the second. */
  public static String time(double timeS, double durationS, @Nullable LocalDateTime start) {
    if (durationS <= LONGEST_IN_SECONDS) return Numbers.fixed(timeS, 1) + " s";
    if (start == null) return hours(timeS, 1);
    return hours((timeS + start.toLocalTime().toNanoOfDay() / 1e9) % DAY_S, 1);
  }

  private static String label(double timeS, double stepS, @Nullable LocalDateTime start) {
    if (start == null) return hours(timeS, Math.min(stepS, 1));
    long day = (long) Math.floor((timeS + stepS / 2) / DAY_S);
    double ofDayS = timeS - day * DAY_S;
    return ofDayS < stepS / 2 ? DATE.format(start.plusDays(day)) : hours(ofDayS, stepS);
  }

  private static String hours(double timeS, double stepS) {
    long ms = Math.round(1000 * timeS);
    String text = String.format(Locale.ROOT, "%02d:%02d", ms / 3_600_000, ms / 60_000 % 60);
    if (stepS >= 60) return text;
    text += String.format(Locale.ROOT, ":%02d.%03d", ms / 1000 % 60, ms % 1000);
    return text.substring(0, text.length() - (stepS >= 1 ? 4 : 3 - Math.min(3, decimals(stepS))));
  }

  private static List<Tick> every(
      double step, double offset, PixelScale scale, DoubleFunction<String> label) {
    var ticks = new ArrayList<Tick>();
    long last = (long) Math.floor((scale.to() + offset) / step + 1e-9);
    for (long i = (long) Math.ceil((scale.from() + offset) / step - 1e-9); i <= last; i++) {
      ticks.add(new Tick(i * step - offset, label.apply(i * step - offset)));
    }
    return ticks;
  }

  private static double clockStep(double leastS) {
    return Arrays.stream(CLOCK_STEPS_S)
        .filter(step -> step >= leastS)
        .findFirst()
        .orElseGet(() -> DAY_S * Math.ceil(leastS / DAY_S));
  }

  /** The least of 1, 2 or 5 times a power of ten that reaches {@code least}. */
  public static double decimalStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  private static int decimals(double step) {
    return (int) Math.max(0, Math.min(9, -Math.floor(Math.log10(step) + 1e-9)));
  }
}

package org.seismoj.io;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A diary's cell: a date, a time of day, or both, as people write them.
 *
 * @param timeS seconds from midnight, up to 24:00; NaN if the cell has only a date
 */
record DiaryMoment(@Nullable LocalDate date, double timeS) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:(?<first>\\d{1,4})(?<mark>[-/.])(?<second>\\d\\d?)\\k<mark>(?<third>\\d{1,4})(?:[T,\\h]+|$))?"
              + "(?:(?<hour>\\d\\d?)(?::(?<minute>[0-5]\\d)(?::(?<secs>[0-5]\\d)(?:[.,]\\d+)?)?)?\\h*(?:(?<half>[ap])\\.?m\\.?)?)?");

  /**
   * Empty if the cell is none.
   *
   * @param dayFirst how to read 01/02/2025; with points, the day always comes first
   */
  static Optional<DiaryMoment> of(String cell, boolean dayFirst) {
    Matcher form = FORM.matcher(cell);
    if (cell.isEmpty() || !form.matches()) return Optional.empty();
    try {
      return Optional.of(new DiaryMoment(dateOf(form, dayFirst), timeOf(form)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static @Nullable LocalDate dateOf(Matcher form, boolean dayFirst) {
    if (form.group("mark") == null) return null;
    int first = number(form, "first");
    int second = number(form, "second");
    int third = number(form, "third");
    if (first > 31) return LocalDate.of(first < 100 ? 2000 + first : first, second, third);
    int year = third < 100 ? 2000 + third : third;
    return dayFirst || ".".equals(form.group("mark"))
        ? LocalDate.of(year, second, first)
        : LocalDate.of(year, first, second);
  }

  private static double timeOf(Matcher form) {
    if (form.group("hour") == null) return Double.NaN;
    int hour = number(form, "hour");
    String half = form.group("half");
    if (half == null ? form.group("minute") == null : hour > 12) {
      throw new DateTimeException("no time");
    }
    if (half != null) hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    int timeS = 3600 * hour + 60 * number(form, "minute") + number(form, "secs");
    if (timeS > 24 * 3600) throw new DateTimeException("no time");
    return timeS;
  }

  private static int number(Matcher form, String group) {
    return Integer.parseInt(Objects.requireNonNullElse(form.group(group), "0"));
  }
}

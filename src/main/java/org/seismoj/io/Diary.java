package org.seismoj.io;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.table.TextTable;
import org.seismoj.io.table.TextTable.Row;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.TimeRanges.Range;

/**
 * The nights that a wearer's diary tells. A diary is a table of periods with the columns {@code
 * from} and {@code to} (clock times, with or without dates) or {@code from_s} and {@code to_s}.
 * With a column {@code activity}, only the rows that name sleep count; without it, all do.
 *
 * @param nights in seconds from the recording's start, and cut to its length
 */
public record Diary(TimeRanges nights, List<String> warnings) {
  private static final double DAY_S = 86_400;
  private static final List<String> NIGHT_WORDS =
      List.of("night", "sleep", "asleep", "sleeping", "bed", "in bed");
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT);
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("[uuuu-M-d][d.M.uuuu]", Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  /**
   * Reads a diary for a recording that begins at {@code start} on the clock.
   *
   * @throws InputException if it cannot be read, names no night, or needs the missing {@code start}
   */
  public static Diary read(Path file, @Nullable LocalDateTime start, double durationS) {
    Sheet sheet = Sheet.of(TextTable.read(file));
    List<Row> rows = sheet.nightRows();
    List<Range> periods = sheet.periods(rows, start, durationS);
    var warnings = new ArrayList<String>();
    var inside = new ArrayList<Range>();
    for (int i = 0; i < rows.size(); i++) {
      Range period = periods.get(i);
      if (!(period.fromS() < period.toS())) {
        throw sheet.table.fault(rows.get(i), "the period does not end after it begins");
      }
      if (overlapS(period, durationS) > 0) {
        inside.add(new Range(Math.max(0, period.fromS()), Math.min(durationS, period.toS())));
      } else {
        warnings.add(
            sheet.table.fault(rows.get(i), "this night lies outside the recording.").getMessage());
      }
    }
    TimeRanges nights = TimeRanges.of(inside);
    if (longestDayS(nights, durationS) > DAY_S) {
      warnings.add(
          file.getFileName()
              + " leaves more than 24 h without a night; all of that counts as day.");
    }
    return new Diary(nights, List.copyOf(warnings));
  }

  private static double overlapS(Range period, double durationS) {
    return Math.max(0, Math.min(durationS, period.toS()) - Math.max(0, period.fromS()));
  }

  private static double longestDayS(TimeRanges nights, double durationS) {
    double longestS = 0;
    double wakingS = 0;
    for (Range night : nights.ranges()) {
      longestS = Math.max(longestS, night.fromS() - wakingS);
      wakingS = night.toS();
    }
    return Math.max(longestS, durationS - wakingS);
  }

  /** A diary's table, with where its columns are. */
  private record Sheet(TextTable table, Row header, int from, int to) {
    static Sheet of(TextTable table) {
      for (Row row : table.rows()) {
        for (List<String> names :
            List.of(List.of("from", "to"), List.of("start", "end"), List.of("from_s", "to_s"))) {
          var sheet = new Sheet(table, row, row.indexOf(names.get(0)), row.indexOf(names.get(1)));
          if (sheet.from >= 0 && sheet.to >= 0) return sheet;
        }
      }
      throw InputException.in(
          table.file(), "a diary needs the columns from and to, or from_s and to_s");
    }

    List<Row> nightRows() {
      int label =
          Stream.of("activity", "period", "label")
              .mapToInt(header::indexOf)
              .filter(column -> column >= 0)
              .findFirst()
              .orElse(-1);
      List<Row> rows =
          table.rows().stream()
              .filter(row -> row.line() > header.line())
              .filter(
                  row ->
                      label < 0 || NIGHT_WORDS.contains(row.cell(label).toLowerCase(Locale.ROOT)))
              .toList();
      if (rows.isEmpty()) {
        throw InputException.in(
            table.file(),
            "has no night; a night is a row whose activity is one of: "
                + String.join(", ", NIGHT_WORDS));
      }
      if (label < 0 && header.cells().size() > 2 && rows.stream().anyMatch(Sheet::namesNight)) {
        throw table.fault(header, "name the column that tells sleep from other periods: activity");
      }
      return rows;
    }

    private static boolean namesNight(Row row) {
      return row.cells().stream()
          .anyMatch(cell -> NIGHT_WORDS.contains(cell.toLowerCase(Locale.ROOT)));
    }

    List<Range> periods(List<Row> rows, @Nullable LocalDateTime start, double durationS) {
      if (header.indexOf("from_s") == from) {
        return rows.stream().map(row -> new Range(seconds(row, from), seconds(row, to))).toList();
      }
      if (start == null) {
        throw InputException.in(
            table.file(),
            "has clock times, but the recording has none; give start, or use from_s and to_s");
      }
      // Without dates, the diary may begin with the night in which the recording does.
      List<Range> later = onTheClock(rows, start, 0);
      List<Range> earlier = onTheClock(rows, start, -DAY_S);
      return coveredS(earlier, durationS) > coveredS(later, durationS) ? earlier : later;
    }

    private static double coveredS(List<Range> periods, double durationS) {
      return periods.stream().mapToDouble(period -> overlapS(period, durationS)).sum();
    }

    private List<Range> onTheClock(List<Row> rows, LocalDateTime start, double notBeforeS) {
      var periods = new ArrayList<Range>();
      double lastS = notBeforeS;
      for (Row row : rows) {
        double fromS = moment(row, from, start, lastS);
        lastS = moment(row, to, start, fromS);
        periods.add(new Range(fromS, lastS));
      }
      return periods;
    }

    private double seconds(Row row, int column) {
      double seconds = row.number(column);
      if (Double.isNaN(seconds)) {
        throw table.fault(row, "\"" + row.cell(column) + "\" is not a number of seconds");
      }
      return seconds;
    }

    /**
     * A cell's time in the recording. Without a date, it is the first such from {@code notBeforeS}
     * on.
     */
    private double moment(Row row, int column, LocalDateTime start, double notBeforeS) {
      String[] parts = row.cell(column).split("T|\\s+", 2);
      try {
        String clock = parts[parts.length - 1];
        boolean dayEnd = clock.matches("24:00(:00)?");
        LocalTime time = dayEnd ? LocalTime.MIDNIGHT : LocalTime.parse(clock, CLOCK);
        LocalDate date =
            parts.length == 2
                ? LocalDate.parse(parts[0], DATE).plusDays(dayEnd ? 1 : 0)
                : start.toLocalDate();
        double timeS = Duration.between(start, date.atTime(time)).toMillis() / 1000.0;
        return parts.length == 2
            ? timeS
            : timeS + DAY_S * Math.ceil((notBeforeS - timeS) / DAY_S - 1e-9);
      } catch (DateTimeParseException e) {
        throw table.fault(
            row, "\"" + row.cell(column) + "\" is not a time such as 23:10 or 2025-01-06 23:10");
      }
    }
  }
}

package org.seismoj.io;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Words;
import org.seismoj.io.table.TextTable;
import org.seismoj.io.table.TextTable.Row;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.TimeRanges.Range;

/**
 * The nights that a wearer's diary tells. A diary is a table of periods with the columns {@code
 * from} and {@code to} (clock times, with or without dates) or {@code from_s} and {@code to_s}.
 * With a column {@code activity}, only the rows that name sleep count; without it, all do. A column
 * of dates tells the day of {@code from}, and a second one that of {@code to}.
 *
 * @param nights in seconds from the recording's start, and cut to its length
 */
public record Diary(TimeRanges nights, List<String> warnings) {
  private static final double DAY_S = 86_400;
  private static final List<String> NIGHT_WORDS =
      List.of("night", "sleep", "asleep", "sleeping", "bed", "in bed");

  /**
   * Reads a diary for a recording that begins at {@code start} on the clock.
   *
   * @throws InputException if it cannot be read, names no night, or needs the missing {@code start}
   */
  public static Diary read(Path file, @Nullable LocalDateTime start, double durationS) {
    Sheet sheet = Sheet.of(TextTable.read(file));
    List<Row> rows = sheet.nightRows();
    var warnings = new ArrayList<String>();
    List<Range> periods = sheet.periods(rows, start, durationS, warnings);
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
              .filter(row -> label < 0 || NIGHT_WORDS.contains(Words.of(row.cell(label))))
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
      return row.cells().stream().anyMatch(cell -> NIGHT_WORDS.contains(Words.of(cell)));
    }

    List<Range> periods(
        List<Row> rows, @Nullable LocalDateTime start, double durationS, List<String> warnings) {
      if (header.indexOf("from_s") == from) {
        return rows.stream().map(row -> new Range(seconds(row, from), seconds(row, to))).toList();
      }
      if (start == null) {
        throw InputException.in(
            table.file(),
            "has clock times, but the recording has none; give start, or use from_s and to_s");
      }
      List<Integer> dates = dateColumns(rows);
      if (!dates.isEmpty() && start.toLocalDate().equals(LocalDate.EPOCH)) {
        warnings.add(
            "The recording has no date, so the diary's nights were taken to follow each other; start gives one.");
        dates = List.of();
      }
      // The reading that fits the recording best counts: the day or the month first and, without
      // dates, beginning with the night in which the recording does.
      var readings = new ArrayList<List<Range>>();
      var faults = new ArrayList<InputException>();
      for (double notBeforeS : new double[] {0, -DAY_S}) {
        for (boolean dayFirst : new boolean[] {true, false}) {
          try {
            readings.add(new OnTheClock(this, dates, start, dayFirst).periods(rows, notBeforeS));
          } catch (InputException e) {
            faults.add(e);
          }
        }
      }
      return readings.stream()
          .reduce(
              (best, next) -> coveredS(next, durationS) > coveredS(best, durationS) ? next : best)
          .orElseThrow(() -> faults.get(0));
    }

    /** Known by their names or their cells. */
    private List<Integer> dateColumns(List<Row> rows) {
      return IntStream.range(0, header.cells().size())
          .filter(column -> column != from && column != to)
          .filter(
              column ->
                  Words.of(header.cell(column)).matches("(.* )?(date|datum)( .*)?")
                      || rows.get(0).cell(column).matches("\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}"))
          .boxed()
          .toList();
    }

    private static double coveredS(List<Range> periods, double durationS) {
      return periods.stream().mapToDouble(period -> overlapS(period, durationS)).sum();
    }

    private double seconds(Row row, int column) {
      double seconds = row.number(column);
      if (Double.isNaN(seconds)) {
        throw table.fault(row, "\"" + row.cell(column) + "\" is not a number of seconds");
      }
      return seconds;
    }
  }

  /** One way to read a diary's clock times as seconds from the recording's start. */
  private record OnTheClock(
      Sheet sheet, List<Integer> dates, LocalDateTime start, boolean dayFirst) {
    List<Range> periods(List<Row> rows, double notBeforeS) {
      var periods = new ArrayList<Range>();
      double lastS = notBeforeS;
      for (Row row : rows) {
        double fromS = timeS(row, sheet.from, dateIn(row, 0), lastS);
        lastS = timeS(row, sheet.to, dateIn(row, 1), fromS);
        periods.add(new Range(fromS, lastS));
      }
      return periods;
    }

    private Optional<LocalDate> dateIn(Row row, int which) {
      String cell = row.cell(which < dates.size() ? dates.get(which) : -1);
      Optional<LocalDate> date = DiaryMoment.of(cell, dayFirst).map(DiaryMoment::date);
      if (date.isPresent() || cell.isEmpty()) return date;
      throw sheet.table.fault(row, "\"" + cell + "\" is not a date such as 2025-01-06");
    }

    /** Without a date, it is the first such time from {@code notBeforeS} on. */
    private double timeS(Row row, int column, Optional<LocalDate> ofRow, double notBeforeS) {
      String cause = "\"" + row.cell(column) + "\" is not a time such as 23:10 or 2025-01-06 23:10";
      DiaryMoment moment =
          DiaryMoment.of(row.cell(column), dayFirst)
              .filter(found -> found.timeS() >= 0)
              .orElseThrow(() -> sheet.table.fault(row, cause));
      Optional<LocalDate> date = Optional.ofNullable(moment.date()).or(() -> ofRow);
      LocalDateTime midnight = date.orElse(start.toLocalDate()).atStartOfDay();
      double timeS = Duration.between(start, midnight).toMillis() / 1000.0 + moment.timeS();
      return date.isPresent()
          ? timeS
          : timeS + DAY_S * Math.ceil((notBeforeS - timeS) / DAY_S - 1e-9);
    }
  }
}

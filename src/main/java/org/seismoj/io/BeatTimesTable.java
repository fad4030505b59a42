package org.seismoj.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.base.Words;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.table.TextTable;
import org.seismoj.io.table.TextTable.Row;
import org.seismoj.io.table.cell.Cells;
import org.seismoj.io.wfdb.Annotations;

/** Finds the column of beat times in a text table, and its unit. */
final class BeatTimesTable {
  /** The usual interval of a heart that beats 30 to 240 times a minute. */
  private static final double SHORTEST_S = 0.25;

  private static final double LONGEST_S = 2;

  private static final Pattern SECONDS = Words.anyOf("s|secs?|seconds?");
  private static final Pattern MILLISECONDS = Words.anyOf("ms|msecs?|millis|milliseconds?");
  private static final Pattern SAMPLES = Words.anyOf("samples?|index|indices|idx");
  private static final Pattern TIME = Words.anyOf("t|times?|timestamps?");
  private static final Pattern BEAT = Words.anyOf("r|r?peaks?|qrs");
  private static final Pattern INTERVAL = Words.anyOf("rri?|r r|nn|ibi|intervals?");
  private static final String ADVICE = "name its column time_s, time_ms or sample in a first line";

  private final TextTable table;
  private final double listedRateHz;
  private final double ecgRateHz;
  private final Row header;
  private final List<Row> rows;

  /** Takes a table whose sample numbers have {@code listedRateHz}, or NaN if no index lists it. */
  BeatTimesTable(Path file, double listedRateHz, double ecgRateHz) {
    this.table = TextTable.read(file);
    this.listedRateHz = listedRateHz;
    this.ecgRateHz = ecgRateHz;
    List<Row> all = splitAtSpaces(table.rows());
    Row typical = typicalOf(all);
    int numeric =
        IntStream.range(0, typical.cells().size())
            .filter(i -> !Double.isNaN(typical.number(i)))
            .findFirst()
            .orElseThrow(
                () -> InputException.in(file, "has no column of beat times or sample numbers"));
    int first = 0;
    while (Double.isNaN(all.get(first).number(numeric))) first++;
    // A row that cannot be read must not pass for the header, and hide the real one.
    for (int row = first; row > 0; row--) {
      if (namesUnit(wordsOf(all.get(row - 1).cell(numeric)))) {
        first = row;
        break;
      }
    }
    // Nor may an error in place of the first beat.
    while (first > 0 && Cells.isError(all.get(first - 1).cell(numeric))) first--;
    this.header = first == 0 ? new Row(0, List.of()) : all.get(first - 1);
    this.rows = beatsAmong(all.subList(first, all.size()));
  }

  double[] timesS() {
    int column = Double.isNaN(listedRateHz) ? timeColumn() : 0;
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      Row row = rows.get(i);
      values[i] = row.number(column);
      if (Double.isNaN(values[i])) {
        throw table.fault(
            row, Fields.quote(row.cell(column)) + " is not a time or a sample number");
      }
      if (i > 0 && values[i] < values[i - 1]) {
        throw table.fault(
            row, "the times go back. Are these intervals, or the beats of two recordings?");
      }
    }
    double perS =
        Double.isNaN(listedRateHz) ? unitsPerSecond(nameOf(column), values) : listedRateHz;
    return Arrays.stream(values).map(value -> value / perS).toArray();
  }

  /** The first of the columns whose name says the most; one that numbers the rows comes last. */
  private int timeColumn() {
    int best = -1;
    int bestMerit = -1;
    Row typical = typicalOf(rows);
    for (int column = 0; column < typical.cells().size(); column++) {
      String name = nameOf(column);
      if (Double.isNaN(typical.number(column)) || INTERVAL.matcher(name).find()) continue;
      int merit =
          (countsRows(column) ? 0 : 2)
              + (TIME.matcher(name).find() || BEAT.matcher(name).find() ? 4 : 0)
              + (namesUnit(name) ? 1 : 0);
      if (merit > bestMerit) {
        best = column;
        bestMerit = merit;
      }
    }
    if (best < 0) {
      throw InputException.in(table.file(), "has intervals but no beat times; add a column time_s");
    }
    return best;
  }

  private boolean countsRows(int column) {
    Row first = rows.get(0);
    Row last = rows.get(rows.size() - 1);
    // Rows other than beats may have been left out, so lines are counted.
    return last.number(column) - first.number(column) == last.line() - first.line();
  }

  /** By the column's name; else the only unit that gives a possible heart rate. */
  private double unitsPerSecond(String name, double[] values) {
    if (MILLISECONDS.matcher(name).find()) return 1000;
    if (SECONDS.matcher(name).find()) return 1;
    if (SAMPLES.matcher(name).find()) {
      if (!(ecgRateHz > 0)) {
        throw InputException.in(
            table.file(), "has sample numbers, but there is no ECG to give their rate");
      }
      return ecgRateHz;
    }
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    double usual = steps.length == 0 ? Double.NaN : steps[steps.length / 2];
    // Whole seconds are no beat times; they are what a decimal comma taken for a separator leaves.
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    double[] possible =
        DoubleStream.of(whole ? Double.NaN : 1, 1000, ecgRateHz)
            .distinct()
            .filter(perS -> usual / perS >= SHORTEST_S && usual / perS <= LONGEST_S)
            .toArray();
    if (possible.length != 1) {
      throw InputException.in(
          table.file(),
          "does not say whether it has seconds, milliseconds or sample numbers; " + ADVICE);
    }
    return possible[0];
  }

  private String nameOf(int column) {
    return wordsOf(header.cell(column));
  }

  private static String wordsOf(String name) {
    return Words.of(name.replaceAll("\\d", " "));
  }

  private static boolean namesUnit(String name) {
    return Stream.of(SECONDS, MILLISECONDS, SAMPLES).anyMatch(unit -> unit.matcher(name).find());
  }

  /** A row that is likely to lie below any title and above any total. */
  private static Row typicalOf(List<Row> rows) {
    return rows.isEmpty() ? new Row(0, List.of()) : rows.get(rows.size() * 3 / 4);
  }

  /** Without the rows that a column of WFDB's symbols marks as something else. */
  private static List<Row> beatsAmong(List<Row> rows) {
    for (int i = 0; i < rows.get(0).cells().size(); i++) {
      int column = i;
      if (rows.stream().anyMatch(row -> Annotations.isBeat(row.cell(column)))) {
        return rows.stream().filter(row -> !Annotations.isOtherThanBeat(row.cell(column))).toList();
      }
    }
    return rows;
  }

  /** Columns that are lined up with spaces, as WFDB's rdann prints them, arrive as one cell. */
  private static List<Row> splitAtSpaces(List<Row> rows) {
    if (rows.isEmpty() || !rows.get(rows.size() - 1).cell(0).matches(".*\\d +\\S.*")) return rows;
    if (rows.stream()
        .anyMatch(row -> !Double.isNaN(row.number(0)) || !Double.isNaN(row.number(1)))) {
      return rows;
    }
    return rows.stream()
        .map(row -> new Row(row.line(), List.of(row.cell(0).split(" +(?![#(\\[ ])", -1))))
        .toList();
  }
}

package org.seismoj.io.table.header;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seismoj.io.table.cell.Cells;
import org.seismoj.io.table.cell.Dialect;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.io.table.source.TableSource;

/**
 * A table's first lines, told apart: titles and comments, the names, the units, and the first rows
 * of values.
 *
 * @param names a cell for each column; none if the table has no header
 * @param lines how many lines stand above the rows
 * @param numberLines those of them that hold only numbers, such as counts of samples
 */
record Preamble(
    List<PreambleLine> titles,
    List<String> names,
    List<String> units,
    int lines,
    List<PreambleLine> rows,
    List<Integer> numberLines) {
  /** So many rows of values in a row are the table, and not numbers in its title. */
  private static final int RUN = 5;

  /** How many rows are looked at to learn what the columns hold. */
  private static final int SAMPLE_ROWS = 100;

  /** A number in a header lies this many times the samples' range away from them. */
  private static final int FAR = 20;

  /** Above that of a line that looks like a header in every way. */
  private static final int BEST_MERIT = 17;

  private static final Pattern NAMES_KEY =
      Pattern.compile(
          "(?i)((channel|column|signal)[ _]?(name|title|label)?s?|(name|title|label)s) ?[:=]");

  private static final Pattern RATE =
      Pattern.compile(
          "(?i)\\b(?:sampl\\w*[ _]?(?:rate|freq\\w*)|fs|abtast\\w+)[\\s_(\\[]*(k?hz)?[\\s)\\]\":=,;]*"
              + "(\\d+(?:[.,]\\d+)?)\\s*(k?hz)?");

  /**
   * Tells the lines apart.
   *
   * @throws InputException if there are no rows of values
   */
  static Preamble of(List<String> text, Dialect dialect, TableSource source) {
    var lines = new ArrayList<PreambleLine>();
    for (int i = 0; i < text.size(); i++) {
      if (i == 0 && Dialect.SEPARATOR_LINE.matcher(text.get(0)).matches()) continue;
      PreambleLine line = PreambleLine.of(i + 1, text.get(i), dialect);
      if (line.cells().size() > TableLimits.COLUMNS && !line.comment()) {
        String cause = "has over {} columns, which is the limit; each sample needs a row";
        throw source.fault(i + 1L, cause, TableLimits.COLUMNS);
      }
      if (!line.cells().isEmpty()) lines.add(line);
    }
    int[] columns = valueColumns(lines);
    int first = firstRow(lines, columns);
    if (first < 0) {
      throw source.fault(
          text.size() < TableLimits.TITLE_LINES
              ? "has no samples"
              : "has no rows of numbers in its first " + TableLimits.TITLE_LINES + " lines");
    }
    int header = headerAbove(lines, first, columns);
    int end = header < 0 ? first : header + 1;
    PreambleLine units = null;
    for (; end < first && !hasValue(lines.get(end), columns); end++) {
      if (isUnits(lines.get(end), columns)) units = lines.get(end);
    }
    List<PreambleLine> rows =
        lines.stream().skip(first).filter(line -> isRow(line, columns)).limit(SAMPLE_ROWS).toList();
    var numberLines = new ArrayList<Integer>();
    while (end + numberLines.size() >= first && standsApart(rows, columns)) {
      numberLines.add(rows.get(0).number());
      rows = rows.subList(1, rows.size());
    }
    int above = end == 0 ? lines.get(0).number() - 1 : lines.get(end - 1).number();
    return new Preamble(
        lines.subList(0, end),
        header < 0 ? List.of() : namesOf(withoutKey(lines.get(header), rows), dialect),
        units == null ? List.of() : withoutKey(units, rows),
        numberLines.stream().reduce(above, Math::max),
        rows,
        numberLines);
  }

  /** Whether the first row has only whole numbers, each far from all later ones in its column. */
  private static boolean standsApart(List<PreambleLine> rows, int[] columns) {
    if (rows.size() < 4 * RUN) return false;
    for (int column : columns) {
      if (rows.get(0).cell(column).isEmpty()) continue;
      double value = rows.get(0).number(column);
      DoubleSummaryStatistics later =
          rows.stream()
              .skip(RUN)
              .mapToDouble(row -> row.number(column))
              .filter(Double::isFinite)
              .summaryStatistics();
      double spread = later.getMax() - later.getMin();
      boolean far = Math.max(value - later.getMax(), later.getMin() - value) > FAR * spread;
      if (!(value > 1 && value == Math.rint(value) && spread > 0 && far)) return false;
    }
    return true;
  }

  /** A key that stands above no column of its own would shift the names by one. */
  private static List<String> withoutKey(PreambleLine line, List<PreambleLine> rows) {
    List<String> cells = line.cells();
    boolean extra =
        line.isKeyed() && rows.stream().allMatch(row -> row.cells().size() < cells.size());
    return extra ? cells.subList(1, cells.size()) : cells;
  }

  /** The rate in a title such as {@code Sampling rate: 500 Hz}, or NaN. */
  double statedRateHz() {
    for (PreambleLine title : titles) {
      Matcher rate = RATE.matcher(title.text());
      if (rate.find() && !rate.group(2).matches("\\d+[.,]000")) {
        boolean kilo =
            "khz".equalsIgnoreCase(rate.group(1)) || "khz".equalsIgnoreCase(rate.group(3));
        return Double.parseDouble(rate.group(2).replace(',', '.')) * (kilo ? 1000 : 1);
      }
    }
    return Double.NaN;
  }

  /** The columns that hold more values than text in the last lines that hold any. */
  private static int[] valueColumns(List<PreambleLine> lines) {
    int[] balance = new int[TableLimits.COLUMNS];
    int seen = 0;
    for (int i = lines.size() - 1; i >= 0 && seen < 4 * RUN; i--) {
      PreambleLine line = lines.get(i);
      if (line.comment() || line.cells().stream().noneMatch(Cells::isValue)) continue;
      seen++;
      for (int c = 0; c < line.cells().size(); c++) {
        balance[c] += Cells.isValue(line.cell(c)) ? 1 : line.hasText(c) ? -1 : 0;
      }
    }
    return IntStream.range(0, balance.length).filter(c -> balance[c] > 0).toArray();
  }

  /** Where the first run of rows starts; in a table too short for one, where the longest does. */
  private static int firstRow(List<PreambleLine> lines, int[] columns) {
    int best = -1;
    int longest = 0;
    int start = 0;
    int run = 0;
    for (int i = 0; i < lines.size() && longest < RUN; i++) {
      if (lines.get(i).comment()) continue;
      run = isRow(lines.get(i), columns) ? run + 1 : 0;
      if (run == 1) start = i;
      if (run > 0 && run >= longest) {
        longest = run;
        best = start;
      }
    }
    return best;
  }

  private static boolean isRow(PreambleLine line, int[] columns) {
    if (line.comment() || columns.length == 0) return false;
    for (int column : columns) {
      if (Cells.isValue(line.cell(column))) return true;
      if (line.hasText(column)) return false;
    }
    return !line.cell(columns[0]).isEmpty() && !ColumnLabel.isUnit(line.cell(columns[0]));
  }

  private static boolean hasValue(PreambleLine line, int[] columns) {
    return !line.comment() && IntStream.of(columns).anyMatch(c -> Cells.isValue(line.cell(c)));
  }

  /** The nearest of the lines that look most like a header, or −1. */
  private static int headerAbove(List<PreambleLine> lines, int first, int[] columns) {
    int best = -1;
    int bestMerit = 0;
    for (int i = first - 1; i >= Math.max(0, first - 4 * RUN); i--) {
      int merit = meritAsHeader(lines.get(i), columns, i == first - 1);
      if (merit > bestMerit) {
        best = i;
        bestMerit = merit;
      }
    }
    return best;
  }

  /**
   * It counts most to span the table, then not to be units, nor to hold values, nor to be a
   * comment.
   */
  private static int meritAsHeader(PreambleLine line, int[] columns, boolean justAbove) {
    long names =
        IntStream.of(columns).filter(line::hasText).mapToObj(line::cell).distinct().count();
    boolean wide = line.cells().size() > columns[columns.length - 1];
    // Channels may be called 1, 2, 3.
    boolean possible =
        line.comment()
            ? names == columns.length
            : 2 * names >= columns.length || (wide && justAbove);
    if (!possible || isRow(line, columns)) return 0;
    boolean numeric =
        line.cells().stream()
            .anyMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)));
    // Among lines with keys, the key tells which holds the names.
    if (wide && !numeric && NAMES_KEY.matcher(line.cell(0)).matches()) {
      return line.cells().size() > columns.length ? BEST_MERIT : 0;
    }
    return 1
        + (wide ? 8 : 0)
        + (isUnits(line, columns) ? 0 : 4)
        + (numeric ? 0 : 2)
        + (line.comment() ? 0 : 1);
  }

  private static boolean isUnits(PreambleLine line, int[] columns) {
    if (line.cell(0).matches("(?i)unit\\w* ?[:=]")) return true;
    List<String> cells =
        IntStream.of(columns).mapToObj(line::cell).filter(c -> !c.isEmpty()).toList();
    return 2 * cells.stream().filter(ColumnLabel::isUnit).count() > cells.size();
  }

  /** Between spaces, a unit in brackets belongs to the name before it. */
  private static List<String> namesOf(List<String> header, Dialect dialect) {
    if (dialect.separator() != ' ') return header;
    var names = new ArrayList<String>();
    for (String cell : header) {
      boolean unit = !names.isEmpty() && (cell.startsWith("(") || cell.startsWith("["));
      names.add(unit ? names.remove(names.size() - 1) + " " + cell : cell);
    }
    return names;
  }
}

package org.seismoj.io.table.header;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.table.cell.Cells;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.cell.DecimalMarks;
import org.seismoj.io.table.cell.Dialect;
import org.seismoj.io.table.cell.NumberScanner;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.io.table.source.TableSource;

/** Works out a table's {@link TableHeader} from its first bytes. */
public final class HeaderReader {
  /** How much of a file is looked at. */
  public static final int BYTES = 4 * TableLimits.LINE_BYTES;

  private static final Pattern WHOLE = Pattern.compile("[-+−]?\\d+");
  private static final Pattern FRACTION = Pattern.compile("\\d+([eE][-+]?\\d+)?");
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("[-+−]?\\d+[.,]\\d+\\D*");

  private static final Pattern NEXT_HEADER = Pattern.compile("\"?(?!NaN|Inf)[A-Za-z*]");

  private final TableSource source;
  private final Optional<StatedHeader> stated;
  private final Dialect dialect;
  private final Preamble preamble;
  private final @Nullable Character givenMark;

  private HeaderReader(TableSource source, List<String> lines, ReadOptions options)
      throws IOException {
    this.source = source;
    boolean plain = isPlain(lines);
    dialect = plain ? Dialect.of(lines) : LabLayout.settle(Dialect.of(lines), lines);
    Optional<StatedHeader> known =
        plain
            ? Optional.empty()
            : JsonHeader.ofOpenSignals(lines, source)
                .or(() -> LabLayout.read(lines, dialect, source));
    stated = known.isPresent() ? known : JsonHeader.ofSidecar(source);
    preamble =
        Preamble.of(stated.map(header -> below(header, lines)).orElse(lines), dialect, source);
    givenMark = options.decimalMark();
  }

  /** One line of names above rows of numbers needs no search for a program's header. */
  private static boolean isPlain(List<String> lines) {
    return !lines.isEmpty()
        && lines.get(0).matches("\"?\\p{L}[^=]*")
        && lines.stream().skip(1).limit(4).allMatch(line -> line.matches("\"?-?\\d.*"));
  }

  /** The lines of the first block of rows, in their places. */
  private static List<String> below(StatedHeader header, List<String> lines) {
    var rest = new ArrayList<>(Collections.nCopies(header.lines(), ""));
    for (String line : lines.subList(header.lines(), lines.size())) {
      boolean next = header.ofBlocks().isPresent() && NEXT_HEADER.matcher(line).lookingAt();
      if (next && rest.stream().anyMatch(row -> !row.isBlank())) break;
      rest.add(next ? "" : line);
    }
    return rest;
  }

  /**
   * Reads the first {@link #BYTES} of a table, in UTF-8.
   *
   * @throws InputException if they are not the start of a table of samples
   */
  public static TableHeader read(byte[] start, TableSource source, ReadOptions options)
      throws IOException {
    if (start.length == 0) throw source.fault("is empty");
    if (isBinary(start)) {
      throw source.fault("is not a text table, nor in another format that SeismoJ reads");
    }
    List<String> lines =
        new String(start, StandardCharsets.UTF_8)
            .lines()
            .limit(TableLimits.TITLE_LINES + 20L)
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).length() > TableLimits.LINE_BYTES) throw source.tooLong(i + 1L);
    }
    boolean lastIsCut = start.length == BYTES;
    return new HeaderReader(source, lastIsCut ? lines.subList(0, lines.size() - 1) : lines, options)
        .head();
  }

  private static boolean isBinary(byte[] start) {
    int count = Math.min(start.length, 512);
    return IntStream.range(0, count)
            .filter(i -> start[i] >= 0 && start[i] < ' ' && !Character.isWhitespace(start[i]))
            .count()
        > count / 50 + 1;
  }

  private TableHeader head() {
    boolean paired = hasPairedCells();
    List<List<String>> rows =
        preamble.rows().stream().map(row -> paired ? joinPairs(row.cells()) : row.cells()).toList();
    int[] sizes = rows.stream().mapToInt(List::size).sorted().toArray();
    int usual = sizes[sizes.length / 2];
    Optional<StatedColumns> fitted = stated.flatMap(header -> fitted(header, rows));
    List<ColumnLabel> labels =
        fitted
            .map(StatedColumns::labels)
            .orElseGet(() -> labelsFor(rows, usual, sizes[sizes.length * 9 / 10]));
    int width = labels.size();
    if (width > TableLimits.COLUMNS) {
      throw source.fault("names over {} columns, which is the limit", TableLimits.COLUMNS);
    }
    List<List<String>> columns =
        IntStream.range(0, width).mapToObj(c -> filledCells(rows, c)).toList();
    char[] marks = marksOf(columns, paired);
    var fields = new ArrayList<ColumnSpec>();
    var warnings = new ArrayList<String>();
    for (int line : preamble.numberLines()) {
      warnings.add("The numbers in line " + line + " were taken as part of the header.");
    }
    for (int c = 0; c < width; c++) {
      ColumnSpec field = fieldOf(c, labels.get(c), columns.get(c), marks[c]);
      String column = "Column " + labels.get(c).name();
      if (fitted.isPresent() && fitted.get().isOffBeat(c)) {
        warnings.add(column + " has another rate than the first, and no times; it was left out.");
      } else if (field != null) {
        fields.add(field);
      } else if (LIKE_A_NUMBER.matcher(columns.get(c).get(0)).matches()) {
        warnings.add(column + " holds more than numbers and was left out.");
      }
    }
    AppLayout layout = AppLayout.of(fields, stated);
    // An app writes many odd columns, which are not worth a word.
    if (fields.removeIf(field -> !layout.reads(field.label()))) warnings.clear();
    return new TableHeader(
        new Dialect(dialect.separator(), dialect.wrapped(), paired),
        layout,
        fields,
        preamble.lines(),
        width,
        leastCells(Math.min(usual, width)),
        shortestLastCell(columns.get(width - 1)),
        stated.map(StatedHeader::rateHz).orElseGet(preamble::statedRateHz),
        stated,
        warnings);
  }

  /** Empty if the header leaves the names to a row of the table's own. */
  private Optional<StatedColumns> fitted(StatedHeader header, List<List<String>> rows) {
    List<String> row = rows.get(0);
    boolean threeAxes =
        preamble.names().isEmpty() && row.size() == (ClockStyle.of(row.get(0)) == null ? 3 : 4);
    List<String> names =
        header.names().isEmpty() && threeAxes ? LabLayout.axesOf(header.program()) : header.names();
    return names.isEmpty() ? Optional.empty() : Optional.of(StatedColumns.of(header, names, rows));
  }

  private List<ColumnLabel> labelsFor(List<List<String>> rows, int usual, int widest) {
    List<String> names = namesFor(rows, usual);
    return IntStream.range(0, names.isEmpty() ? widest : names.size())
        .mapToObj(c -> labelOf(names, c))
        .toList();
  }

  private char[] marksOf(List<List<String>> columns, boolean paired) {
    if (!paired && givenMark == null) return DecimalMarks.of(columns, dialect.separator(), source);
    char[] marks = new char[columns.size()];
    Arrays.fill(marks, givenMark == null ? ',' : givenMark);
    return marks;
  }

  /** Whether commas both separate the cells and mark the decimals, so that each number is two. */
  private boolean hasPairedCells() {
    int names =
        Math.max(preamble.names().size(), stated.map(header -> header.names().size()).orElse(0));
    if (dialect.separator() != ',' || Objects.equals(givenMark, '.')) return false;
    if (names == 0 && givenMark == null) return false;
    long fitting = preamble.rows().stream().filter(row -> isPaired(row.cells(), names)).count();
    return 2 * fitting > preamble.rows().size();
  }

  private static boolean isPaired(List<String> cells, int names) {
    boolean clock = Cells.isValue(cells.get(0)) && !WHOLE.matcher(cells.get(0)).matches();
    return cells.size() >= Math.max(names + 1, 2 * names - (clock ? 1 : 0))
        && cells.stream().noneMatch(cell -> cell.contains(".") || cell.contains(","))
        && (names == 0 || joinPairs(cells).size() == names);
  }

  private static List<String> joinPairs(List<String> cells) {
    var joined = new ArrayList<String>();
    int i = 0;
    while (i < cells.size()) {
      String cell = cells.get(i++);
      boolean pair =
          i < cells.size()
              && WHOLE.matcher(cell).matches()
              && FRACTION.matcher(cells.get(i)).matches();
      joined.add(pair ? cell + "," + cells.get(i++) : cell);
    }
    return joined;
  }

  /** The header's names, if they fit the rows. R leaves its column of row numbers without one. */
  private List<String> namesFor(List<List<String>> rows, int usual) {
    List<String> names = preamble.names();
    if (names.isEmpty()) return names;
    boolean numbered =
        IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).get(0).equals(Integer.toString(i + 1)));
    if (numbered && usual == names.size() + 1) {
      return Stream.concat(Stream.of(""), names.stream()).toList();
    }
    boolean spaced = dialect.separator() == ' ';
    if (usual > names.size() || (spaced && usual < names.size())) {
      String advice =
          spaced
              ? "; separate them by tabs or commas"
              : dialect.separator() == ','
                  ? ". If commas also mark decimals, save it with semicolons"
                  : "";
      String cause = "the rows have {} cells, but the header names {} columns" + advice;
      throw source.fault(preamble.rows().get(0).number(), cause, usual, names.size());
    }
    return names;
  }

  private ColumnLabel labelOf(List<String> names, int column) {
    List<String> units = preamble.units();
    String name = column < names.size() ? names.get(column) : "";
    return ColumnLabel.of(
        name.isEmpty() ? "column " + (column + 1) : name,
        column < units.size() ? units.get(column) : "");
  }

  /** Null for a column of text. One that is empty so far may fill later. */
  private static @Nullable ColumnSpec fieldOf(
      int index, ColumnLabel label, List<String> cells, char mark) {
    List<String> others =
        cells.stream().filter(cell -> Double.isNaN(NumberScanner.parse(cell, mark))).toList();
    if (2 * others.size() > cells.size()) {
      List<ClockStyle> clocks =
          others.stream().map(ClockStyle::of).filter(Objects::nonNull).toList();
      if (2 * clocks.size() > cells.size()) {
        return new ColumnSpec(
            index,
            label,
            mark,
            clocks.stream().filter(ClockStyle::hasTime).findFirst().orElse(clocks.get(0)));
      }
      if (others.size() == cells.size()) return null;
    }
    return new ColumnSpec(index, label, mark, null);
  }

  private static List<String> filledCells(List<List<String>> rows, int column) {
    return rows.stream()
        .filter(row -> column < row.size())
        .map(row -> row.get(column))
        .filter(
            cell ->
                (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) || !Cells.isMissing(cell))
        .toList();
  }

  /** Some programs leave out empty cells at a row's end; else a short row is damaged. */
  private int leastCells(int usual) {
    long shorter =
        preamble.rows().stream()
            .filter(row -> row.cells().size() < usual)
            .filter(
                row -> row.text().chars().filter(c -> c == dialect.separator()).count() < usual - 1)
            .count();
    return shorter > 2 ? 1 : usual;
  }

  private static int shortestLastCell(List<String> cells) {
    return cells.stream()
        .limit(Math.max(0, cells.size() - 1))
        .mapToInt(Cells::digitsOf)
        .min()
        .orElse(0);
  }
}

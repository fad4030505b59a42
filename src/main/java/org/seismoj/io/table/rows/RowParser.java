package org.seismoj.io.table.rows;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seismoj.io.table.cell.Cells;
import org.seismoj.io.table.cell.ClockScanner;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.cell.NumberScanner;
import org.seismoj.io.table.header.ColumnSpec;
import org.seismoj.io.table.header.StatedHeader;
import org.seismoj.io.table.header.TableHeader;
import org.seismoj.io.table.source.TableLimits;

/** Turns one block of whole lines into numbers. Blocks are parsed side by side. */
final class RowParser {
  /** For each field, a value for each row; and last, how many lines before each row gave none. */
  final double[][] values;

  /** For each field, the cells that have digits but are no number. */
  final LineFaults[] garbled;

  final LineFaults badCells = new LineFaults();
  final LineFaults badRows = new LineFaults();
  final List<RowRemarks.Remark> remarks = new ArrayList<>();
  int rows;
  int lines;

  /** The first line that is over the limit, from 1; or 0. */
  int longLine;

  private final byte[] text;
  private final TableHeader head;
  private final byte separator;
  private final boolean inBlocks;

  /** For each cell of a row, its field's number, or −1. */
  private final int[] slots;

  private final ColumnSpec[] fields;

  /** The decimal mark for each field's quick path; 0 where it has none. */
  private final char[] quickMarks;

  private final NumberScanner numbers = new NumberScanner();
  private final ClockScanner clocks = new ClockScanner();
  private int textCells;

  /** Parses {@code text[0..length)}, which ends with a line end, and may change it. */
  RowParser(byte[] text, int length, TableHeader head) {
    this.text = text;
    this.head = head;
    separator = (byte) head.dialect().separator();
    inBlocks = head.stated().flatMap(StatedHeader::ofBlocks).isPresent();
    fields = head.fields().toArray(ColumnSpec[]::new);
    slots = new int[head.width()];
    quickMarks = new char[fields.length];
    garbled = LineFaults.array(fields.length);
    Arrays.fill(slots, -1);
    for (int i = 0; i < fields.length; i++) {
      slots[fields[i].index()] = i;
      boolean onlyQuoted = fields[i].mark() == separator && !head.dialect().paired();
      quickMarks[i] =
          fields[i].clock() != null ? 0 : onlyQuoted ? NumberScanner.NO_MARK : fields[i].mark();
    }
    values = new double[fields.length + 1][length / (6 * head.width()) + 1];
    if (separator == ' ') blank('\t', length);
    if (head.dialect().wrapped()) blank('"', length);
    int at = 0;
    while (at < length) at = parseLine(at);
  }

  private void blank(char unwanted, int length) {
    for (int i = 0; i < length; i++) {
      if (text[i] == unwanted) text[i] = ' ';
    }
  }

  private int parseLine(int start) {
    lines++;
    int at = skipSpaces(start);
    if (!isLineEnd(text[at])) {
      at = isComment(at) || (inBlocks && isHeader(at)) ? lineEnd(at) : parseRow(at);
    }
    if (at - start > TableLimits.LINE_BYTES && longLine == 0) longLine = lines;
    return text[at] == '\r' && at + 1 < text.length && text[at + 1] == '\n' ? at + 2 : at + 1;
  }

  private boolean isComment(int at) {
    return text[at] == '%'
        || text[at] == '/'
        || (text[at] == '#' && !Cells.isMissing(cell(at, cellEnd(at))));
  }

  /** Whether a line is blank, or of a block's header, which is then kept. */
  private boolean isHeader(int start) {
    int at = start;
    while (text[at] == separator || text[at] == '"') at++;
    if (isLineEnd(text[at])) return true;
    if (text[start] == separator || (text[at] < 'A' && text[at] != '*')) return false;
    if (Cells.isMissing(cell(start, cellEnd(start)))) return false;
    remark(start, false);
    return true;
  }

  private void remark(int from, boolean inRow) {
    String rest = new String(text, from, lineEnd(from) - from, StandardCharsets.UTF_8);
    remarks.add(new RowRemarks.Remark(rows, lines, inRow ? rest.replace("\"", "") : rest, inRow));
  }

  private boolean isRowComment(int at) {
    return inBlocks
        || (text[at] == '#' && (text[at + 1] == '*' || Character.isDigit(text[at + 1])));
  }

  private int parseRow(int start) {
    if (rows == values[0].length) Arrays.setAll(values, i -> Arrays.copyOf(values[i], 2 * rows));
    textCells = 0;
    int at = start;
    int cells = 0;
    while (true) {
      int slot = slots[cells++];
      at = slot < 0 ? cellEnd(at) : parseCell(at, slot);
      if (cells == slots.length || text[at] != separator) break;
      at = skipSpaces(at + 1);
    }
    while (text[at] == separator || text[at] == ' ' || text[at] == '"') at++;
    if (!isLineEnd(text[at]) && isRowComment(at)) {
      remark(at, true);
      at = lineEnd(at);
    }
    if (cells < slots.length || textCells > 0 || !isLineEnd(text[at])) {
      if (!mend(cells, !isLineEnd(text[at]))) return lineEnd(at);
    }
    values[fields.length][rows] = lines - rows - 1;
    rows++;
    return lineEnd(at);
  }

  /** Empties what cannot be trusted in an odd row, and says whether it is a row at all. */
  private boolean mend(int cells, boolean overlong) {
    boolean damaged = overlong || cells < head.leastCells();
    boolean anyValue = false;
    for (int i = 0; i < fields.length; i++) {
      anyValue |= fields[i].index() < cells && !Double.isNaN(values[i][rows]);
      if (damaged || fields[i].index() >= cells) values[i][rows] = Double.NaN;
    }
    boolean row = anyValue || (!damaged && (textCells == 0 || fields.length == 1));
    if (row && !damaged) {
      if (textCells > 0) badCells.add(lines);
    } else if (anyValue || textCells > 0) {
      badRows.add(lines);
    }
    return row;
  }

  private int parseCell(int start, int slot) {
    if (quickMarks[slot] != 0) {
      int end = numbers.scan(text, start, quickMarks[slot]);
      if (text[end] == separator || isLineEnd(text[end])) {
        values[slot][rows] = numbers.value();
        return end;
      }
    }
    int end = cellEnd(start);
    values[slot][rows] = parseSlowly(start, end, slot);
    return end;
  }

  private double parseSlowly(int start, int end, int slot) {
    ColumnSpec field = fields[slot];
    int from = text[start] == '"' ? start + 1 : start;
    int to = end;
    while (to > from && (text[to - 1] == ' ' || text[to - 1] == '"')) to--;
    ClockStyle clock = field.clock();
    double value =
        clock != null
            ? clocks.scan(text, from, to, clock)
            : numbers.scan(text, from, field.mark()) == to ? numbers.value() : Double.NaN;
    if (!Double.isNaN(value)) return value;
    String cell = cell(start, end);
    if (clock == null) value = NumberScanner.parse(cell, field.mark());
    if (Double.isNaN(value) && !Cells.isMissing(cell)) {
      textCells++;
      if (Cells.digitsOf(cell) > 0) garbled[slot].add(lines);
    }
    return value;
  }

  private String cell(int start, int end) {
    return Cells.trim(new String(text, start, end - start, StandardCharsets.UTF_8));
  }

  private int cellEnd(int start) {
    boolean quotable = text[start] == '"';
    boolean quoted = false;
    int at = start;
    for (; !isLineEnd(text[at]) && (quoted || text[at] != separator); at++) {
      if (quotable && text[at] == '"') quoted = !quoted;
    }
    return at;
  }

  private int skipSpaces(int from) {
    int at = from;
    while (text[at] == ' ') at++;
    return at;
  }

  private int lineEnd(int from) {
    int at = from;
    while (!isLineEnd(text[at])) at++;
    return at;
  }

  static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }
}

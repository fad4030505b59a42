package org.seismoj.io.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.base.Words;

/** Streams a table's text through the parser, in blocks on all cores, into columns. */
final class TableLoader {
  private static final int BLOCK_BYTES = 1 << 17;

  /** A wide table gets smaller blocks, as even a line of two bytes may fill a whole row. */
  private static final int BLOCK_BYTES_TIMES_COLUMNS = 1 << 20;

  private static final int BLOCKS_AT_ONCE = 8;

  /**
   * If over one cell in so many is garbled, a column is being misread, and the rest is not trusted.
   */
  private static final int FEW_GARBLED = 20;

  private final Source source;
  private final Head head;
  private final InputStream text;
  private final Consumer<String> warn;
  private final List<Column.Builder> columns = new ArrayList<>();
  private final long[] present;
  private final long[] holes;
  private final boolean[] wasPresent;
  private final Tally[] garbled;
  private final Tally badCells = new Tally();
  private final Tally badRows = new Tally();
  private long lines;
  private long rows;

  /** Rows after the last that has a value are padding. */
  private long filledRows;

  private record Block(byte[] text, int length) {}

  private TableLoader(Source source, Head head, InputStream text, Reading reading) {
    this.source = source;
    this.head = head;
    this.text = text;
    warn = reading.warnAbout(source);
    for (Field field : head.fields()) {
      columns.add(
          new Column.Builder(
              reading.store(), field.mayBeTime() || reading.options().timeColumn() != null));
    }
    columns.add(new Column.Builder(reading.store(), true));
    present = new long[head.fields().size()];
    holes = new long[present.length];
    garbled = Tally.array(present.length);
    wasPresent = new boolean[present.length];
  }

  /**
   * Reads a table.
   *
   * @throws InputException if it is none, has no samples, or is over a limit
   */
  static Table load(Source source, Reading reading) throws IOException {
    try (Source.Unpacked bytes = source.open()) {
      var text = new BufferedInputStream(Encodings.asUtf8(bytes, reading.options().encoding()));
      text.mark(HeadReader.BYTES);
      Head head = HeadReader.read(text.readNBytes(HeadReader.BYTES), source, reading.options());
      text.reset();
      Layout layout = Layout.of(head);
      var loader = new TableLoader(source, head.narrowedTo(layout), text, reading);
      for (; loader.lines < head.lines(); loader.lines++) {
        loader.finishLine(new ByteArrayOutputStream());
      }
      do {
        reading.progress().update(Reading.STAGE, bytes.fractionRead());
      } while (loader.loadSomeBlocks());
      if (bytes.wasCutOff()) loader.warn.accept("The packed file is cut off; its start was read.");
      return loader.table(layout);
    }
  }

  private boolean loadSomeBlocks() throws IOException {
    var blocks = new ArrayList<Block>();
    while (blocks.size() < BLOCKS_AT_ONCE) {
      Block block = nextBlock();
      if (block == null) break;
      blocks.add(block);
    }
    Parallel.map(
            Reading.STAGE,
            blocks.size(),
            Progress.NONE,
            i -> new RowParser(blocks.get(i).text(), blocks.get(i).length(), head))
        .forEach(this::append);
    return blocks.size() == BLOCKS_AT_ONCE;
  }

  /** Some whole lines, the last with its line end; null at the end of the text. */
  private @Nullable Block nextBlock() throws IOException {
    int wanted = Math.min(BLOCK_BYTES, BLOCK_BYTES_TIMES_COLUMNS / head.width());
    byte[] block = new byte[wanted + wanted / 64];
    int length = text.readNBytes(block, 0, wanted);
    if (length == 0) return null;
    var rest = new ByteArrayOutputStream();
    boolean ended = block[length - 1] == '\n' || finishLine(rest);
    if (length + rest.size() >= block.length) {
      block = Arrays.copyOf(block, length + rest.size() + 1);
    }
    System.arraycopy(rest.toByteArray(), 0, block, length, rest.size());
    length += rest.size();
    if (ended) return new Block(block, length);
    block[length] = '\n';
    return new Block(block, withoutCutLine(block, length));
  }

  /** Reads through the next line end, or past the limit of a line; false if the text ends first. */
  private boolean finishLine(ByteArrayOutputStream into) throws IOException {
    for (int read = text.read(); read >= 0; read = text.read()) {
      int c = into.size() > Limits.LINE_BYTES ? '\n' : read;
      into.write(c);
      if (c == '\r') {
        text.mark(1);
        if (text.read() != '\n') text.reset();
      }
      if (RowParser.isLineEnd(c)) return true;
    }
    return false;
  }

  /** A last line that has no line end was cut if it is short of cells or of digits. */
  private int withoutCutLine(byte[] block, int length) {
    int start = length;
    while (start > 0 && !RowParser.isLineEnd(block[start - 1])) start--;
    String line = new String(block, start, length - start, StandardCharsets.UTF_8);
    List<String> cells = head.dialect().split(line);
    boolean cut =
        cells.stream().anyMatch(Cells::isValue)
            && (cells.size() < head.leastCells()
                || (cells.size() == head.width()
                    && Cells.digitsOf(cells.get(cells.size() - 1)) < head.shortestLastCell()));
    if (cut) warn.accept("The last line is cut short and was left out.");
    return cut ? start : length + 1;
  }

  private void append(RowParser block) {
    if (block.longLine > 0) throw source.tooLong(lines + block.longLine);
    double[] otherLines = block.values[present.length];
    for (int row = 0; row < block.rows; row++) otherLines[row] += (double) (lines - rows);
    for (int i = 0; i < columns.size(); i++) columns.get(i).addAll(block.values[i], block.rows);
    for (int i = 0; i < present.length; i++) {
      count(i, block.values[i], block.rows);
      garbled[i].addAll(block.garbled[i], lines);
    }
    badCells.addAll(block.badCells, lines);
    badRows.addAll(block.badRows, lines);
    lines += block.lines;
    rows += block.rows;
  }

  private void count(int field, double[] values, int count) {
    int missing = 0;
    int last = count - 1;
    for (int row = 0; row < count; row++) {
      if (Double.isNaN(values[row])) {
        missing++;
        if (row == 0 ? wasPresent[field] : !Double.isNaN(values[row - 1])) holes[field]++;
      }
    }
    present[field] += count - missing;
    if (count > 0) wasPresent[field] = !Double.isNaN(values[last]);
    while (last >= 0 && Double.isNaN(values[last])) last--;
    if (last >= 0) filledRows = Math.max(filledRows, rows + last + 1);
  }

  private Table table(Layout layout) {
    if (filledRows == 0) throw source.fault("has no samples");
    badCells.report("Rows with text in place of a number have a missing sample there", warn);
    badRows.report("Lines that do not fit the table were left out", warn);
    for (String name : head.unread()) {
      warn.accept("Column " + name + " holds more than numbers and was left out.");
    }
    var values = new ArrayList<Table.Values>();
    for (int i = 0; i < present.length; i++) {
      Field field = head.fields().get(i);
      if (garbled[i].count() > FEW_GARBLED + present[i] / FEW_GARBLED) {
        String what = "Column {} was left out, as many of its cells are not numbers like the rest";
        garbled[i].report(Words.fill(what, field.label().name()), warn);
      } else if (present[i] > 0) {
        values.add(
            new Table.Values(
                field, columns.get(i).build().first(filledRows), present[i], holes[i]));
      } else if (field.label().isCardiac()) {
        warn.accept("Column " + field.label().name() + " is empty.");
      }
    }
    if (values.isEmpty()) {
      throw source.fault(
          "has no column whose cells are all numbers; if the decimal mark changes, set decimal");
    }
    return new Table(
        source, head, layout, values, columns.get(present.length).build().first(filledRows));
  }
}

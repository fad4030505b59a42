package org.seismoj.io.table.rows;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.base.Words;
import org.seismoj.io.table.cell.Cells;
import org.seismoj.io.table.header.ColumnSpec;
import org.seismoj.io.table.header.HeaderReader;
import org.seismoj.io.table.header.TableHeader;
import org.seismoj.io.table.source.Encodings;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.io.table.source.TableSource;

/** Streams a table's text through the parser, in blocks on all cores, into columns. */
public final class TableLoader {
  private static final int BLOCK_BYTES = 1 << 17;

  /** A wide table gets smaller blocks, as even a line of two bytes may fill a whole row. */
  private static final int BLOCK_BYTES_TIMES_COLUMNS = 1 << 20;

  private static final int BLOCKS_AT_ONCE = 8;

  /**
   * If over one cell in so many is garbled, a column is being misread, and the rest is not trusted.
   */
  private static final int FEW_GARBLED = 20;

  private final TableSource source;
  private final TableHeader head;
  private final InputStream text;
  private final ReadContext reading;
  private final List<ValuesBuilder> columns;

  /** For each row, how many lines above it are no rows. */
  private final NumberColumn.Builder otherLines;

  private final LineFaults[] garbled;
  private final LineFaults badCells = new LineFaults();
  private final LineFaults badRows = new LineFaults();
  private final RowRemarks remarks;
  private long lines;
  private long rows;

  private record Block(byte[] text, int length) {}

  private TableLoader(TableSource source, TableHeader head, InputStream text, ReadContext reading) {
    this.source = source;
    this.head = head;
    this.text = text;
    this.reading = reading;
    remarks = new RowRemarks(source, head.stated(), head.dialect());
    columns = head.fields().stream().map(field -> new ValuesBuilder(field, reading)).toList();
    otherLines = new NumberColumn.Builder(reading.store(), true);
    garbled = LineFaults.array(columns.size());
  }

  /**
   * Reads a table.
   *
   * @throws InputException if it is none, has no samples, or is over a limit
   */
  public static ParsedTable load(TableSource source, ReadContext reading) throws IOException {
    try (TableSource.Unpacked bytes = source.open()) {
      var text = new BufferedInputStream(Encodings.asUtf8(bytes, reading.options().encoding()));
      text.mark(HeaderReader.BYTES);
      TableHeader head =
          HeaderReader.read(text.readNBytes(HeaderReader.BYTES), source, reading.options());
      text.reset();
      var loader = new TableLoader(source, head, text, reading);
      for (; loader.lines < head.lines(); loader.lines++) {
        loader.finishLine(new ByteArrayOutputStream());
      }
      do {
        reading.progress().update(ReadContext.STAGE, bytes.fractionRead());
      } while (loader.loadSomeBlocks());
      if (bytes.wasCutOff()) loader.warn("The packed file is cut off; its start was read.");
      return loader.table();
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
            ReadContext.STAGE,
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
      int c = into.size() > TableLimits.LINE_BYTES ? '\n' : read;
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
    if (cut) warn("The last line is cut short and was left out.");
    return cut ? start : length + 1;
  }

  private void append(RowParser block) {
    if (block.longLine > 0) throw source.tooLong(lines + block.longLine);
    for (int i = 0; i < columns.size(); i++) {
      columns.get(i).addAll(block.values[i], block.rows);
      garbled[i].addAll(block.garbled[i], lines);
    }
    double[] others = block.values[columns.size()];
    for (int row = 0; row < block.rows; row++) others[row] += (double) (lines - rows);
    otherLines.addAll(others, block.rows);
    for (RowRemarks.Remark remark : block.remarks) remarks.add(remark, rows, lines);
    badCells.addAll(block.badCells, lines);
    badRows.addAll(block.badRows, lines);
    lines += block.lines;
    rows += block.rows;
  }

  private void warn(String sentence) {
    reading.warn(source, sentence);
  }

  private ParsedTable table() {
    // Rows after the last that has a value are padding.
    long filledRows = columns.stream().mapToLong(ValuesBuilder::filledRows).max().orElse(0);
    if (filledRows == 0) throw source.fault("has no samples");
    badCells.report("Rows with text in place of a number have a missing sample there", this::warn);
    badRows.report("Lines that do not fit the table were left out", this::warn);
    head.warnings().forEach(this::warn);
    remarks.endHeader();
    var values = new ArrayList<ParsedTable.Values>();
    for (int i = 0; i < columns.size(); i++) {
      ColumnSpec field = head.fields().get(i);
      long present = columns.get(i).present();
      if (garbled[i].count() > FEW_GARBLED + present / FEW_GARBLED) {
        String what = "Column {} was left out, as many of its cells are not numbers like the rest";
        garbled[i].report(Words.fill(what, field.label().name()), this::warn);
      } else if (present > 0) {
        values.add(columns.get(i).build(filledRows));
      } else if (field.label().isCardiac()) {
        warn("Column " + field.label().name() + " is empty.");
      }
    }
    if (values.isEmpty()) {
      throw source.fault(
          "has no column whose cells are all numbers; if the decimal mark changes, set decimal");
    }
    NumberColumn others = otherLines.build();
    LongUnaryOperator lineOf = row -> row + 1 + (long) others.get(row);
    return new ParsedTable(
        source,
        reading,
        head.layout(),
        head.stated(),
        head.statedRateHz(),
        values,
        lineOf,
        remarks);
  }
}

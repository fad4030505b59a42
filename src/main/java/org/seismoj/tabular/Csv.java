package org.seismoj.tabular;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Numbers;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;

/** Writes tables as CSV: UTF-8, commas, a decimal point, and text that stays text. */
public final class Csv {
  private static final int ROWS_A_PIECE = 2048;
  private static final int PIECES_AT_ONCE = 16;

  /** The texts as they are written; the same few recur in every row. */
  private final Map<String, byte[]> texts = new HashMap<>();

  private byte[] bytes = new byte[1 << 12];
  private int size;

  private Csv() {}

  /** Writes a file atomically. */
  public static void write(Path file, Table table) {
    AtomicFile.write(file, out -> write(out, table));
  }

  public static void write(OutputStream out, Table table) throws IOException {
    out.write(
        table.columns().stream()
            .map(column -> quoted(column.key()))
            .collect(Collectors.joining(",", "", "\n"))
            .getBytes(StandardCharsets.UTF_8));
    writeRows(out, table);
  }

  /** Without the header: for the further parts of a table that is made a part at a time. */
  public static void writeRows(OutputStream out, Table table) throws IOException {
    int pieces = (table.rows() + ROWS_A_PIECE - 1) / ROWS_A_PIECE;
    for (int done = 0; done < pieces; done += PIECES_AT_ONCE) {
      int first = done;
      for (Csv piece :
          Parallel.map(
              "Writing",
              Math.min(PIECES_AT_ONCE, pieces - done),
              Progress.NONE,
              i -> format(table, (first + i) * ROWS_A_PIECE))) {
        out.write(piece.bytes, 0, piece.size);
      }
    }
  }

  /** Text with an apostrophe in front, if a spreadsheet would otherwise run it as a formula. */
  public static String inert(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }

  private static String quoted(String text) {
    String inert = inert(text);
    for (int i = 0; i < inert.length(); i++) {
      char c = inert.charAt(i);
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return '"' + inert.replace("\"", "\"\"") + '"';
      }
    }
    return inert;
  }

  private static Csv format(Table table, int firstRow) {
    var piece = new Csv();
    Column[] columns = table.columns().toArray(new Column[0]);
    for (int row = firstRow; row < Math.min(table.rows(), firstRow + ROWS_A_PIECE); row++) {
      piece.appendRow(columns, row);
    }
    return piece;
  }

  private void appendRow(Column[] columns, int row) {
    for (Column column : columns) {
      if (column instanceof Column.Numeric numbers && numbers.precision().isFixed()) {
        appendNumber(numbers.values().applyAsDouble(row), numbers.precision().digits());
      } else if (column instanceof Column.Text) {
        append(texts.computeIfAbsent(column.cell(row), text -> encoded(quoted(text))));
      } else {
        append(encoded(column.cell(row)));
      }
      reserve(1);
      bytes[size++] = ',';
    }
    bytes[size - 1] = '\n';
  }

  /** A day has millions of numbers, so their digits go straight into the buffer. */
  private void appendNumber(double value, int decimals) {
    reserve(Numbers.LONGEST);
    size = Numbers.fixed(value, decimals, bytes, size);
  }

  private static byte[] encoded(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private void append(byte[] encoded) {
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) bytes = Arrays.copyOf(bytes, 2 * (size + more));
  }
}

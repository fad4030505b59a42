package org.seismoj.io.table.header;

import java.util.List;
import java.util.regex.Pattern;
import org.seismoj.io.table.cell.Cells;
import org.seismoj.io.table.cell.Dialect;
import org.seismoj.io.table.cell.NumberScanner;

/**
 * One of a table's first lines that is not blank.
 *
 * @param number its place in the file, from 1
 * @param cells without the comment mark, if it has one
 */
record PreambleLine(int number, String text, List<String> cells, boolean comment) {
  private static final List<String> COMMENT_MARKS = List.of("#", "%", "//");

  /** As LabChart ends a row with a comment. */
  private static final Pattern ROW_COMMENT = Pattern.compile("(?<=[\\dN][\t,; ])\"?#(\\*|\\d+) .*");

  /** Whether it starts with a key, as in {@code Channels: ECG SCG}. */
  boolean isKeyed() {
    return cell(0).endsWith("=") || cell(0).endsWith(":");
  }

  static PreambleLine of(int number, String text, Dialect dialect) {
    String plain = text.strip();
    List<String> cells =
        dialect.split(ROW_COMMENT.matcher(text).replaceFirst(text.startsWith("#") ? "$0" : ""));
    boolean comment =
        COMMENT_MARKS.stream().anyMatch(plain::startsWith)
            && !(cells.size() > 1
                && (cells.get(0).equals("#") || Cells.isMissing(cells.get(0)))
                && dialect.separator() != ' ');
    return new PreambleLine(
        number, text, comment ? dialect.split(plain.replaceFirst("^[#%/]+", "")) : cells, comment);
  }

  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  boolean hasText(int column) {
    return !Cells.isValue(cell(column)) && !Cells.isMissing(cell(column));
  }

  double number(int column) {
    return NumberScanner.parse(cell(column));
  }
}

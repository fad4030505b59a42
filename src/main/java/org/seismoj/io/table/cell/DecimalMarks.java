package org.seismoj.io.table.cell;

import java.util.List;
import java.util.regex.Pattern;
import org.seismoj.io.table.source.TableSource;

/** Finds each column's decimal mark from a sample of its cells. */
public final class DecimalMarks {
  /** One mark before three digits, which may as well group thousands. */
  private static final Pattern DOUBTFUL = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final char UNKNOWN = NumberScanner.EITHER_MARK;

  private DecimalMarks() {}

  /**
   * A column's own cells decide, else those of the other columns.
   *
   * @throws InputException if cells such as 1,234 could be read both ways
   */
  public static char[] of(List<List<String>> columns, char separator, TableSource source) {
    char[] marks = new char[columns.size()];
    for (int i = 0; i < marks.length; i++) marks[i] = shownBy(columns.get(i));
    String shown = new String(marks);
    char common = shown.contains(",") ? ',' : shown.contains(".") ? '.' : UNKNOWN;
    for (int i = 0; i < marks.length; i++) {
      if (marks[i] == UNKNOWN) marks[i] = common;
      if (marks[i] == UNKNOWN) marks[i] = withoutEvidence(columns.get(i), separator, source);
    }
    return marks;
  }

  private static char shownBy(List<String> cells) {
    int balance = 0;
    for (String cell : cells) {
      if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) continue;
      if (DOUBTFUL.matcher(cell).matches()) continue;
      if (!Double.isNaN(NumberScanner.parse(cell, '.'))) balance++;
      if (!Double.isNaN(NumberScanner.parse(cell, ','))) balance--;
    }
    return balance > 0 ? '.' : balance < 0 ? ',' : UNKNOWN;
  }

  private static char withoutEvidence(List<String> cells, char separator, TableSource source) {
    for (String cell : cells) {
      // Semicolons go with decimal commas, so there a point is in doubt too.
      if (DOUBTFUL.matcher(cell).matches() && (cell.contains(",") || separator == ';')) {
        String cause = "the mark in {} may be a decimal mark or may group thousands";
        throw source.fault(cause + "; set decimal to point or comma", cell);
      }
    }
    return separator == ',' ? '.' : UNKNOWN;
  }
}

package org.seismoj.io.table;

import java.util.List;
import org.seismoj.base.InputException;

/**
 * A table's numbers, row by row as they stand in the file.
 *
 * @param columns the fields that hold any value
 * @param otherLines for each row, how many lines above it are no rows
 */
record Table(Source source, Head head, Layout layout, List<Values> columns, Column otherLines) {
  /**
   * A field's values.
   *
   * @param present how many are not missing
   * @param holes how often a missing value follows one that is present
   */
  record Values(Field field, Column column, long present, long holes) {
    Label label() {
      return field.label();
    }

    /** The first values that are present, up to {@code most}. */
    double[] firstPresent(int most) {
      double[] found = new double[(int) Math.min(most, present)];
      int count = 0;
      for (long row = 0; count < found.length; row++) {
        if (!Double.isNaN(column.get(row))) found[count++] = column.get(row);
      }
      return found;
    }
  }

  long rows() {
    return otherLines.length();
  }

  long lineOf(long row) {
    return row + 1 + (long) otherLines.get(row);
  }

  InputException fault(long row, String cause) {
    return source.fault(lineOf(row), cause);
  }
}

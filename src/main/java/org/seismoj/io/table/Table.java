package org.seismoj.io.table;

import java.util.List;
import java.util.stream.Collectors;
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

    String name() {
      return field.label().name();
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

  InputException fault(String cause, Object... values) {
    return source.fault(cause, values);
  }

  /** The first columns' names, for a message. */
  String names() {
    return columns.stream().map(Values::name).limit(40).collect(Collectors.joining(", "));
  }
}

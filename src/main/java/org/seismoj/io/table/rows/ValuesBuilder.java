package org.seismoj.io.table.rows;

import org.seismoj.io.table.header.ColumnSpec;

/** Collects a field's values in order, and counts those that are present. */
public final class ValuesBuilder {
  private final ColumnSpec field;
  private final NumberColumn.Builder column;
  private long present;
  private long holes;
  private long filledRows;

  public ValuesBuilder(ColumnSpec field, ReadContext reading) {
    this.field = field;
    boolean exact = field.mayBeTime() || reading.options().timeColumn() != null;
    column = new NumberColumn.Builder(reading.store(), exact);
  }

  public void addAll(double[] values, int count) {
    long first = column.length();
    column.addAll(values, count);
    for (int i = 0; i < count; i++) {
      if (!Double.isNaN(values[i])) {
        present++;
        filledRows = first + i + 1;
      } else if (present > 0 && filledRows == first + i) {
        holes++;
      }
    }
  }

  long present() {
    return present;
  }

  /** The rows up to the last that has a value. */
  long filledRows() {
    return filledRows;
  }

  public ParsedTable.Values build(long rows) {
    return new ParsedTable.Values(field, column.build().first(rows), present, holes);
  }
}

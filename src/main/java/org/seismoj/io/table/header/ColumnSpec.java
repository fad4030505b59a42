package org.seismoj.io.table.header;

import org.jspecify.annotations.Nullable;
import org.seismoj.io.table.cell.ClockStyle;

/**
 * A column that holds numbers or clock times.
 *
 * @param index its place in a row, from 0
 * @param mark the decimal mark of its numbers
 * @param clock how it spells dates or clock times; null if it holds numbers
 */
public record ColumnSpec(int index, ColumnLabel label, char mark, @Nullable ClockStyle clock) {
  /** Whether a user's name or number from 1 means this column. */
  public boolean isCalled(String text) {
    return text.equals(Integer.toString(index + 1))
        || label.name().equalsIgnoreCase(text)
        || label.name().equalsIgnoreCase(ColumnLabel.of(text, "").name());
  }

  /** Whether it may turn out to be the time. */
  public boolean mayBeTime() {
    return index == 0 || clock != null || label.namesTime() || label.timeUnit() != null;
  }
}

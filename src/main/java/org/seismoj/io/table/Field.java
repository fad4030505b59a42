package org.seismoj.io.table;

import org.jspecify.annotations.Nullable;

/**
 * A column that holds numbers or clock times.
 *
 * @param index its place in a row, from 0
 * @param mark the decimal mark of its numbers
 * @param clock how it spells dates or clock times; null if it holds numbers
 */
record Field(int index, Label label, char mark, @Nullable ClockStyle clock) {
  /** Whether a user's name or number from 1 means this column. */
  boolean isCalled(String text) {
    return text.equals(Integer.toString(index + 1))
        || label.name().equalsIgnoreCase(text)
        || label.name().equalsIgnoreCase(Label.of(text, "").name());
  }

  /** Whether it may turn out to be the time. */
  boolean mayBeTime() {
    return index == 0 || clock != null || label.namesTime() || label.timeUnit() != null;
  }
}

package org.seismoj.report;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.seismoj.base.Numbers;

/** A column of a {@link Table}: numbers with fixed places, or text. */
public sealed interface Column {
  String key();

  /** What it holds, for the reference. */
  String meaning();

  /** A cell as it is written, before any quoting; empty if it was not measured. */
  String cell(int row);

  /** The number that a cell spells; NaN if it is empty. Not for text. */
  default double number(int row) {
    String cell = cell(row);
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  /** Numbers; NaN is not measured. */
  record Numeric(String key, String meaning, int decimals, IntToDoubleFunction values)
      implements Column {
    @Override
    public String cell(int row) {
      return Numbers.fixed(values.applyAsDouble(row), decimals);
    }
  }

  /** Numbers that are formatted already. */
  record Formatted(String key, String meaning, IntFunction<String> values) implements Column {
    @Override
    public String cell(int row) {
      return values.apply(row);
    }
  }

  /** Text, which may be the user's. */
  record Text(String key, String meaning, IntFunction<String> values) implements Column {
    @Override
    public String cell(int row) {
      return values.apply(row);
    }
  }
}

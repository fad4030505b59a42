package org.seismoj.tabular;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** A column of a {@link Table}: numbers or text. */
public sealed interface Column {
  String key();

  /** What it holds, for the reference. */
  String meaning();

  /** A cell as it is written, before any quoting; empty if it was not measured. */
  String cell(int row);

  /** A cell's number, rounded as it is written; NaN if it was not measured, or is text. */
  default double number(int row) {
    return this instanceof Numeric n ? n.precision.round(n.values.applyAsDouble(row)) : Double.NaN;
  }

  /** Numbers; NaN is not measured. */
  record Numeric(String key, String meaning, Precision precision, IntToDoubleFunction values)
      implements Column {
    public Numeric(String key, String meaning, int decimals, IntToDoubleFunction values) {
      this(key, meaning, Precision.decimals(decimals), values);
    }

    @Override
    public String cell(int row) {
      return precision.text(values.applyAsDouble(row));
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

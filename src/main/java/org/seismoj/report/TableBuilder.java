package org.seismoj.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.seismoj.base.Numbers;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;

/** Makes a table from a list of things, a row for each. */
public final class TableBuilder<T> {
  private static final int DIGITS = 6;

  private final List<T> rows;
  private final List<Column> columns = new ArrayList<>();

  public TableBuilder(List<T> rows) {
    this.rows = rows;
  }

  public TableBuilder<T> text(String key, String meaning, Function<T, String> value) {
    columns.add(new Column.Text(key, meaning, row -> value.apply(rows.get(row))));
    return this;
  }

  public TableBuilder<T> fixed(
      String key, String meaning, int decimals, ToDoubleFunction<T> value) {
    columns.add(
        new Column.Numeric(key, meaning, decimals, row -> value.applyAsDouble(rows.get(row))));
    return this;
  }

  /** A number of any size, to six digits. */
  public TableBuilder<T> number(String key, String meaning, ToDoubleFunction<T> value) {
    columns.add(
        new Column.Formatted(
            key, meaning, row -> Numbers.significant(value.applyAsDouble(rows.get(row)), DIGITS)));
    return this;
  }

  /** Three columns, whose keys are {@code stem} and {@code median}, {@code q1} and {@code q3}. */
  public TableBuilder<T> quartiles(String stem, String of, Function<T, Quartiles> value) {
    return number(stem + "median", "Median " + of, row -> value.apply(row).median())
        .number(stem + "q1", "Its lower quartile", row -> value.apply(row).lower())
        .number(stem + "q3", "Its upper quartile", row -> value.apply(row).upper());
  }

  /** Three columns: {@code key}, and its confidence limits with {@code _low} and {@code _high}. */
  public TableBuilder<T> estimate(String key, String meaning, Function<T, Estimate> value) {
    return number(key, meaning, row -> value.apply(row).value())
        .number(key + "_low", "Its lower 95 % limit", row -> value.apply(row).low())
        .number(key + "_high", "Its upper 95 % limit", row -> value.apply(row).high());
  }

  public Table build() {
    return new Table(rows.size(), columns);
  }
}

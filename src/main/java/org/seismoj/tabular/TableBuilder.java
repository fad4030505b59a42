package org.seismoj.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;

/** Makes a table from a list of things, a row for each. */
public final class TableBuilder<T> {
  private final List<T> rows;
  private final List<Column> columns = new ArrayList<>();

  public TableBuilder(List<T> rows) {
    this.rows = rows;
  }

  /** For a table whose rows are known by their number, from 0. */
  public static TableBuilder<Integer> ofRows(int count) {
    return new TableBuilder<>(IntStream.range(0, count).boxed().toList());
  }

  public TableBuilder<T> text(String key, String meaning, Function<T, String> value) {
    columns.add(new Column.Text(key, meaning, row -> value.apply(rows.get(row))));
    return this;
  }

  public TableBuilder<T> number(
      String key, String meaning, Precision digits, ToDoubleFunction<T> value) {
    columns.add(new Column.Numeric(key, meaning, digits, i -> value.applyAsDouble(rows.get(i))));
    return this;
  }

  /** A number of any size, to six digits. */
  public TableBuilder<T> number(String key, String meaning, ToDoubleFunction<T> value) {
    return number(key, meaning, Precision.significant(6), value);
  }

  public TableBuilder<T> fixed(String key, String meaning, int places, ToDoubleFunction<T> value) {
    return number(key, meaning, Precision.decimals(places), value);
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

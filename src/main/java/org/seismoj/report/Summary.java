package org.seismoj.report;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.seismoj.pipeline.Analysis;
import org.seismoj.tabular.Table;
import org.seismoj.tabular.TableBuilder;

/**
 * The row that a recording has in {@code summary.csv} and in the Results table.
 *
 * @param numbers those that were measured, by key, rounded as they are written
 */
public record Summary(Map<String, Double> numbers, Map<String, String> texts) {
  public static final String FILE = "summary.csv";

  public Summary {
    numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
    texts = Collections.unmodifiableMap(new TreeMap<>(texts));
  }

  /** Runs the whole analysis. */
  public static Summary of(Analysis analysis) {
    var numbers = new HashMap<String, Double>();
    var texts = new HashMap<String, String>();
    for (SummaryColumns.Field field : SummaryColumns.ALL) {
      if (field instanceof Measure measure) numbers.put(measure.key(), measure.of(analysis));
      if (field instanceof SummaryColumns.Text text) {
        texts.put(text.key(), text.value().apply(analysis));
      }
    }
    numbers.values().removeIf(value -> value.isNaN());
    return new Summary(numbers, texts);
  }

  /** The row of a recording that could not be analysed. */
  public static Summary failed(String name, String message) {
    return new Summary(Map.of(), Map.of("recording", name, "status", "failed", "message", message));
  }

  /** NaN if it was not measured. */
  public double number(String key) {
    return numbers.getOrDefault(key, Double.NaN);
  }

  public String text(String key) {
    return texts.getOrDefault(key, "");
  }

  public Summary with(String key, String text) {
    var changed = new HashMap<>(texts);
    changed.put(key, text);
    return new Summary(numbers, changed);
  }

  /** Every cell as it is written, by key, in the columns' order. */
  public Map<String, String> cells() {
    var cells = new LinkedHashMap<String, String>();
    table().columns().forEach(column -> cells.put(column.key(), column.cell(0)));
    return cells;
  }

  public Table table() {
    return table(List.of(this), List.of());
  }

  /** Rows as a table; {@code labels} are more keys of text, put after the recording's name. */
  public static Table table(List<Summary> rows, List<String> labels) {
    var table = new TableBuilder<>(rows);
    for (SummaryColumns.Field field : SummaryColumns.ALL) {
      if (field instanceof Measure measure) {
        table.number(
            field.key(), field.meaning(), measure.precision(), row -> row.number(field.key()));
      } else {
        table.text(field.key(), field.meaning(), row -> row.text(field.key()));
      }
      if (field.key().equals("recording")) {
        labels.forEach(key -> table.text(key, "From the manifest", row -> row.text(key)));
      }
    }
    return table.build();
  }
}

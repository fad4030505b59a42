package org.seismoj.tabular;

import java.util.List;

/** A table of results, whose cells are computed as they are written or shown. */
public record Table(int rows, List<Column> columns) {
  public Table {
    columns = List.copyOf(columns);
  }

  /** The column with a key; there must be one. */
  public Column column(String key) {
    return columns.stream().filter(column -> column.key().equals(key)).findFirst().orElseThrow();
  }
}

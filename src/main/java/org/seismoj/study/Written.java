package org.seismoj.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seismoj.io.table.TextTable;
import org.seismoj.report.ResultFolder;

/** A recording's numbers as they are written, which is what the statistics are taken from. */
final class Written {
  private static final List<String> RHYTHM_COLUMNS =
      List.of("day_median", "night_median", "mesor", "amplitude", "acrophase_h", "p");
  static final List<String> CLASS_COLUMNS =
      List.of("class_1_pct", "class_2_pct", "class_3_pct", "analysed_pct");

  private final Outcome outcome;
  private final Map<String, Double> cells = new HashMap<>();

  Written(Outcome outcome, Path folder) {
    this.outcome = outcome;
    read(folder.resolve(ResultFolder.CIRCADIAN), RHYTHM_COLUMNS);
    read(folder.resolve(ResultFolder.CLASSES), CLASS_COLUMNS);
    read(folder.resolve(ResultFolder.STILL_HOURS), List.of("per_hour"));
  }

  Outcome outcome() {
    return outcome;
  }

  /**
   * A cell of the tables by index, period or hour, each of which names a row; NaN if it is empty.
   */
  double cell(String row, String column) {
    return cells.getOrDefault(row + " " + column, Double.NaN);
  }

  boolean isOnTheClock() {
    return !outcome.cell("start").isEmpty();
  }

  boolean hasReadableT() {
    return outcome.cell("t_wave").equals("readable");
  }

  private void read(Path file, List<String> columns) {
    List<TextTable.Row> rows = TextTable.read(file).rows();
    for (String column : columns) {
      int index = rows.get(0).indexOf(column);
      for (TextTable.Row row : rows.subList(1, rows.size())) {
        double value = row.number(index);
        if (!Double.isNaN(value)) cells.put((row.cell(0) + " " + column).intern(), value);
      }
    }
  }
}

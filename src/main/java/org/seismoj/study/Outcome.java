package org.seismoj.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seismoj.report.Summary;

/**
 * How a recording of a run ended.
 *
 * @param row its cells of the summary, by key
 * @param reused whether an earlier run's result was kept
 */
record Outcome(Job job, Map<String, String> row, List<String> warnings, boolean reused) {
  static Outcome failed(Job job, String message) {
    return new Outcome(job, Summary.failed(job.name(), message), List.of(), false);
  }

  boolean isOk() {
    return cell("status").equals("ok");
  }

  String cell(String key) {
    return row.getOrDefault(key, "");
  }

  /** A number as it is written; NaN for an empty cell. */
  double number(String key) {
    return cell(key).isEmpty() ? Double.NaN : Double.parseDouble(cell(key));
  }

  /** The row with the recording's subject and condition. */
  Map<String, String> labelledRow() {
    var labelled = new HashMap<>(row);
    labelled.put("subject", job.subject());
    labelled.put("condition", job.condition());
    return labelled;
  }
}

package org.seismoj.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.edit.Verdict;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.Messages;
import org.seismoj.report.DayTables;
import org.seismoj.report.Summary;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.tabular.Table;

/**
 * How a recording of a run ended.
 *
 * @param daily the numbers of its tables by index, period and hour that a study gathers
 * @param settings see {@link #settingsOf}
 * @param reused whether an earlier run's result was kept
 */
record Outcome(
    Job job,
    Summary summary,
    Map<String, Double> daily,
    List<Message> warnings,
    Map<String, String> settings,
    boolean reused) {
  static final List<String> CLASS_COLUMNS =
      List.of("class_1_pct", "class_2_pct", "class_3_pct", "analysed_pct");
  private static final List<String> RHYTHM_COLUMNS =
      List.of("day_median", "night_median", "mesor", "amplitude", "acrophase_h", "p");

  /** Options that tell of a person, or of what a file leaves unsaid, and so may rightly differ. */
  private static final Set<Option<?>> PERSONAL =
      Stream.concat(
              Options.in(Option.Group.FILE, Option.Group.ENERGY, Option.Group.OUTPUT).stream(),
              Stream.of(
                  Options.SEX,
                  Options.START,
                  Options.DIARY,
                  Options.RANGE_S,
                  Options.WAVES_FROM,
                  Options.ACC_UNIT,
                  Options.GYRO_UNIT))
          .collect(Collectors.toSet());

  /** {@code more} are warnings beyond the analysis's own. */
  static Outcome of(Job job, Analysis analysis, List<Message> more) {
    var messages =
        new Messages(Stream.concat(analysis.messages().all().stream(), more.stream()).toList());
    var daily = new TreeMap<String, Double>();
    gather(DayTables.circadian(analysis), RHYTHM_COLUMNS, daily);
    gather(DayTables.classes(analysis), CLASS_COLUMNS, daily);
    gather(DayTables.stillHours(analysis), List.of("per_hour"), daily);
    Summary summary = Summary.of(analysis).with("message", messages.cell());
    return new Outcome(
        job, summary, daily, messages.of(Message.Severity.WARNING), settingsOf(analysis), false);
  }

  static Outcome failed(Job job, String message) {
    return new Outcome(
        job, Summary.failed(job.name(), message), Map.of(), List.of(), Map.of(), false);
  }

  /** The values, by key, of all other options: those in which a study's recordings should agree. */
  static Map<String, String> settingsOf(Analysis analysis) {
    var values = new HashMap<String, String>();
    for (Option<?> option : Options.all()) {
      if (PERSONAL.contains(option)) continue;
      values.put(option.key(), spelling(option, analysis.settings().text(option)));
    }
    return values;
  }

  /** The same for every way to write one value. */
  private static String spelling(Option<?> option, String text) {
    if (text.isEmpty()) return Option.AUTO;
    Object value = option.parse(text);
    if (value instanceof Number number) return Numbers.brief(number.doubleValue());
    if (value instanceof Path) return "a file";
    return option.type().choices().isEmpty() ? text : option.type().textOf(value);
  }

  boolean isRejected() {
    return text("verdict").equals(Verdict.REJECTED.cell());
  }

  /** Whether its numbers enter the statistics. */
  boolean counts() {
    return isOk() && !isRejected();
  }

  double trust() {
    return StudyReview.trust(summary);
  }

  boolean isOk() {
    return text("status").equals("ok");
  }

  String text(String key) {
    return summary.text(key);
  }

  double number(String key) {
    return summary.number(key);
  }

  /** A daily number; its row is named by an index's key, a period or an hour. NaN if empty. */
  double number(String row, String column) {
    return daily.getOrDefault(row + " " + column, Double.NaN);
  }

  private static void gather(Table table, List<String> keys, Map<String, Double> into) {
    for (String key : keys) {
      for (int row = 0; row < table.rows(); row++) {
        double value = table.column(key).number(row);
        if (!Double.isNaN(value)) into.put(table.columns().get(0).cell(row) + " " + key, value);
      }
    }
  }
}

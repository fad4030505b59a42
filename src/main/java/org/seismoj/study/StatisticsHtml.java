package org.seismoj.study;

import java.util.List;
import org.seismoj.base.Numbers;
import org.seismoj.plot.Scale;
import org.seismoj.report.Measure;
import org.seismoj.report.SummaryColumns;
import org.seismoj.report.html.Html;
import org.seismoj.report.html.HtmlTable;
import org.seismoj.tabular.Table;

/** The tables of group statistics as a reader sees them: rounded, with names and units. */
final class StatisticsHtml {
  private static final String SPREAD = "Values are medians [quartiles] over people. ";
  private static final String TEST =
      "p is from the exact two-sided Wilcoxon signed-rank test; Holm's p allows for all the tests of its table that have one.";

  private StatisticsHtml() {}

  static Html compared(
      Table table, List<Integer> rows, String a, String nameA, String b, String nameB) {
    var html =
        new HtmlTable()
            .words("Measure")
            .numbers("People", nameA, nameB, "Change (%)", "p", "Holm's p");
    for (int row : rows) {
      if (table.column("pairs").number(row) == 0) continue;
      html.row(
          measure(table, row),
          table.column("pairs").cell(row),
          spread(table, row, a + "_"),
          spread(table, row, b + "_"),
          spread(table, row, "change_pct_"),
          p(table, row, "p"),
          p(table, row, "p_holm"));
    }
    return html.html().followedBy(Html.aside(SPREAD + TEST));
  }

  static Html described(Table table) {
    var html =
        new HtmlTable().words("Measure", "Condition").numbers("People", "Median [quartiles]");
    for (int row = 0; row < table.rows(); row++) {
      if (table.column("people").number(row) > 0) {
        html.row(
            measure(table, row),
            table.column("condition").cell(row),
            table.column("people").cell(row),
            spread(table, row, ""));
      }
    }
    return html.html()
        .followedBy(Html.aside("Nobody has values in two conditions, so there is no paired test."));
  }

  static Html repeatability(Table table, List<Integer> rows) {
    var html =
        new HtmlTable()
            .words("Measure")
            .numbers(
                "People",
                "Recordings",
                "ICC [95 % interval]",
                "SD within a person",
                "Bias [limits of agreement]");
    for (int row : rows) {
      html.row(
          measure(table, row),
          table.column("people").cell(row),
          table.column("recordings").cell(row),
          between(table, row, "icc", "icc_low", "icc_high"),
          brief(table, row, "within_sd"),
          between(table, row, "bias", "agreement_low", "agreement_high"));
    }
    return html.html()
        .followedBy(
            Html.aside(
                "ICC(1,1) and the SD are from all of a person's recordings; bias and limits from the second less the first."));
  }

  static Html rhythms(Table table) {
    var html =
        new HtmlTable()
            .words("Index", "Condition")
            .numbers(
                "With a rhythm",
                "Amplitude / MESOR",
                "Peak hour",
                "Group amplitude",
                "Group peak hour",
                "Group p");
    for (int row = 0; row < table.rows(); row++) {
      html.row(
          measure(table, row),
          table.column("condition").cell(row),
          table.column("rhythmic").cell(row) + " of " + table.column("people").cell(row),
          spread(table, row, "relative_amplitude_"),
          spread(table, row, "acrophase_h_"),
          brief(table, row, "population_amplitude"),
          brief(table, row, "population_acrophase_h"),
          p(table, row, "population_p"));
    }
    return html.html()
        .followedBy(
            Html.aside(SPREAD + "Those of the group are from the population-mean cosinor."));
  }

  static Html classes(Table table) {
    var html =
        new HtmlTable()
            .words("T wave", "Condition", "Period")
            .numbers("People", "Class 1 (%)", "Class 2 (%)", "Analysed (%)");
    for (int row = 0; row < table.rows(); row++) {
      html.row(
          table.column("t_wave").cell(row),
          table.column("condition").cell(row),
          table.column("period").cell(row),
          table.column("people").cell(row),
          spread(table, row, "class_1_pct_"),
          spread(table, row, "class_2_pct_"),
          spread(table, row, "analysed_pct_"));
    }
    return html.html()
        .followedBy(
            Html.aside(SPREAD + "A beat of class 1 has AO and AC; one of class 2, AO only."));
  }

  private static String measure(Table table, int row) {
    String key = table.column("index").cell(row);
    Measure field =
        SummaryColumns.measures().stream()
            .filter(measure -> measure.key().equals(key))
            .findFirst()
            .orElseThrow();
    return Scale.labelOf(field.label(), field.unit());
  }

  private static String spread(Table table, int row, String stem) {
    return between(table, row, stem + "median", stem + "q1", stem + "q3");
  }

  private static String between(Table table, int row, String key, String low, String high) {
    String value = brief(table, row, key);
    if (brief(table, row, low).isEmpty()) return value;
    return value + " [" + brief(table, row, low) + ", " + brief(table, row, high) + "]";
  }

  private static String brief(Table table, int row, String key) {
    double value = table.column(key).number(row);
    return (Math.abs(value) >= 100
            ? Numbers.fixed(value, 0)
            : Math.abs(value) >= 1 ? Numbers.fixed(value, 1) : Numbers.significant(value, 2))
        .replace('-', '−');
  }

  private static String p(Table table, int row, String key) {
    double p = table.column(key).number(row);
    return p < 0.0001 ? "< 0.0001" : Numbers.significant(p, p < 0.01 ? 2 : 3);
  }
}

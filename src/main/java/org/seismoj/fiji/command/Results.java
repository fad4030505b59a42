package org.seismoj.fiji.command;

import ij.IJ;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.fiji.session.Desktop;
import org.seismoj.fiji.session.Screen;
import org.seismoj.pipeline.Analysis;
import org.seismoj.report.Summary;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.tabular.Column;
import org.seismoj.tabular.Csv;
import org.seismoj.tabular.Precision;
import org.seismoj.tabular.Table;

/** SeismoJ's tables as ImageJ's, with the very values of the CSV files, and the reverse. */
final class Results {
  static final Option<Boolean> AS_RESULTS =
      Option.of(
              "as_results",
              "Show the table as Results",
              ValueType.flag(),
              "Puts the table in the place of the Results table, the only one that a macro can read without a display.")
          .orElse("false");

  private static final String TITLE = "Results";

  /** The columns that a person should find without scrolling. A macro gets the file's order. */
  private static final List<String> FIRST =
      List.of(
          "recording", "status", "hr_bpm", "pep_ms", "lvet_ms", "pep_lvet", "tei", "analysed_pct");

  /**
   * ImageJ shows and saves a column with fixed places, so each gets the most that a cell has had.
   */
  private static final Map<String, Integer> DECIMALS = new ConcurrentHashMap<>();

  private static final int MOST_DECIMALS = 9;

  private Results() {}

  /** Adds a recording's summary to the Results table, and logs its warnings. */
  static void measure(Analysis analysis) {
    Summary summary = Summary.of(analysis);
    List<Message> toldAtOpening = analysis.sensors().warnings();
    Notices.warn(
        analysis,
        analysis.messages().of(Message.Severity.WARNING).stream()
            .filter(warning -> !toldAtOpening.contains(warning))
            .toList());
    add(summary);
  }

  static void add(Summary summary) {
    ResultsTable results = Analyzer.getResultsTable();
    // ImageJ's Measure empties a table that lacks its own headings, although they stay unseen.
    if (results.size() == 0) results.setDefaultHeadings();
    append(summary.table(), results);
    showResults(results);
  }

  /** Shows a table in a window of its own, or as the Results. */
  static ResultsTable show(Table table, String title, boolean asResults) {
    var shown = new ResultsTable();
    if (asResults) shown.setDefaultHeadings();
    append(table, shown);
    if (asResults) {
      Analyzer.setResultsTable(shown);
      showResults(shown);
    } else if (Screen.hasDisplay()) {
      shown.show(title);
    } else {
      Notices.log(
          "Without a display, the table \""
              + title
              + "\" is not shown; as_results=true makes it the Results table.");
    }
    return shown;
  }

  /**
   * The ImageJ table with a title.
   *
   * @throws InputException if there is none, or it is empty
   */
  static Table read(String title) {
    ResultsTable table =
        title.equals(TITLE) ? Analyzer.getResultsTable() : ResultsTable.getResultsTable(title);
    if (table == null || table.size() == 0) {
      throw new InputException("no table called " + title + " is open, or it has no rows");
    }
    return new Table(
        table.size(),
        Stream.of(table.getHeadings())
            .filter(table::columnExists)
            .map(heading -> column(table, heading))
            .toList());
  }

  /** Numbers in all their digits, whatever the table displays; else text, such as clock times. */
  private static Column column(ResultsTable table, String heading) {
    int index = table.getColumnIndex(heading);
    double[] values = table.getColumnAsDoubles(index);
    return Arrays.stream(values).allMatch(Double::isNaN)
        ? new Column.Text(heading, "", row -> table.getStringValue(index, row))
        : new Column.Numeric(heading, "", Precision.significant(17), row -> values[row]);
  }

  private static void showResults(ResultsTable results) {
    if (!Screen.hasDisplay()) return;
    boolean isNew = !IJ.isResultsWindow();
    results.show(TITLE);
    Window window = ResultsTable.getResultsWindow();
    // ImageJ's first size shows four of the many columns, in the middle of the figures.
    if (isNew && window != null) window.setBounds(Desktop.results());
  }

  private static void append(Table table, ResultsTable into) {
    // Otherwise a cell that was not measured, or belongs to another plugin's row, would read 0.
    into.setNaNEmptyCells(true);
    var columns = new ArrayList<>(table.columns());
    if (Screen.isInteractive() && columns.stream().anyMatch(c -> c.key().equals("status"))) {
      columns.sort(
          Comparator.comparingInt(
              c -> FIRST.contains(c.key()) ? FIRST.indexOf(c.key()) : FIRST.size()));
    }
    for (int row = 0; row < table.rows(); row++) {
      into.incrementCounter();
      for (Column column : columns) addCell(column, row, into);
    }
  }

  private static void addCell(Column column, int row, ResultsTable into) {
    if (!(column instanceof Column.Numeric numbers)) {
      // Tabs and line ends would break ImageJ's rows, and it saves a formula as it is.
      into.addValue(column.key(), Csv.inert(column.cell(row)).replaceAll("\\p{Cntrl}", " "));
      return;
    }
    double value = column.number(row);
    into.addValue(column.key(), value);
    if (Double.isNaN(value)) return;
    int decimals = Math.min(numbers.precision().decimalsOf(value), MOST_DECIMALS);
    into.setDecimalPlaces(
        into.getColumnIndex(column.key()), DECIMALS.merge(column.key(), decimals, Math::max));
  }
}

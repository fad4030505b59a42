package org.seismoj.fiji.command;

import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.List;
import java.util.Objects;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.seismoj.base.InputException;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.pipeline.Analysis;
import org.seismoj.report.ResultFolder;
import org.seismoj.settings.Option;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.tabular.Table;

/** Adds the summary to the Results table, and shows another table on request. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Measure Indices...",
    description = "Adds the recording's row of summary.csv to the Results table.")
public final class MeasureIndices extends SessionCommand {
  private static final String NONE = "none";
  private static final Option<String> TABLE =
      Option.of(
              "table",
              "Also show the table",
              ValueType.words(
                  NONE,
                  "beats",
                  "average",
                  "segments",
                  "variability",
                  "breathing",
                  "channels",
                  "circadian",
                  "classes",
                  "still-hours",
                  "still-runs",
                  "averages",
                  "segment-averages"),
              "A table of the result folder, by its file's name. It gets a window of its own.")
          .orElse(NONE);

  @Parameter(
      type = ItemIO.OUTPUT,
      description = "The table that was asked for, or else the Results table.")
  ResultsTable rows;

  public MeasureIndices() {
    super(List.of(TABLE, Results.AS_RESULTS), Group.ENERGY, Group.DAY);
  }

  @Override
  void execute(Session session, Values values) {
    Analysis analysis = session.analysis();
    String name = values.get(TABLE);
    boolean asResults = values.get(Results.AS_RESULTS);
    if (asResults && name.equals(NONE)) throw new InputException("as_results needs a table");
    Views.advance(session, Step.POINTS);
    if (!asResults) Results.measure(analysis);
    rows = Analyzer.getResultsTable();
    if (!name.equals(NONE)) {
      Table table = Objects.requireNonNull(ResultFolder.TABLES.get(name + ".csv")).apply(analysis);
      rows = Results.show(table, analysis.name() + " " + name, asResults);
    }
  }
}

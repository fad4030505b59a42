package org.seismoj.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.report.Column;
import org.seismoj.report.Table;
import org.seismoj.report.figure.Figure;
import org.seismoj.report.figure.Key;
import org.seismoj.report.figure.Panel;
import org.seismoj.report.figure.Scale;
import org.seismoj.report.figure.Style;
import org.seismoj.stats.ClockHours;
import org.seismoj.stats.Quantiles;
import org.seismoj.stats.Quartiles;

/** The figures of a study's report. */
final class StudyFigures {
  private static final double BOX_HALF_WIDTH = 0.22;
  private static final int BOX_PLOT_WIDTH = 240;
  private static final int BOX_PLOT_HEIGHT = 210;

  private StudyFigures() {}

  /** A box for each column, from quartile to quartile, and a line through each person's values. */
  static Figure pairedBoxes(String title, String unit, List<String> names, List<double[]> columns) {
    var panel = new Panel(unit.isEmpty() ? "ratio" : unit);
    for (int c = 0; c < columns.size(); c++) {
      Quartiles box = Quartiles.of(columns.get(c));
      if (box.count() > 0) {
        panel.box(
            c - BOX_HALF_WIDTH,
            c + BOX_HALF_WIDTH,
            box.lower(),
            box.upper(),
            Style.faded(Style.series(c), 0.3));
      }
    }
    double[] places = IntStream.range(0, columns.size()).asDoubleStream().toArray();
    for (int i = 0; i < columns.get(0).length; i++) {
      int person = i;
      double[] values = columns.stream().mapToDouble(column -> column[person]).toArray();
      panel
          .line(places, values, Style.faded(Style.MUTED, 0.4), Style.solid(0.8))
          .dots(places, values, Style.MUTED, 3.5);
    }
    for (int c = 0; c < columns.size(); c++) {
      double median = Quantiles.median(columns.get(c));
      panel.line(
          new double[] {c - BOX_HALF_WIDTH, c + BOX_HALF_WIDTH},
          new double[] {median, median},
          Style.series(c),
          Style.solid(2.5));
    }
    return Figure.of(title, Scale.categories("", names), List.of(panel))
        .sized(Math.max(BOX_PLOT_WIDTH, 80 * names.size()), BOX_PLOT_HEIGHT);
  }

  /** The group's motionless segments over the clock, from its table. */
  static Figure stillHours(Table table) {
    var panel = new Panel("Motionless segments an hour").include(0);
    var keys = new ArrayList<Key>();
    Column condition = table.column("condition");
    for (String name :
        IntStream.range(0, table.rows()).mapToObj(condition::cell).distinct().toList()) {
      double[] mean = new double[ClockHours.PER_DAY];
      Arrays.fill(mean, Double.NaN);
      for (int row = 0; row < table.rows(); row++) {
        if (condition.cell(row).equals(name)) {
          mean[(int) table.column("hour").number(row)] = table.column("mean").number(row);
        }
      }
      double[] hours = IntStream.range(0, mean.length).mapToDouble(hour -> hour + 0.5).toArray();
      int series = keys.size();
      panel
          .line(hours, mean, Style.series(series), Style.seriesLine(series))
          .dots(hours, mean, Style.series(series), 4);
      keys.add(
          Key.line(
              name.isEmpty() ? "mean over people" : name,
              Style.series(series),
              Style.seriesLine(series)));
    }
    return Figure.of("", Scale.linear("Clock hour", 0, ClockHours.PER_DAY), List.of(panel))
        .withLegend(keys)
        .sized(Figure.FULL_WIDTH, 260);
  }
}

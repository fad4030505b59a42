package org.seismoj.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.report.Measure;
import org.seismoj.signal.Signals;
import org.seismoj.stats.BlandAltman;
import org.seismoj.stats.ClockHours;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;
import org.seismoj.tabular.Column;
import org.seismoj.tabular.Table;

/** The figures of a study's report. */
final class StudyFigures {
  private static final double BOX_HALF_WIDTH = 0.22;
  private static final int BOX_PLOT_WIDTH = 240;
  private static final int BOX_PLOT_HEIGHT = 210;

  private StudyFigures() {}

  /** A box for each column, from quartile to quartile, and a line through each person's values. */
  static Figure pairedBoxes(String title, String unit, List<String> names, List<double[]> columns) {
    var panel = new Panel(unit.isEmpty() ? "ratio" : unit);

    double[] places = IntStream.range(0, columns.size()).asDoubleStream().toArray();
    for (int i = 0; i < columns.get(0).length; i++) {
      int person = i;
      double[] values = columns.stream().mapToDouble(column -> column[person]).toArray();
      panel
          .line(places, values, Theme.faded(Theme.MUTED, 0.4), Theme.solid(0.8))
          .dots(places, values, Theme.MUTED, 3.5);
    }
    for (int c = 0; c < columns.size(); c++) {
      Quartiles box = Quartiles.of(columns.get(c));
      double[] ends = {c - BOX_HALF_WIDTH, c + BOX_HALF_WIDTH};
      panel.box(ends[0], ends[1], box.lower(), box.upper(), Theme.faded(Theme.series(c), 0.3));
      panel.line(
          ends, new double[] {box.median(), box.median()}, Theme.series(c), Theme.solid(2.5));
    }
    return Figure.of(title, Scale.categories("", names), List.of(panel))
        .sized(Math.max(BOX_PLOT_WIDTH, 80 * names.size()), BOX_PLOT_HEIGHT);
  }

  /** Each person's difference over their mean, with the bias and the limits of agreement. */
  static Figure blandAltman(Measure measure, BlandAltman pairs) {
    DoubleSummaryStatistics means = Arrays.stream(pairs.means()).summaryStatistics();
    double margin = means.getMax() > means.getMin() ? (means.getMax() - means.getMin()) / 12 : 1;
    double[] ends = {means.getMin() - margin, means.getMax() + margin};
    Estimate bias = pairs.bias();
    var panel = new Panel(Scale.labelOf("Difference", measure.unit())).include(0);
    for (double limit : List.of(bias.low(), bias.high())) {
      panel.line(ends, new double[] {limit, limit}, Theme.BLUE, Theme.dashed(1));
    }
    panel
        .line(ends, new double[] {bias.value(), bias.value()}, Theme.BLUE, Theme.solid(1.5))
        .dots(pairs.means(), pairs.differences(), Theme.MUTED, 4);
    Scale x = Scale.linear(Scale.labelOf("Mean", measure.unit()), ends[0], ends[1]);
    return Figure.of(measure.label(), x, List.of(panel))
        .sized(Figure.FULL_WIDTH / 2, BOX_PLOT_HEIGHT);
  }

  /** The group's motionless segments over the clock, from its table. */
  static Figure stillHours(Table table) {
    var panel = new Panel("Motionless segments an hour").include(0);

    Column condition = table.column("condition");
    List<String> names =
        IntStream.range(0, table.rows()).mapToObj(condition::cell).distinct().toList();
    for (String name : names) {
      double[] mean = Signals.missing(ClockHours.PER_DAY);
      for (int row = 0; row < table.rows(); row++) {
        if (condition.cell(row).equals(name)) {
          mean[(int) table.column("hour").number(row)] = table.column("mean").number(row);
        }
      }
      double[] hours = IntStream.range(0, mean.length).mapToDouble(hour -> hour + 0.5).toArray();
      int series = names.indexOf(name);
      panel.line(hours, mean, Theme.series(series), Theme.seriesLine(series));
      panel
          .key(name.isEmpty() ? "mean over people" : name)
          .dots(hours, mean, Theme.series(series), 4);
    }
    return Figure.of("", Scale.hours(true), List.of(panel)).withHeight(260);
  }
}

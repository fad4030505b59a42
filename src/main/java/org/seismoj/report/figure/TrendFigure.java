package org.seismoj.report.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.seismoj.base.Numbers;
import org.seismoj.measure.Index;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.plot.Ticks;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.stats.Quantiles;

/** Indices, beat by beat, over time. */
final class TrendFigure {
  /** More beats than this merge, and are shown as columns. */
  private static final int MOST_SINGLE_BEATS = 900;

  /** A ratio's axis ends at so many times its usual high values. */
  private static final double RATIO_HEADROOM = 4;

  private static final int COLUMNS = 300;
  private static final Color RANGE = Theme.faded(Theme.SKY, 0.45);
  private static final List<Variable> MAIN =
      List.of(Index.RR, Index.PEP, Index.ICT, Index.LVET, Index.IRT, Index.AMPLITUDE);

  private TrendFigure() {}

  /** The main indices that have values, above one another. */
  static Plotted ofMain(Analysis analysis, Focus focus) {
    List<Variable> indices = MAIN.stream().filter(index -> hasValues(analysis, index)).toList();
    if (indices.isEmpty()) return Plotted.none("No beat has an index.");
    return of(analysis, indices, focus, "Trends");
  }

  static Plotted ofIndex(Analysis analysis, Focus focus) {
    return ofOne(analysis, focus.index(), focus, "Trend of " + name(analysis, focus.index()));
  }

  static Plotted tachogram(Analysis analysis, Focus focus) {
    return ofOne(analysis, Index.RR, focus, "Tachogram");
  }

  /** An index's name; without an ECG there is no R to name the interval after. */
  static String name(Analysis analysis, Variable index) {
    return index == Index.RR && !analysis.beats().fromEcg() ? "Interval" : index.label();
  }

  static String label(Analysis analysis, Variable index) {
    return Scale.labelOf(name(analysis, index), index.unit());
  }

  private static Plotted ofOne(Analysis analysis, Variable index, Focus focus, String title) {
    return hasValues(analysis, index)
        ? of(analysis, List.of(index), focus, title)
        : noValues(index);
  }

  static Plotted noValues(Variable index) {
    return Plotted.none("No beat has a value of " + index.label() + ".");
  }

  /** Shades the nights, unless the stretch is short, and the excluded ranges. */
  static void shade(Analysis analysis, Scale x, List<Panel> panels) {
    if (x.to() - x.from() > Ticks.LONGEST_IN_SECONDS) {
      shade(analysis.clock().dayNight().nights(), x, panels, Theme.NIGHT_SHADE, "night");
    }
    shade(analysis.corrections().exclusions(), x, panels, Theme.EXCLUDED_SHADE, "excluded");
  }

  private static void shade(
      TimeRanges ranges, Scale x, List<Panel> panels, Color colour, String name) {
    for (TimeRanges.Range range : ranges.ranges()) {
      if (range.toS() <= x.from() || range.fromS() >= x.to()) continue;
      for (Panel panel : panels) panel.shade(range.fromS(), range.toS(), colour).key(name);
    }
  }

  private static boolean hasValues(Analysis analysis, Variable index) {
    for (double value : analysis.values(index)) {
      if (Double.isFinite(value)) return true;
    }
    return false;
  }

  private static Plotted of(Analysis analysis, List<Variable> indices, Focus focus, String title) {
    double durationS = analysis.recording().durationS();
    double fromS = focus.fromS() > 0 ? focus.fromS() : 0;
    double toS = focus.toS() < durationS ? focus.toS() : durationS;
    if (!(fromS < toS)) return Focus.outside(durationS);
    Scale x = Scale.inRecording(analysis.clock().start(), fromS, toS);
    List<Panel> panels = indices.stream().map(index -> new Panel(label(analysis, index))).toList();

    double[] timesS = analysis.beats().timesS();
    int from = Sorted.firstFrom(timesS, fromS);
    int to = Sorted.firstFrom(timesS, Math.nextUp(toS));
    boolean reduced = to - from > MOST_SINGLE_BEATS;
    for (int i = 0; i < indices.size(); i++) {
      double[] values = analysis.values(indices.get(i));
      if (reduced) {
        Columns columns = Columns.of(timesS, values, x, COLUMNS);
        addColumns(panels.get(i), columns, (toS - fromS) / COLUMNS);
        capRatio(panels.get(i), indices.get(i), columns.median(), columns.highest());
      } else {
        double[] shown = Arrays.copyOfRange(values, from, to);
        addBeats(panels.get(i), Arrays.copyOfRange(timesS, from, to), shown);
        capRatio(panels.get(i), indices.get(i), shown, shown);
      }
    }
    shade(analysis, x, panels);
    return Plotted.of(
        Figure.of(title, x, panels).withHeight(Math.max(300, 100 + 96 * panels.size())));
  }

  /**
   * A ratio whose divisor nears zero in one beat would flatten all others; its peak is written out.
   */
  private static void capRatio(Panel panel, Variable index, double[] usual, double[] highest) {
    if (!index.unit().isEmpty()) return;
    double cap = RATIO_HEADROOM * Quantiles.of(usual, 0.9);
    double peak = Quantiles.of(highest, 1);
    if (cap > 0 && peak > cap) {
      panel.range(0, cap).caption("beyond the axis: up to " + Numbers.significant(peak, 3));
    }
  }

  private static void addBeats(Panel panel, double[] timesS, double[] values) {
    panel
        .line(timesS, values, Theme.SKY, Theme.solid(1))
        .dots(timesS, values, Theme.BLUE, timesS.length > 150 ? 2.2 : 3.6);
  }

  /** The band has each column's extremes at both of its edges. */
  private static void addColumns(Panel panel, Columns columns, double widthS) {
    double[][] steps = new double[3][2 * COLUMNS];
    for (int i = 0; i < 2 * COLUMNS; i++) {
      steps[0][i] = columns.timesS()[0] + (Math.ceil(i / 2.0) - 0.5) * widthS;
      steps[1][i] = columns.lowest()[i / 2];
      steps[2][i] = columns.highest()[i / 2];
    }
    panel.line(columns.timesS(), columns.median(), Theme.BLUE, Theme.solid(1.4)).key("median");
    panel.band(steps[0], steps[1], steps[2], RANGE).key("lowest to highest beat");
  }
}

package org.seismoj.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import org.seismoj.base.Numbers;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Key;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.signal.Sorted;
import org.seismoj.stats.Quantiles;

/** Indices, beat by beat, over time. */
final class TrendFigure {
  /** More beats than this merge, and are shown as columns. */
  private static final int MOST_SINGLE_BEATS = 900;

  /** A ratio's axis ends at so many times its usual high values. */
  private static final double RATIO_HEADROOM = 4;

  private static final int COLUMNS = 300;
  private static final Color RANGE = Theme.faded(Theme.SKY, 0.45);
  private static final List<Index> MAIN =
      List.of(Index.RR, Index.PEP, Index.ICT, Index.LVET, Index.IRT, Index.AMPLITUDE);

  private TrendFigure() {}

  /** The main indices that have values, above one another. */
  static Plotted ofMain(Analysis analysis, Focus focus) {
    List<Index> indices = MAIN.stream().filter(index -> hasValues(analysis, index)).toList();
    if (indices.isEmpty()) return Plotted.none("No beat has an index.");
    return of(analysis, indices, focus, "Trends");
  }

  static Plotted of(Analysis analysis, Focus focus) {
    return ofOne(analysis, focus.index(), focus, "Trend of " + name(analysis, focus.index()));
  }

  static Plotted tachogram(Analysis analysis, Focus focus) {
    return ofOne(analysis, Index.RR, focus, "Tachogram");
  }

  /** An index's name; without an ECG there is no R to name the interval after. */
  static String name(Analysis analysis, Index index) {
    return index == Index.RR && !analysis.beats().fromEcg() ? "Interval" : index.label();
  }

  static String label(Analysis analysis, Index index) {
    return Scale.labelOf(name(analysis, index), index.unit());
  }

  private static Plotted ofOne(Analysis analysis, Index index, Focus focus, String title) {
    return hasValues(analysis, index)
        ? of(analysis, List.of(index), focus, title)
        : Plotted.none("No beat has a value of " + index.label() + ".");
  }

  private static boolean hasValues(Analysis analysis, Index index) {
    for (double value : analysis.measures().series(index)) {
      if (Double.isFinite(value)) return true;
    }
    return false;
  }

  private static Plotted of(Analysis analysis, List<Index> indices, Focus focus, String title) {
    double durationS = analysis.recording().durationS();
    double fromS = focus.fromS() > 0 ? focus.fromS() : 0;
    double toS = focus.toS() < durationS ? focus.toS() : durationS;
    if (!(fromS < toS)) return Focus.outside(durationS);
    Scale x = TimeAxis.of(analysis.clock().start(), fromS, toS);
    List<Panel> panels = indices.stream().map(index -> new Panel(label(analysis, index))).toList();
    List<Key> legend = TimeAxis.shade(analysis, x, panels);
    double[] timesS = analysis.beats().timesS();
    int from = Sorted.firstFrom(timesS, fromS);
    int to = Sorted.firstFrom(timesS, Math.nextUp(toS));
    boolean reduced = to - from > MOST_SINGLE_BEATS;
    for (int i = 0; i < indices.size(); i++) {
      double[] values = analysis.measures().series(indices.get(i));
      if (reduced) {
        Columns columns = Columns.of(timesS, values, x, COLUMNS);
        addColumns(panels.get(i), columns);
        capRatio(panels.get(i), indices.get(i), columns.median(), columns.highest());
      } else {
        double[] shown = Arrays.copyOfRange(values, from, to);
        addBeats(panels.get(i), Arrays.copyOfRange(timesS, from, to), shown);
        capRatio(panels.get(i), indices.get(i), shown, shown);
      }
    }
    if (reduced) {
      legend.add(0, Key.line("median", Theme.BLUE, Theme.solid(1.4)));
      legend.add(1, Key.area("lowest to highest beat", RANGE));
    }
    return Plotted.of(
        Figure.of(title, x, panels)
            .withLegend(legend)
            .sized(Figure.FULL_WIDTH, Math.max(300, 100 + 96 * panels.size())));
  }

  /**
   * A ratio whose divisor nears zero in one beat would flatten all others; its peak is written out.
   */
  private static void capRatio(Panel panel, Index index, double[] usual, double[] highest) {
    if (!index.unit().isEmpty()) return;
    double cap = RATIO_HEADROOM * Quantiles.of(usual, 0.9);
    double peak = Quantiles.of(highest, 1);
    if (cap > 0 && peak > cap) {
      panel
          .scale(Scale.linear(index.label(), 0, cap))
          .caption("beyond the axis: up to " + Numbers.significant(peak, 3));
    }
  }

  private static void addBeats(Panel panel, double[] timesS, double[] values) {
    panel
        .line(timesS, values, Theme.SKY, Theme.solid(1))
        .dots(timesS, values, Theme.BLUE, timesS.length > 150 ? 2.2 : 3.6);
  }

  private static void addColumns(Panel panel, Columns columns) {
    panel
        .include(columns.lowest())
        .include(columns.highest())
        .add((g, mapping) -> drawRanges(g, mapping, columns))
        .line(columns.timesS(), columns.median(), Theme.BLUE, Theme.solid(1.4));
  }

  private static void drawRanges(Graphics2D g, Mapping m, Columns columns) {
    var path = new Path2D.Double();
    for (int c = 0; c < COLUMNS; c++) {
      if (Double.isNaN(columns.median()[c])) continue;
      path.moveTo(m.pixelX(columns.timesS()[c]), m.pixelY(columns.lowest()[c]));
      path.lineTo(m.pixelX(columns.timesS()[c]), m.pixelY(columns.highest()[c]));
    }
    float width = (float) ((m.right() - m.left()) / COLUMNS);
    g.setColor(RANGE);
    g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    g.draw(path);
  }
}

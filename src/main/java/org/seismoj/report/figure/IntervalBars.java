package org.seismoj.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seismoj.base.Numbers;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;

/** The time intervals of the averaged beat, as labelled bars from point to point. */
final class IntervalBars {
  /** As a share of a row. */
  private static final double BAR_HEIGHT = 0.88;

  private static final double PADDING = 5;

  /** One interval, which ends at a point; its row counts from the top. */
  private record Bar(String label, double fromMs, double toMs, Point end, int row) {}

  private IntervalBars() {}

  /** A panel with those of PEP, LVET, ICT and IRT that were measured; empty if none was. */
  static Optional<Panel> of(Analysis analysis) {
    List<Bar> bars =
        Stream.of(
                bar(analysis, Index.PEP, Point.AO, 0),
                bar(analysis, Index.LVET, Point.AC, 0),
                bar(analysis, Index.ICT, Point.AO, 1),
                bar(analysis, Index.IRT, Point.MO, 1))
            .filter(bar -> Double.isFinite(bar.fromMs()))
            .toList();
    if (bars.isEmpty()) return Optional.empty();
    Panel panel = new Panel("").weight(2).range(-2, 0);
    for (Bar bar : bars) {
      Color colour = Theme.faded(Theme.colour(bar.end()), 0.35);
      panel.box(bar.fromMs(), bar.toMs(), -bar.row() - BAR_HEIGHT, -bar.row(), colour);
      panel.annotate((g, mapping) -> drawLabel(g, mapping, bar));
    }
    return Optional.of(panel);
  }

  private static Bar bar(Analysis analysis, Index index, Point end, int row) {
    double lengthMs = analysis.measures().ofAverage(index);
    double toMs = analysis.points().fiducial(end).timeMs();
    String label =
        index.label()
            + " "
            + Numbers.fixed(lengthMs, 0)
            + " ms"
            + PointState.of(analysis, index).sign();
    return new Bar(label, toMs - lengthMs, toMs, end, row);
  }

  /** Inside its bar if it fits; else on the side away from ejection. */
  private static void drawLabel(Graphics2D g, Mapping m, Bar bar) {
    double left = Math.max(m.x().firstPx(), m.x().px(bar.fromMs()));
    double right = Math.min(m.x().lastPx(), m.x().px(bar.toMs()));
    if (right < left) return;
    double width = Text.width(bar.label(), Theme.SMALL);
    double outside = bar.end() == Point.AO ? left - PADDING - width : right + PADDING;
    double x = width + PADDING < right - left ? (left + right - width) / 2 : outside;
    // A label that the frame cut would read as another number.
    x = Math.max(m.x().firstPx(), Math.min(m.x().lastPx() - width, x));
    Text.draw(g, bar.label(), Theme.SMALL, Theme.INK, x, m.y().px(-bar.row() - BAR_HEIGHT / 2), 0);
  }
}

package org.seismoj.report.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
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
  private static final double BAR_HEIGHT = 15;
  private static final double PADDING = 5;

  /**
   * One interval.
   *
   * @param before whether a label that does not fit into the bar stands before it, or after
   */
  private record Bar(
      String label, double fromMs, double toMs, Point end, int row, boolean before) {}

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
    return Optional.of(
        new Panel("").weight(2).add((g, mapping) -> bars.forEach(bar -> draw(g, mapping, bar))));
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
    return new Bar(label, toMs - lengthMs, toMs, end, row, end == Point.AO);
  }

  private static void draw(Graphics2D g, Mapping m, Bar bar) {
    double pitch = (m.bottom() - m.top()) / 2;
    double height = Math.min(BAR_HEIGHT, pitch - 2);
    double top = m.top() + bar.row() * pitch;
    double left = m.pixelX(bar.fromMs());
    double right = m.pixelX(bar.toMs());
    g.setColor(Theme.faded(Theme.colour(bar.end()), 0.35));
    g.fill(new Rectangle2D.Double(left, top, right - left, height));
    boolean fits = Text.width(g, bar.label(), Theme.SMALL) + PADDING < right - left;
    double x = fits ? (left + right) / 2 : bar.before() ? left - PADDING : right + PADDING;
    double align = fits ? 0.5 : bar.before() ? 1 : 0;
    Text.draw(g, bar.label(), Theme.SMALL, Theme.INK, x, top + height / 2, align);
  }
}

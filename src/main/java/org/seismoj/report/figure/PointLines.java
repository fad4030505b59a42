package org.seismoj.report.figure;

import java.awt.geom.Line2D;
import java.util.stream.Stream;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Symbol;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;

/** The averaged beat's points as upright lines, by which any other channel can judge them. */
final class PointLines {
  private static final double WIDTH = 1;

  private PointLines() {}

  /** Of each point, in their order; NaN for one that was not found. */
  static double[] timesMs(Analysis analysis) {
    return Stream.of(Point.values())
        .mapToDouble(point -> analysis.points().fiducial(point).timeMs())
        .toArray();
  }

  /** Draws the lines over a panel's whole height, and names them in the legend. */
  static Panel through(Panel panel, Analysis analysis) {
    for (Point point : Point.values()) {
      double ms = analysis.points().fiducial(point).timeMs();
      if (Double.isNaN(ms)) continue;
      String name = point + PointState.of(analysis, point).sign();
      panel.key(name, Symbol.line(Theme.colour(point), Theme.dashed(2 * WIDTH)));
      panel.annotate(
          (g, m) -> {
            g.setColor(Theme.colour(point));
            g.setStroke(Theme.dashed(WIDTH));
            g.draw(new Line2D.Double(m.x().px(ms), m.y().firstPx(), m.x().px(ms), m.y().lastPx()));
          });
    }
    return panel;
  }
}

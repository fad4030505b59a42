package org.seismoj.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Locale;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Key;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;

/** How a point came about. Each state has its own shape and sign, so that colour is not needed. */
public enum PointState {
  /** A dot. */
  AUTOMATIC(""),
  /** A ring, and a question mark. */
  DOUBTFUL("?"),
  /** A diamond, and an asterisk. */
  CORRECTED("*");

  private final String sign;

  PointState(String sign) {
    this.sign = sign;
  }

  /** Of a point on the averaged beat. */
  public static PointState of(Analysis analysis, Point point) {
    if (analysis.corrections().fiducialsMs().containsKey(point)) return CORRECTED;
    return analysis.points().fiducial(point).isDoubtful() ? DOUBTFUL : AUTOMATIC;
  }

  /**
   * Of an index of the averaged beat: corrected if any of its points is, else doubtful if any is.
   */
  public static PointState of(Analysis analysis, Index index) {
    PointState state = AUTOMATIC;
    for (Point point : Point.values()) {
      PointState other = of(analysis, point);
      if (other.compareTo(state) > 0 && index.needs(point)) state = other;
    }
    return state;
  }

  /** What follows the name of a point, or the value of an index. */
  public String sign() {
    return sign;
  }

  /** Draws its mark around a pixel. */
  public void draw(Graphics2D g, double x, double y, double radius, Color colour) {
    Shape shape =
        this == CORRECTED
            ? diamond(x, y, 1.4 * radius)
            : new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    g.setColor(this == DOUBTFUL ? Theme.PAPER : colour);
    g.fill(shape);
    g.setColor(this == DOUBTFUL ? colour : this == CORRECTED ? Theme.INK : Theme.PAPER);
    g.setStroke(Theme.solid(radius * (this == DOUBTFUL ? 0.45 : 0.2)));
    g.draw(shape);
  }

  Key key() {
    return new Key(
        name().toLowerCase(Locale.ROOT) + " (" + sign + ")",
        (g, x, y) -> draw(g, x, y, 3.5, Theme.MUTED));
  }

  private static Shape diamond(double x, double y, double reach) {
    var path = new Path2D.Double();
    path.moveTo(x, y - reach);
    path.lineTo(x + reach, y);
    path.lineTo(x, y + reach);
    path.lineTo(x - reach, y);
    path.closePath();
    return path;
  }
}

package org.seismoj.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Locale;
import org.jfree.chart.util.ShapeUtils;
import org.seismoj.measure.Index;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Symbol;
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
  public static PointState of(Analysis analysis, Variable variable) {
    if (!(variable instanceof Index index)) return AUTOMATIC;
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

  /** Its mark. */
  public Symbol symbol(Color colour, double radius) {
    BasicStroke rim = Theme.solid(radius * (this == DOUBTFUL ? 0.45 : 0.2));
    if (this == AUTOMATIC) return new Symbol(Symbol.circle(radius), colour, Theme.PAPER, rim);
    if (this == DOUBTFUL) return new Symbol(Symbol.circle(radius), Theme.PAPER, colour, rim);
    return new Symbol(ShapeUtils.createDiamond((float) (1.4 * radius)), colour, Theme.INK, rim);
  }

  /** Adds it to a panel's legend, unless it is the usual one. */
  void explain(Panel panel) {
    if (this == AUTOMATIC) return;
    panel.key(name().toLowerCase(Locale.ROOT) + " (" + sign + ")", symbol(Theme.MUTED, 3.5));
  }
}

package org.seismoj.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A {@link Scale} as JFreeChart's axis, in the house style and the same in every locale. */
final class ScaleAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  /** The room that a tick's short text needs along a horizontal axis, and along a vertical one. */
  private static final double TICK_WIDTH = 52;

  private static final double TICK_HEIGHT = 22;

  private final transient Scale scale;

  ScaleAxis(Scale scale) {
    super(scale.label().isEmpty() ? null : scale.label());
    this.scale = scale;
    setRange(scale.from(), scale.to());
    setLabelFont(Theme.LABEL);
    setLabelPaint(Theme.INK);
    setLabelInsets(new RectangleInsets(3, 2, 3, 2));
    setTickLabelFont(Theme.SMALL);
    setTickLabelPaint(Theme.MUTED);
    setTickLabelInsets(new RectangleInsets(5, 3, 1, 6));
    setAxisLinePaint(Theme.MUTED);
    setAxisLineStroke(Theme.solid(0.8));
    setTickMarkPaint(Theme.MUTED);
    setTickMarkStroke(Theme.solid(0.8));
    setTickMarkOutsideLength(3);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    double width = Math.max(-scale.from(), scale.to()) < 1000 ? TICK_WIDTH : 1.25 * TICK_WIDTH;
    double room = horizontal ? area.getWidth() / width : area.getHeight() / TICK_HEIGHT;
    TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    var ticks = new ArrayList<NumberTick>();
    for (Scale.Tick tick : scale.ticks().between(scale.from(), scale.to(), room)) {
      ticks.add(new NumberTick(tick.value(), tick.text(), anchor, anchor, 0));
    }
    return ticks;
  }

  /**
   * JFreeChart would turn a vertical label into outlines, and not align it with those of other
   * panels.
   */
  @Override
  protected AxisState drawLabel(
      String label,
      Graphics2D g,
      Rectangle2D whole,
      Rectangle2D data,
      RectangleEdge edge,
      AxisState state) {
    if (RectangleEdge.isTopOrBottom(edge)) {
      return super.drawLabel(label, g, whole, data, edge, state);
    }
    var upright = g.getTransform();
    g.translate(whole.getMinX() + Theme.LABEL.getSize2D() * 0.75, data.getCenterY());
    g.rotate(-Math.PI / 2);
    Text.draw(g, scale.label(), Theme.LABEL, Theme.INK, 0, 0, 0.5);
    g.setTransform(upright);
    return state;
  }
}

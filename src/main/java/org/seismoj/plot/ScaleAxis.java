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

/** A {@link Scale} as JFreeChart's axis, in the theme and the same in every locale. */
@SuppressWarnings("serial") // Charts are made anew, and never stored.
public final class ScaleAxis extends NumberAxis {
  /** The least room for a tick along a horizontal axis, and along a vertical one. */
  private static final double TICK_WIDTH = 52;

  private static final double TICK_HEIGHT = 22;
  private static final double LEAST_ROOM = 2.5;

  private final Ticks ticks;

  ScaleAxis(Scale scale) {
    super(scale.label().isEmpty() ? null : scale.label());
    ticks = scale.ticks();
    setAutoRangeIncludesZero(false);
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

  /** Draws an axis at an edge of an area that a window paints itself, and returns its ticks. */
  public static List<Ticks.Tick> paint(
      Graphics2D g, PixelScale along, Ticks ticks, Rectangle2D area, RectangleEdge edge) {
    var axis = new ScaleAxis(new Scale("", "", along.from(), along.to(), ticks));
    axis.setInverted(RectangleEdge.isLeftOrRight(edge) && along.firstPx() < along.lastPx());
    axis.setAxisLineVisible(false);
    axis.draw(g, RectangleEdge.coordinate(area, edge), area, area, edge, null);
    return axis.ticks(area, edge);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    var shown = new ArrayList<NumberTick>();
    for (Ticks.Tick tick : ticks(area, edge)) {
      TextAnchor anchor =
          RectangleEdge.LEFT.equals(edge) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
      if (RectangleEdge.isTopOrBottom(edge)) {
        double end = valueToJava2D(tick.value(), area, edge) + width(tick) / 2;
        anchor =
            end > area.getMaxX() + Theme.RIGHT_MARGIN
                ? TextAnchor.TOP_RIGHT
                : TextAnchor.TOP_CENTER;
      }
      shown.add(new NumberTick(tick.value(), tick.label(), anchor, anchor, 0));
    }
    return shown;
  }

  /** Fewer, if their labels are long. */
  private List<Ticks.Tick> ticks(Rectangle2D area, RectangleEdge edge) {
    if (RectangleEdge.isLeftOrRight(edge)) return ticks(area.getHeight() / TICK_HEIGHT);
    double apart = TICK_WIDTH;
    for (Ticks.Tick tick : ticks(area.getWidth() / apart)) {
      apart = Math.max(apart, 1.5 * width(tick) + 16);
    }
    return ticks(area.getWidth() / apart);
  }

  private List<Ticks.Tick> ticks(double room) {
    return ticks.between(getLowerBound(), getUpperBound(), Math.max(LEAST_ROOM, room));
  }

  private static double width(Ticks.Tick tick) {
    return Text.width(tick.label(), Theme.SMALL);
  }

  /** JFreeChart would turn a vertical label into outlines, and not align it with its neighbours. */
  @Override
  protected AxisState drawLabel(
      String label,
      Graphics2D g,
      Rectangle2D whole,
      Rectangle2D data,
      RectangleEdge edge,
      AxisState state) {
    if (RectangleEdge.isTopOrBottom(edge) || getLabel() == null) {
      return super.drawLabel(label, g, whole, data, edge, state);
    }
    var upright = g.getTransform();
    g.translate(whole.getMinX() + Theme.LABEL.getSize2D() * 0.75, data.getCenterY());
    g.rotate(-Math.PI / 2);
    Text.draw(g, label, Theme.LABEL, Theme.INK, 0, 0, 0.5);
    g.setTransform(upright);
    return state;
  }
}

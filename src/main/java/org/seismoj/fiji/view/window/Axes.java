package org.seismoj.fiji.view.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ui.RectangleEdge;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.ScaleAxis;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.plot.Ticks;

/** The frames, ticks and tags that the windows' own drawings share. */
public final class Axes {
  static final Color FRAME = new Color(0xC4C9CF);

  private Axes() {}

  public static void frame(Graphics2D g, Rectangle area) {
    g.setColor(FRAME);
    g.setStroke(new BasicStroke(1));
    g.draw(new Rectangle2D.Double(area.x - 0.5, area.y - 0.5, area.width + 1, area.height + 1));
  }

  /** An axis below an area, and if {@code grid}, a line up through the area at each tick. */
  public static void below(Graphics2D g, PixelScale x, Ticks ticks, Rectangle area, boolean grid) {
    for (Ticks.Tick tick : ScaleAxis.paint(g, x, ticks, area, RectangleEdge.BOTTOM)) {
      g.setColor(Theme.GRID);
      if (grid) g.fillRect((int) x.px(tick.value()), area.y, 1, area.height);
    }
  }

  /** An axis at an area's left. Ticks too near a corner would run into the next area's. */
  public static void left(Graphics2D g, PixelScale y, Ticks ticks, Rectangle area) {
    if (area.height < 12) return;
    double inset = 3 * y.perPx();
    Ticks inner = (from, to, room) -> ticks.between(from + inset, to - inset, room);
    ScaleAxis.paint(g, y, inner, area, RectangleEdge.LEFT);
  }

  /** Text that stays legible over a trace; {@code y} is its middle. */
  public static void tag(Graphics2D g, String text, Font font, Color colour, double x, double y) {
    g.setColor(Theme.faded(Theme.PAPER, 0.85));
    g.fill(new Rectangle2D.Double(x - 3, y - 8, Text.width(text, font) + 6, 16));
    Text.draw(g, text, font, colour, x, y, 0);
  }

  /** Shades a stretch across an area, at least one pixel wide. */
  public static void shade(Graphics2D g, PixelScale x, double from, double to, Rectangle area) {
    if (to < x.from() || from > x.to()) return;
    int left = (int) Math.max(area.x, x.px(from));
    int right = (int) Math.min(area.getMaxX(), x.px(to));
    g.fillRect(left, area.y, Math.max(1, right - left), area.height);
  }
}

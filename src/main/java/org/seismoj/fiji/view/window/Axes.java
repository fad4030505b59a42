package org.seismoj.fiji.view.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.plot.Ticks;

/** The frames, ticks and tags that the windows' own drawings share. */
public final class Axes {
  static final Color FRAME = new Color(0xC4C9CF);
  private static final int TICK_PX = 4;

  private Axes() {}

  public static void frame(Graphics2D g, Rectangle area) {
    g.setColor(FRAME);
    g.setStroke(new BasicStroke(1));
    g.draw(new Rectangle2D.Double(area.x - 0.5, area.y - 0.5, area.width + 1, area.height + 1));
  }

  /** A tick below a line, whose label keeps nearly within the sides of an area. */
  public static void below(Graphics2D g, int x, int y, String label, Rectangle area) {
    g.setColor(Theme.MUTED);
    g.fillRect(x, y, 1, TICK_PX);
    double half = Text.width(g, label, Theme.SMALL) / 2;
    double middle = Math.min(x, area.getMaxX() + 12 - half);
    Text.draw(g, label, Theme.SMALL, Theme.MUTED, middle, y + TICK_PX + 7, 0.5);
  }

  /** Ticks at an area's left; those too near a corner would run into the next area's. */
  public static void left(Graphics2D g, PixelScale y, List<Ticks.Tick> ticks, Rectangle area) {
    for (Ticks.Tick tick : ticks) {
      int px = (int) y.px(tick.value());
      if (px < area.y + 3 || px > area.getMaxY() - 3) continue;
      g.setColor(Theme.MUTED);
      g.fillRect(area.x - TICK_PX, px, TICK_PX, 1);
      Text.draw(g, tick.label(), Theme.SMALL, Theme.MUTED, area.x - TICK_PX - 3, px, 1);
    }
  }

  /** Text that stays legible over a trace; {@code y} is its middle. */
  public static void tag(Graphics2D g, String text, Font font, Color colour, double x, double y) {
    g.setColor(Theme.faded(Theme.PAPER, 0.85));
    g.fill(new Rectangle2D.Double(x - 3, y - 8, Text.width(g, text, font) + 6, 16));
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

package org.seismoj.plot;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.ui.RectangleEdge;

/**
 * What the colours of an image stand for.
 *
 * @param colours as RGB, from {@code lowest} to {@code highest}
 */
public record ColourBar(int[] colours, double lowest, double highest, String unit) {
  /** What it needs to the right of its image, with its labels. */
  static final int ROOM = 48;

  private static final double GAP = 10;
  private static final double WIDTH = 12;
  private static final double LONGEST = 180;

  /** The RGB of a value; one beyond an end has that end's, and NaN the lowest. */
  public int colour(double value) {
    int level = (int) ((value - lowest) / (highest - lowest) * colours.length);
    return colours[Math.max(0, Math.min(colours.length - 1, level))];
  }

  /** Draws it to the right of an image's area, under its unit. */
  public void draw(Graphics2D g, Rectangle2D image) {
    double length = Math.min(LONGEST, image.getHeight() - 2 * GAP);
    if (length < 1) return;
    var bar = new Rectangle2D.Double(image.getMaxX() + GAP, image.getY() + 2 * GAP, WIDTH, length);
    var ramp = new BufferedImage(1, colours.length, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < colours.length; i++) ramp.setRGB(0, i, colours[colours.length - 1 - i]);
    Shape clip = g.getClip();
    g.setClip(null);
    Charts.stretch(g, ramp, bar);
    g.setColor(Theme.MUTED);
    g.setStroke(Theme.solid(0.6));
    g.draw(bar);
    String label = Text.fitted(unit, Theme.SMALL, ROOM);
    Text.draw(g, label, Theme.SMALL, Theme.INK, bar.x, image.getY() + GAP / 2, 0);
    if (lowest < highest) {
      PixelScale values = PixelScale.up(lowest, highest, bar);
      ScaleAxis.paint(g, values, Ticks.DECIMAL, bar, RectangleEdge.RIGHT);
    }
    g.setClip(clip);
  }
}

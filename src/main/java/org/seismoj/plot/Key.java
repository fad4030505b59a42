package org.seismoj.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** An entry of a figure's legend. */
public record Key(String label, Swatch swatch) {
  static final double SWATCH_WIDTH = 14;

  /** Draws a sample of what the entry explains. */
  @FunctionalInterface
  public interface Swatch {
    void drawAround(Graphics2D g, double x, double y);
  }

  public static Key line(String label, Color colour, BasicStroke stroke) {
    return stroked(label, colour, stroke, SWATCH_WIDTH / 2);
  }

  public static Key dot(String label, Color colour) {
    return stroked(label, colour, Theme.solid(7), 0);
  }

  public static Key area(String label, Color colour) {
    return new Key(
        label,
        (g, x, y) -> {
          g.setColor(colour);
          g.fill(new Rectangle2D.Double(x - SWATCH_WIDTH / 2, y - 5, SWATCH_WIDTH, 10));
        });
  }

  private static Key stroked(String label, Color colour, BasicStroke stroke, double reach) {
    return new Key(
        label,
        (g, x, y) -> {
          g.setColor(colour);
          g.setStroke(stroke);
          g.draw(new Line2D.Double(x - reach, y, x + reach, y));
        });
  }
}

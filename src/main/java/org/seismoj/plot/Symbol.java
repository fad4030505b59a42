package org.seismoj.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;

/** A small shape around the origin: the mark of a point, or the sample in a legend. */
public record Symbol(Shape shape, Color fill, Color outline, BasicStroke stroke) {
  private static final Color NONE = Theme.faded(Theme.PAPER, 0);

  public static Symbol filled(Shape shape, Color colour) {
    return new Symbol(shape, colour, NONE, Theme.solid(1));
  }

  public static Shape circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  public static Symbol line(Color colour, BasicStroke stroke) {
    return new Symbol(new Line2D.Double(-7, 0, 7, 0), NONE, colour, stroke);
  }

  static Symbol area(Color colour) {
    return filled(new Rectangle2D.Double(-7, -5, 14, 10), colour);
  }

  /** The entry of a legend that explains it. */
  public LegendItem key(String label) {
    return new LegendItem(label, null, null, null, shape, fill, stroke, outline);
  }

  /** Draws it around a pixel. */
  public void draw(Graphics2D g, double x, double y) {
    Shape placed = AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
    g.setColor(fill);
    g.fill(placed);
    g.setColor(outline);
    g.setStroke(stroke);
    g.draw(placed);
  }
}

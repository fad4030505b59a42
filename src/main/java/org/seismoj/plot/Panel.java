package org.seismoj.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One plot of a {@link Figure}, built up in layers from the back. Its y axis grows to hold them.
 * NaN is left out, and breaks a line. Nobody changes a panel, or its arrays, once it is in a
 * figure.
 */
public final class Panel {
  /** Something drawn on a panel. */
  @FunctionalInterface
  public interface Layer {
    void draw(Graphics2D g, Mapping mapping);
  }

  private final String label;
  private final List<Layer> layers = new ArrayList<>();
  private int weight = 1;
  private double margin = 0.08;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private @Nullable Scale fixed;

  /** A panel whose y axis has a label; with an empty one, it has no y axis. */
  public Panel(String label) {
    this.label = label;
  }

  /** Sets its height relative to the other panels, which is 1 at first. */
  public Panel weight(int relativeHeight) {
    weight = relativeHeight;
    return this;
  }

  /** Sets the room above and below the data, as a share of their range. */
  public Panel margin(double share) {
    margin = share;
    return this;
  }

  /** Fixes the y axis, whatever the data. */
  public Panel scale(Scale y) {
    fixed = y;
    return this;
  }

  /** Makes the y axis reach these values. */
  public Panel include(double... ys) {
    for (double y : ys) {
      if (Double.isFinite(y)) {
        if (y < lowest) lowest = y;
        if (y > highest) highest = y;
      }
    }
    return this;
  }

  public Panel add(Layer layer) {
    layers.add(layer);
    return this;
  }

  public Panel line(double[] x, double[] y, Color colour, BasicStroke stroke) {
    return include(y)
        .add(
            (g, mapping) -> {
              g.setColor(colour);
              g.setStroke(stroke);
              g.draw(path(x, y, mapping, true));
            });
  }

  public Panel dots(double[] x, double[] y, Color colour, double diameter) {
    return include(y)
        .add(
            (g, mapping) -> {
              g.setColor(colour);
              g.setStroke(Theme.solid(diameter));
              g.draw(path(x, y, mapping, false));
            });
  }

  /** Fills the area between two curves. */
  public Panel band(double[] x, double[] low, double[] high, Color colour) {
    return include(low)
        .include(high)
        .add(
            (g, mapping) -> {
              g.setColor(colour);
              g.fill(outline(x, low, high, mapping));
            });
  }

  /** Fills a rectangle; an infinite side lies on the panel's edge. */
  public Panel box(double fromX, double toX, double fromY, double toY, Color colour) {
    return include(fromY, toY)
        .add(
            (g, m) -> {
              double left = Math.max(m.left(), m.pixelX(fromX));
              double top = Math.max(m.top(), m.pixelY(toY));
              double width = Math.min(m.right(), m.pixelX(toX)) - left;
              double height = Math.min(m.bottom(), m.pixelY(fromY)) - top;
              if (!(width > 0 && height > 0)) return;
              g.setColor(colour);
              g.fill(new Rectangle2D.Double(left, top, width, height));
            });
  }

  /** Shades the whole height between two values of x. */
  public Panel shade(double fromX, double toX, Color colour) {
    return box(fromX, toX, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, colour);
  }

  /** Writes a few words into the top right corner. */
  public Panel caption(String text) {
    return add(
        (g, m) -> Text.draw(g, text, Theme.SMALL, Theme.MUTED, m.right() - 2, m.top() + 7, 1));
  }

  int weight() {
    return weight;
  }

  boolean hasAxis() {
    return !label.isEmpty();
  }

  public Scale scale() {
    if (fixed != null) return fixed;
    if (lowest > highest) return Scale.linear(label, 0, 1);
    double size = Math.max(Math.abs(lowest), Math.abs(highest));
    boolean flat = highest - lowest <= 1e-9 * size;
    double room = !flat ? margin * (highest - lowest) : size > 0 ? size / 20 : 1;
    return Scale.linear(label, lowest - room, highest + room);
  }

  void draw(Graphics2D g, Mapping mapping) {
    for (Layer layer : layers) layer.draw(g, mapping);
  }

  /** A point that is joined to no other is a stroke of no length, which a round cap makes a dot. */
  private static Path2D path(double[] x, double[] y, Mapping mapping, boolean joined) {
    var path = new Path2D.Double(Path2D.WIND_NON_ZERO, 2 * x.length + 2);
    boolean open = false;
    for (int i = 0; i < x.length; i++) {
      boolean present = Double.isFinite(x[i] + y[i]);
      if (present) {
        double pixelX = mapping.pixelX(x[i]);
        double pixelY = mapping.pixelY(y[i]);
        if (!open) path.moveTo(pixelX, pixelY);
        path.lineTo(pixelX, pixelY);
      }
      open = present && joined;
    }
    return path;
  }

  private static Path2D outline(double[] x, double[] low, double[] high, Mapping mapping) {
    var path = new Path2D.Double(Path2D.WIND_NON_ZERO, 2 * x.length + 2);
    int first = 0;
    for (int end = 0; end <= x.length; end++) {
      if (end < x.length && Double.isFinite(x[end] + low[end] + high[end])) continue;
      if (end > first) {
        path.moveTo(mapping.pixelX(x[first]), mapping.pixelY(high[first]));
        for (int i = first + 1; i < end; i++) {
          path.lineTo(mapping.pixelX(x[i]), mapping.pixelY(high[i]));
        }
        for (int i = end - 1; i >= first; i--) {
          path.lineTo(mapping.pixelX(x[i]), mapping.pixelY(low[i]));
        }
        path.closePath();
      }
      first = end + 1;
    }
    return path;
  }
}

package org.seismoj.plot;

import java.awt.geom.Rectangle2D;

/** A straight map between values and pixels, in doubles: a float loses samples after hours. */
public record PixelScale(double from, double to, double firstPx, double lastPx) {
  /** From an area's left to its right. */
  public static PixelScale across(double from, double to, Rectangle2D area) {
    return new PixelScale(from, to, area.getMinX(), area.getMaxX());
  }

  /** From an area's bottom to its top. */
  public static PixelScale up(double from, double to, Rectangle2D area) {
    return new PixelScale(from, to, area.getMaxY(), area.getMinY());
  }

  public double px(double value) {
    return firstPx + (value - from) * (lastPx - firstPx) / (to - from);
  }

  public double value(double px) {
    return from + (px - firstPx) * (to - from) / (lastPx - firstPx);
  }

  public double lengthPx() {
    return Math.abs(lastPx - firstPx);
  }

  /** How much of the value one pixel covers. */
  public double perPx() {
    return (to - from) / lengthPx();
  }

  /** The value at a pixel, or the nearer end for a pixel outside. */
  public double valueWithin(double px) {
    return Math.max(from, Math.min(to, value(px)));
  }
}

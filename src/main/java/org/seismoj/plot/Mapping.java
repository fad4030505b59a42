package org.seismoj.plot;

/**
 * The linear relation between a panel's data and the pixels that it was drawn on. Pixels are
 * continuous, as for ImageJ's ROIs: the first column reaches from 0 to 1.
 *
 * @param left like the next three, an edge of the panel, in pixels
 * @param fromX like the next three, the data's value at an edge: left, right, bottom, top
 */
public record Mapping(
    double left,
    double top,
    double right,
    double bottom,
    double fromX,
    double toX,
    double fromY,
    double toY) {

  public double pixelX(double x) {
    return left + (x - fromX) / xPerPixel();
  }

  public double pixelY(double y) {
    return top + (y - toY) / yPerPixel();
  }

  public double dataX(double pixelX) {
    return fromX + (pixelX - left) * xPerPixel();
  }

  public double dataY(double pixelY) {
    return toY + (pixelY - top) * yPerPixel();
  }

  public double xPerPixel() {
    return (toX - fromX) / (right - left);
  }

  /** Negative, since pixels count downwards. */
  public double yPerPixel() {
    return (fromY - toY) / (bottom - top);
  }

  Mapping magnified(double by) {
    return new Mapping(by * left, by * top, by * right, by * bottom, fromX, toX, fromY, toY);
  }
}

package org.seismoj.fiji.view;

/** A straight map between values and pixels, in doubles: a float loses samples after hours. */
record PixelScale(double from, double to, double firstPx, double lastPx) {
  double px(double value) {
    return firstPx + (value - from) * (lastPx - firstPx) / (to - from);
  }

  double value(double px) {
    return from + (px - firstPx) * (to - from) / (lastPx - firstPx);
  }

  double lengthPx() {
    return Math.abs(lastPx - firstPx);
  }

  /** How much of the value one pixel covers. */
  double perPx() {
    return (to - from) / lengthPx();
  }

  /** The value at a pixel, or the nearer end for a pixel outside. */
  double valueWithin(double px) {
    return Math.max(from, Math.min(to, value(px)));
  }
}

package org.seismoj.fiji.view;

/**
 * The visible part of something that runs from 0 to {@code extent}, in seconds or in rows. It never
 * leaves that range, nor gets narrower than {@code leastSpan}.
 */
record Viewport(double from, double span, double extent, double leastSpan) {
  Viewport {
    span = Math.min(extent, Math.max(leastSpan, span));
    from = Math.max(0, Math.min(extent - span, from));
  }

  double to() {
    return from + span;
  }

  double centre() {
    return from + span / 2;
  }

  boolean contains(double place) {
    return place >= from && place <= to();
  }

  Viewport showing(double newFrom, double newSpan) {
    return new Viewport(newFrom, newSpan, extent, leastSpan);
  }

  Viewport whole() {
    return showing(0, extent);
  }

  Viewport centredOn(double place) {
    return showing(place - span / 2, span);
  }

  /** Moved on by a share of its span. */
  Viewport scrolled(double share) {
    return showing(from + share * span, span);
  }

  /** With {@code factor} times the span; {@code about} stays where it is on the screen. */
  Viewport zoomed(double factor, double about) {
    double newSpan = showing(from, span * factor).span();
    return showing(about - (about - from) * newSpan / span, newSpan);
  }

  PixelScale onto(double firstPx, double lastPx) {
    return new PixelScale(from, to(), firstPx, lastPx);
  }
}

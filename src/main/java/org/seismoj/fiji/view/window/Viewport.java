package org.seismoj.fiji.view.window;

import org.seismoj.plot.PixelScale;

/**
 * The visible part of something that runs from 0 to {@code extent}, in seconds or in rows. It never
 * leaves that range, nor gets narrower than {@code leastSpan}.
 */
public record Viewport(double from, double span, double extent, double leastSpan) {
  public Viewport {
    span = Math.min(extent, Math.max(leastSpan, span));
    from = Math.max(0, Math.min(extent - span, from));
  }

  public double to() {
    return from + span;
  }

  public double centre() {
    return from + span / 2;
  }

  public boolean contains(double place) {
    return place >= from && place <= to();
  }

  public Viewport showing(double newFrom, double newSpan) {
    return new Viewport(newFrom, newSpan, extent, leastSpan);
  }

  public Viewport whole() {
    return showing(0, extent);
  }

  public Viewport centredOn(double place) {
    return showing(place - span / 2, span);
  }

  /** Moved on by a share of its span. */
  public Viewport scrolled(double share) {
    return showing(from + share * span, span);
  }

  /** With {@code factor} times the span; {@code about} stays where it is on the screen. */
  public Viewport zoomed(double factor, double about) {
    double newSpan = showing(from, span * factor).span();
    return showing(about - (about - from) * newSpan / span, newSpan);
  }

  public PixelScale onto(double firstPx, double lastPx) {
    return new PixelScale(from, to(), firstPx, lastPx);
  }
}

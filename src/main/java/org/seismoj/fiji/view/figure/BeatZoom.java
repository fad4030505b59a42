package org.seismoj.fiji.view.figure;

import java.awt.event.MouseWheelEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.plot.Figure;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Scale;

/** Which part of a beat's time axis the user looks at. Figures with another axis stay whole. */
public final class BeatZoom {
  private static final double LEAST_SPAN_MS = 20;
  private static final double SCROLL_SHARE = 0.1;

  private record Part(double fromMs, double spanMs) {}

  private final Runnable redraw;
  private volatile @Nullable Part part;
  private volatile Scale whole = Scale.linear("", 0, 1);

  public BeatZoom(Runnable redraw) {
    this.redraw = redraw;
  }

  /** The part of a figure to draw. Later zooming starts from that. */
  public Figure applyTo(Figure figure) {
    whole = figure.x();
    if (part == null || !whole.unit().equals("ms")) return figure;
    Viewport shown = shown();
    return figure.between(whole.from() + shown.from(), whole.from() + shown.to());
  }

  /** Out, in and all; the keys zoom about systole. */
  public List<Control> controls() {
    return Control.zooming(factor -> zoom(factor, Double.NaN), () -> show(shown().whole()));
  }

  /** Zooms about the mouse, or with Shift scrolls. */
  public void wheel(MouseWheelEvent e, PixelScale x) {
    double notches = e.getPreciseWheelRotation();
    if (e.isShiftDown()) {
      show(shown().scrolled(SCROLL_SHARE * notches));
    } else {
      zoom(Math.pow(ViewCanvas.ZOOM_STEP, notches), x.valueWithin(e.getX()));
    }
  }

  /** Its start and span in ms, as {@link #restore} takes them; none if all is shown. */
  double[] state() {
    Part now = part;
    return now == null ? new double[0] : new double[] {now.fromMs, now.spanMs};
  }

  void restore(double[] state) {
    if (state.length == 2) part = new Part(state[0], state[1]);
  }

  private void zoom(double factor, double aboutMs) {
    Viewport shown = shown();
    double about =
        Double.isNaN(aboutMs) ? shown.from() + 0.4 * shown.span() : aboutMs - whole.from();
    show(shown.zoomed(factor, about));
  }

  private Viewport shown() {
    Part now = part;
    var all = new Viewport(0, whole.to() - whole.from(), whole.to() - whole.from(), LEAST_SPAN_MS);
    return now == null ? all : all.showing(now.fromMs - whole.from(), now.spanMs);
  }

  private void show(Viewport next) {
    part = next.span() == next.extent() ? null : new Part(whole.from() + next.from(), next.span());
    redraw.run();
  }
}

package org.seismoj.fiji.view.figure;

import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.Numbers;
import org.seismoj.fiji.view.Views;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Controls;
import org.seismoj.fiji.view.window.Drag;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Scale;

/** A figure on the screen. ImageJ's tools work on it; a click on a trend goes to that beat. */
@SuppressWarnings("serial") // Windows are never serialised.
class FigureCanvas extends ViewCanvas {
  private final FigureView view;

  FigureCanvas(FigureView view) {
    super(view.image(), new Dimension(view.image().getWidth(), view.image().getHeight()));
    this.view = view;
  }

  @Override
  public Controls controls() {
    return new Controls(
        List.of(List.of(Control.saveFigure()), Control.history(view.session())),
        List.of(),
        List.of(
            isOverTime()
                ? new Controls.MouseUse("Click", "go to that beat")
                : new Controls.MouseUse("Drag", "measure with ImageJ's current tool")));
  }

  @Override
  public final void resized() {
    view.image().resize(getSize(), density());
  }

  @Override
  public void paintView(Graphics2D g) {
    view.image().paint(g);
    Overlay overlay = imp.getOverlay();
    if (overlay != null && !imp.getHideOverlay()) {
      for (Roi roi : overlay.toArray()) {
        if (AverageView.isPoint(roi)) continue; // The figure has a mark there already.
        roi.setImage(imp);
        roi.drawOverlay(g);
        roi.setImage(null);
      }
    }
    Roi selection = imp.getRoi();
    if (selection != null) selection.draw(g);
  }

  @Override
  public String describe() {
    return hover().flatMap(this::xAt).map(this::describeX).orElse("");
  }

  @Override
  public Optional<Drag> dragFrom(MouseEvent e) {
    return Optional.empty();
  }

  @Override
  public void clicked(MouseEvent e) {
    if (isOverTime()) xAt(e).ifPresent(timeS -> Views.requestBeat(view.session(), timeS));
  }

  @Override
  public List<List<Control>> menuAt(MouseEvent e) {
    return controls().buttons();
  }

  @Override
  public Optional<Integer> cursorAt(MouseEvent e) {
    return xAt(e).filter(x -> isOverTime()).map(x -> Cursor.HAND_CURSOR);
  }

  @Override
  public final void wheel(MouseWheelEvent e) {
    Mapping mapping = view.image().layout().mapping();
    if (mapping != null) view.zoom().wheel(e, mapping.x());
  }

  /** The figure's x under the mouse, if that is within its axis. */
  final Optional<Double> xAt(MouseEvent e) {
    return Optional.ofNullable(view.image().layout().mapping())
        .map(Mapping::x)
        .filter(x -> e.getX() >= x.firstPx() && e.getX() <= x.lastPx())
        .map(x -> x.value(e.getX()));
  }

  private String describeX(double x) {
    return xScale()
        .map(Scale::unit)
        .filter(unit -> !unit.isEmpty())
        .map(unit -> Numbers.fixed(x, 1) + " " + unit)
        .orElse("");
  }

  private boolean isOverTime() {
    return xScale().filter(Scale::isInRecording).isPresent();
  }

  private Optional<Scale> xScale() {
    return Optional.ofNullable(view.image().layout().figure()).map(Figure::x);
  }
}

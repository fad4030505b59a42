package org.seismoj.fiji.view.figure;

import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Controls;
import org.seismoj.fiji.view.window.Drag;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;

/** The window of the averaged beat, in which its {@link AverageMarks} can be corrected. */
@SuppressWarnings({"serial", "FutureReturnValueIgnored"}) // Gestures report their own failures.
final class AverageCanvas extends FigureCanvas {
  private static final List<Index> SHOWN_INDICES =
      List.of(Index.PEP, Index.LVET, Index.PEP_LVET, Index.TEI);

  private final AverageView view;
  private final Session session;

  AverageCanvas(AverageView view) {
    super(view);
    this.view = view;
    session = view.session();
  }

  @Override
  public Controls controls() {
    return new Controls(
        List.of(
            List.of(
                Control.ofCommand(
                        "Detect points…", "Find the valve points", "SCG Detect Fiducials...")
                    .when(() -> !view.hasPoints()),
                Control.ofCommand("Measure…", "Add a row to Results", "SCG Measure Indices..."),
                Control.flip(() -> Gestures.flip(session)),
                Control.saveFigure()),
            view.zoom().controls(),
            Control.history(session)),
        List.of(
            Control.deleting(
                "Delete the point under the mouse",
                () -> marks().ifPresent(marks -> marks.deleteAt(getMousePosition())))),
        List.of(
            new Controls.MouseUse("Drag a point", "every beat follows (Ctrl or Alt: no snapping)"),
            new Controls.MouseUse("Wheel", "zoom"),
            new Controls.MouseUse("Right-click", "place or delete a point"),
            new Controls.MouseUse("Shift+wheel", "scroll")));
  }

  @Override
  public void paintView(Graphics2D g) {
    super.paintView(g);
    hover().ifPresent(e -> marks().ifPresent(marks -> marks.paintHover(g, e)));
  }

  @Override
  public String describe() {
    return marks()
        .map(marks -> hover().flatMap(marks::describeAt).orElseGet(() -> summary(marks.analysis())))
        .orElseGet(super::describe);
  }

  @Override
  public List<String> warnings() {
    return view.warnings();
  }

  @Override
  public Optional<Drag> dragFrom(MouseEvent e) {
    return marks().flatMap(marks -> marks.dragFrom(e));
  }

  @Override
  public List<List<Control>> menuAt(MouseEvent e) {
    return List.of(
        marks().map(marks -> marks.offeredAt(e)).orElse(List.of()), Control.history(session));
  }

  @Override
  public Optional<Integer> cursorAt(MouseEvent e) {
    return marks().flatMap(marks -> marks.at(e.getPoint())).map(mark -> Cursor.E_RESIZE_CURSOR);
  }

  private Optional<AverageMarks> marks() {
    return view.marks();
  }

  private static String summary(Analysis analysis) {
    var parts = new StringJoiner(Captions.AND);
    for (Index index : SHOWN_INDICES) {
      Captions.index(index, analysis.measures().ofAverage(index)).ifPresent(parts::add);
    }
    for (Point point : Point.values()) {
      Fiducial fiducial = analysis.points().fiducial(point);
      if (fiducial.isFound() || fiducial.reason().equals(Fiducial.NOT_IN_METHOD)) continue;
      parts.add("No " + point + ": " + fiducial.reason());
    }
    return parts.toString();
  }
}

package org.seismoj.fiji.view.figure;

import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import org.seismoj.base.Numbers;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Controls;
import org.seismoj.fiji.view.window.Drag;
import org.seismoj.fiji.view.window.Snap;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Theme;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.report.figure.PointState;
import org.seismoj.signal.Trace;

/** The mouse on the averaged beat: it moves, places and deletes points, and every beat follows. */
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
                saveFigure()),
            Control.history(session)),
        List.of(Control.deleting("Delete the point under the mouse", this::deleteUnderMouse)),
        List.of(
            new Controls.MouseUse("Drag a point", "every beat follows (Ctrl or Alt: no snapping)"),
            new Controls.MouseUse("Right-click", "place or delete a point")));
  }

  @Override
  public void paintView(Graphics2D g) {
    super.paintView(g);
    Map<Point, Point2D> places = view.places(drawn());
    hover()
        .flatMap(e -> pointAt(e.getPoint()))
        .map(places::get)
        .ifPresent(place -> ring(g, place.getX(), place.getY(), Theme.MUTED));
  }

  @Override
  public String describe() {
    if (!view.hasPoints() || drawn().figure() == null) return super.describe();
    Analysis analysis = drawn().analysis();
    return hover()
        .flatMap(e -> pointAt(e.getPoint()))
        .map(point -> describe(analysis, point))
        .orElseGet(() -> summary(analysis));
  }

  @Override
  public Optional<Drag> dragFrom(MouseEvent e) {
    return pointAt(e.getPoint()).map(point -> new PointDrag(point, drawn()));
  }

  @Override
  public List<List<Control>> menuAt(MouseEvent e) {
    var edits = new ArrayList<Control>();
    Optional<Point> under = pointAt(e.getPoint());
    under.ifPresent(point -> edits.add(Control.of("Delete " + point, () -> delete(point))));
    if (view.hasPoints() && under.isEmpty() && xAt(e).isPresent()) {
      for (Point point : Point.values()) {
        var edit = new Edit.SetFiducial(point, timeMs(drawn(), e));
        edits.add(Control.of("Put " + point + " here", () -> Gestures.apply(session, edit)));
      }
    }
    return List.of(edits, Control.history(session));
  }

  @Override
  public Optional<Integer> cursorAt(MouseEvent e) {
    return pointAt(e.getPoint()).map(point -> Cursor.E_RESIZE_CURSOR);
  }

  private FigureView.Layout drawn() {
    return view.image().layout();
  }

  private Optional<Point> pointAt(Point2D mouse) {
    return view.places(drawn()).entrySet().stream()
        .filter(entry -> entry.getValue().distance(mouse) <= GRAB_PX)
        .min(Comparator.comparingDouble(entry -> entry.getValue().distance(mouse)))
        .map(Map.Entry::getKey);
  }

  private void deleteUnderMouse() {
    Optional.ofNullable(getMousePosition()).flatMap(this::pointAt).ifPresent(this::delete);
  }

  private void delete(Point point) {
    Gestures.apply(session, new Edit.DeleteFiducial(point));
  }

  private static String describe(Analysis analysis, Point point) {
    Fiducial fiducial = analysis.points().fiducial(point);
    String text =
        point + ", " + point.meaning() + ", at " + Numbers.fixed(fiducial.timeMs(), 1) + " ms";
    if (PointState.of(analysis, point) == PointState.CORRECTED) {
      return text + Captions.AND + "corrected";
    }
    String confidence = Numbers.fixed(fiducial.confidence(), 2);
    return confidence.isEmpty() ? text : text + Captions.AND + "confidence " + confidence;
  }

  private static String summary(Analysis analysis) {
    var parts = new StringJoiner(Captions.AND);
    for (Index index : SHOWN_INDICES) {
      Captions.index(index, analysis.measures().ofAverage(index)).ifPresent(parts::add);
    }
    for (Point point : Point.values()) {
      Fiducial fiducial = analysis.points().fiducial(point);
      if (!fiducial.isFound()) parts.add("No " + point + ": " + fiducial.reason());
    }
    return parts.toString();
  }

  /** Where the mouse puts a point, to 0.1 ms. */
  private static double timeMs(FigureView.Layout layout, MouseEvent e) {
    PixelScale x = Objects.requireNonNull(layout.mapping()).x();
    double timeS = x.valueWithin(Math.min(x.lastPx() - 1, e.getX())) / 1000;
    double reachS = SNAP_PX * x.perPx() / 1000;
    double placedS = Drag.isFree(e) ? timeS : Snap.toNearestWave(scg(layout), timeS, reachS);
    return Math.rint(placedS * 1e4) / 10;
  }

  private static Trace scg(FigureView.Layout layout) {
    return layout.analysis().average().orElseThrow().scg();
  }

  /** A point on its way along the averaged SCG. */
  private final class PointDrag implements Drag {
    private final Point point;
    private final FigureView.Layout from;
    private final double firstMs;
    private double ms;

    PointDrag(Point point, FigureView.Layout from) {
      this.point = point;
      this.from = from;
      firstMs = from.analysis().points().fiducial(point).timeMs();
      ms = firstMs;
    }

    @Override
    public void moveTo(MouseEvent e) {
      ms = timeMs(from, e);
    }

    @Override
    public CompletableFuture<Void> drop() {
      if (Math.abs(ms - firstMs) < UNMOVED_MS) return Drag.super.drop();
      return Gestures.apply(session, new Edit.SetFiducial(point, ms));
    }

    @Override
    public void paint(Graphics2D g) {
      Mapping m = Objects.requireNonNull(from.mapping());

      Drag.paintMark(
          g, m.x().px(ms), m.y().px(scg(from).at(ms / 1000)), m.area(), Theme.colour(point));
    }

    @Override
    public Optional<String> status() {
      return Optional.of(Drag.status(point.name(), Numbers.fixed(ms, 1) + " ms", ms - firstMs));
    }
  }
}

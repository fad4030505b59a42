package org.seismoj.fiji.view.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Landmark;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Drag;
import org.seismoj.fiji.view.window.Snap;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.report.figure.PointState;
import org.seismoj.signal.Trace;

/**
 * The points and the Q onset in a drawing of the averaged beat, and what the mouse does to them: it
 * moves, places and deletes them, and every beat follows.
 *
 * @param panels those of {@link AverageFigure#withPoints}, where they were drawn
 */
@SuppressWarnings("FutureReturnValueIgnored") // Gestures report their own failures.
public record AverageMarks(Session session, Analysis analysis, List<Mapping> panels) {
  /** Where those that were found are drawn. */
  public Map<Landmark, Point2D> places() {
    var places = new LinkedHashMap<Landmark, Point2D>();
    for (Landmark mark : placeable()) {
      Point2D place = place(mark, timeMs(mark));
      if (Double.isFinite(place.getY())) places.put(mark, place);
    }
    return places;
  }

  /** The SCG's panel. */
  public Mapping scg() {
    return panels.get(beat().ecg() == null ? 0 : 1);
  }

  /** The one that a press here would grasp. */
  public Optional<Landmark> at(Point2D mouse) {
    return places().entrySet().stream()
        .filter(entry -> entry.getValue().distance(mouse) <= ViewCanvas.GRAB_PX)
        .min(Comparator.comparingDouble(entry -> entry.getValue().distance(mouse)))
        .map(Map.Entry::getKey);
  }

  /** Rings the one under the mouse. */
  public void paintHover(Graphics2D g, MouseEvent e) {
    at(e.getPoint())
        .map(places()::get)
        .ifPresent(place -> ViewCanvas.ring(g, place.getX(), place.getY(), Theme.MUTED));
  }

  public Optional<Drag> dragFrom(MouseEvent e) {
    return at(e.getPoint()).map(mark -> new MarkDrag(this, mark));
  }

  /** The context menu's items at a place. */
  public List<Control> offeredAt(MouseEvent e) {
    Optional<Landmark> under = at(e.getPoint());
    if (under.isPresent()) {
      return List.of(Control.of("Delete " + under.get(), () -> deleteAt(e.getPoint())));
    }
    if (e.getX() < scg().x().firstPx() || e.getX() > scg().x().lastPx()) return List.of();
    var items = new ArrayList<Control>();
    for (Landmark mark : placeable()) {
      var edit = new Edit.SetFiducial(mark, timeMs(mark, e));
      items.add(Control.of("Put " + mark + " here", () -> Gestures.apply(session, edit)));
    }
    return items;
  }

  public void deleteAt(@Nullable Point2D mouse) {
    Optional.ofNullable(mouse)
        .flatMap(this::at)
        .ifPresent(mark -> Gestures.apply(session, new Edit.DeleteFiducial(mark)));
  }

  /** What the status line says of the one under the mouse. */
  public Optional<String> describeAt(MouseEvent e) {
    return at(e.getPoint()).map(this::describe);
  }

  private String describe(Landmark mark) {
    String at = " at " + Numbers.fixed(timeMs(mark), 1) + " ms";
    if (mark.point().isEmpty()) return "Q onset" + at;
    Point point = mark.point().get();
    String text = point + ", " + point.meaning() + "," + at;
    if (PointState.of(analysis, point) == PointState.CORRECTED) {
      return text + Captions.AND + "corrected";
    }
    String confidence = Numbers.fixed(analysis.points().fiducial(point).confidence(), 2);
    return confidence.isEmpty() ? text : text + Captions.AND + "confidence " + confidence;
  }

  private List<Landmark> placeable() {
    boolean hasQ = beat().ecg() != null && analysis.beats().fromEcg();
    return Landmark.all().stream().filter(mark -> hasQ || mark.point().isPresent()).toList();
  }

  private AveragedBeat beat() {
    return analysis.average().orElseThrow();
  }

  private double timeMs(Landmark mark) {
    return mark.point()
        .map(point -> analysis.points().fiducial(point).timeMs())
        .orElseGet(analysis.measures()::qOnsetMs);
  }

  private Point2D place(Landmark mark, double ms) {
    boolean onScg = mark.point().isPresent();
    Trace trace = onScg ? beat().scg() : Objects.requireNonNull(beat().ecg());
    Mapping panel = onScg ? scg() : panels.get(0);
    return new Point2D.Double(panel.x().px(ms), panel.y().px(trace.at(ms / 1000)));
  }

  /** Where the mouse puts one, to 0.1 ms. */
  private double timeMs(Landmark mark, MouseEvent e) {
    PixelScale x = scg().x();
    double timeS = x.valueWithin(Math.min(x.lastPx() - 1, e.getX())) / 1000;
    double reachS = ViewCanvas.SNAP_PX * x.perPx() / 1000;
    boolean free = Drag.isFree(e) || Snap.isOnset(mark);
    return Math.rint((free ? timeS : Snap.toNearestWave(beat().scg(), timeS, reachS)) * 1e4) / 10;
  }

  /** A mark on its way along its trace. */
  private static final class MarkDrag implements Drag {
    private final AverageMarks marks;
    private final Landmark mark;
    private final double firstMs;
    private double ms;

    MarkDrag(AverageMarks marks, Landmark mark) {
      this.marks = marks;
      this.mark = mark;
      firstMs = marks.timeMs(mark);
      ms = firstMs;
    }

    @Override
    public void moveTo(MouseEvent e) {
      ms = marks.timeMs(mark, e);
    }

    @Override
    public CompletableFuture<Void> drop() {
      if (Math.abs(ms - firstMs) < UNMOVED_MS) return Drag.super.drop();
      return Gestures.apply(marks.session, new Edit.SetFiducial(mark, ms));
    }

    @Override
    public void paint(Graphics2D g) {
      Point2D place = marks.place(mark, ms);
      Rectangle2D area = marks.panels.get(0).area();
      marks.panels.forEach(panel -> area.add(panel.area()));
      Color colour = mark.point().map(Theme::colour).orElse(Theme.INK);
      Drag.paintMark(g, place.getX(), place.getY(), area, colour);
    }

    @Override
    public Optional<String> status() {
      return Optional.of(Drag.status(mark.toString(), Numbers.fixed(ms, 1) + " ms", ms - firstMs));
    }
  }
}

package org.seismoj.fiji.view.recording;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Numbers;
import org.seismoj.fiji.session.Desktop;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.window.Axes;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Controls;
import org.seismoj.fiji.view.window.Drag;
import org.seismoj.fiji.view.window.Picture;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Theme;
import org.seismoj.signal.TimeRanges;

/** The mouse in the recording's window, and the selection that is drawn over the picture. */
@SuppressWarnings("serial") // Windows are never serialised.
final class RecordingCanvas extends ViewCanvas {
  private static final Color SELECTED_BEAT = Theme.faded(Theme.ORANGE, 0.07);
  private static final Color SELECTED_RANGE = Theme.faded(Theme.BLUE, 0.16);
  private static final double WHEEL_SCROLL_SHARE = 0.1;

  private final RecordingView view;
  private final Session session;
  private final Picture<RecordingLayout> picture;
  private final RecordingControls controls;

  /** The mark that was clicked last, as it was then. */
  private @Nullable Mark clickedMark;

  RecordingCanvas(RecordingView view) {
    super(view.image(), RecordingView.SIZE);
    this.view = view;
    session = view.session();
    picture = view.image();
    controls = new RecordingControls(view, this);
  }

  @Override
  public Controls controls() {
    return controls.all();
  }

  @Override
  public double shareOfScreen() {
    return Desktop.LEFT;
  }

  @Override
  public List<String> warnings() {
    return view.warnings();
  }

  @Override
  public void resized() {
    picture.resize(getSize(), density());
  }

  @Override
  public void paintView(Graphics2D g) {
    RecordingLayout layout = picture.paint(g);
    int beat = view.selectedBeat(layout.scene());
    if (beat >= 0) {
      double[] beatsS = layout.scene().beatsS();
      double nextS = beat + 1 < beatsS.length ? beatsS[beat + 1] : Double.POSITIVE_INFINITY;
      double fromS = beatsS[beat] - Scene.LEAD_IN_S;
      double toS = Math.min(nextS, beatsS[beat] + 1.2) - Scene.LEAD_IN_S;
      Rectangle plot = layout.plot();
      var underline = new Rectangle(plot.x, plot.y + plot.height - 2, plot.width, 3);
      g.setColor(SELECTED_BEAT);
      Axes.shade(g, layout.x(), fromS, toS, plot);
      g.setColor(Theme.ORANGE);
      Axes.shade(g, layout.x(), fromS, toS, underline);
    }
    g.setColor(SELECTED_RANGE);
    session
        .selection()
        .ifPresent(
            range -> {
              Axes.shade(g, layout.x(), range.fromS(), range.toS(), layout.plot());
              Axes.shade(g, layout.overviewX(), range.fromS(), range.toS(), layout.overview());
            });
    selectedMark(layout).ifPresent(mark -> ring(g, mark.x(), mark.y(), Theme.INK));
    hover().flatMap(layout::markAt).ifPresent(mark -> ring(g, mark.x(), mark.y(), Theme.MUTED));
  }

  @Override
  public String describe() {
    RecordingLayout layout = picture.layout();
    Scene scene = layout.scene();
    Optional<TimeRanges.Range> range = session.selection();
    if (range.isPresent()) {
      return "Selected "
          + Captions.range(range.get().fromS(), range.get().toS())
          + ": exclude it (X), average it (A), or analyse only that (S).";
    }
    int beat = hover().map(layout::beatAt).filter(b -> b >= 0).orElse(view.selectedBeat(scene));
    if (beat >= 0) return scene.describe(beat);
    Viewport time = layout.display().time();
    return Captions.range(time.from(), time.to()) + " of " + Numbers.fixed(time.extent(), 2) + " s";
  }

  @Override
  public Optional<Drag> dragFrom(MouseEvent e) {
    RecordingLayout layout = picture.layout();
    if (layout.isInOverview(e)) {
      return Optional.of(e.isShiftDown() ? selecting(layout.overviewX(), e) : this::centreOn);
    }
    if (e.isShiftDown() || layout.isOnTimeAxis(e)) return Optional.of(selecting(layout.x(), e));
    Viewport start = view.display().time();
    Drag scrolling =
        to -> view.move(t -> start.scrolled((e.getX() - to.getX()) / layout.plot().getWidth()));
    return Optional.of(
        layout.markAt(e).map(new MarkEdits(session, layout)::drag).orElse(scrolling));
  }

  @Override
  public void clicked(MouseEvent e) {
    RecordingLayout layout = picture.layout();
    if (layout.isInOverview(e)) {
      centreOn(e);
      return;
    }
    selectNothing();
    clickedMark = layout.markAt(e).orElse(null);
    int beat = layout.beatAt(e);
    if (beat >= 0) view.select(layout.scene().beatsS()[beat]);
    if (e.getClickCount() == 2 && clickedMark == null && layout.plot().contains(e.getPoint())) {
      new MarkEdits(session, layout).addBeat(e);
    }
  }

  @Override
  public List<List<Control>> menuAt(MouseEvent e) {
    return controls.menuAt(picture.layout(), e);
  }

  @Override
  public Optional<Integer> cursorAt(MouseEvent e) {
    RecordingLayout layout = picture.layout();
    if (layout.isInOverview(e)) return Optional.of(Cursor.HAND_CURSOR);
    if (e.isShiftDown() || layout.isOnTimeAxis(e)) return Optional.of(Cursor.TEXT_CURSOR);
    return Optional.of(
        layout.markAt(e).isPresent() ? Cursor.E_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR);
  }

  /** A trackpad's sideways swipe arrives as the wheel with Shift. */
  @Override
  public void wheel(MouseWheelEvent e) {
    double notches = e.getPreciseWheelRotation();
    RecordingLayout layout = picture.layout();
    if (e.isShiftDown()) {
      view.move(time -> time.scrolled(WHEEL_SCROLL_SHARE * notches));
    } else if (e.isControlDown()) {
      layout.lanes().stream()
          .filter(lane -> lane.area().contains(e.getPoint()))
          .forEach(
              lane ->
                  view.look(look -> look.amplified(lane.kind(), Math.pow(ZOOM_STEP, -notches))));
    } else {
      zoom(Math.pow(ZOOM_STEP, notches), layout.isInOverview(e) ? getWidth() / 2 : e.getX(), 0);
    }
  }

  @Override
  public void unzoom() {
    view.move(Viewport::whole);
  }

  void selectNothing() {
    clickedMark = null;
    view.select(Double.NaN);
    session.select(null);
  }

  void deleteSelectedMark() {
    RecordingLayout layout = picture.layout();
    selectedMark(layout)
        .ifPresentOrElse(
            new MarkEdits(session, layout)::delete,
            () -> tell("Click a beat's or a point's mark first."));
  }

  private Optional<Mark> selectedMark(RecordingLayout layout) {
    Mark clicked = clickedMark;
    if (clicked == null) return Optional.empty();
    return layout.marks().stream()
        .filter(
            mark ->
                Objects.equals(mark.landmark(), clicked.landmark())
                    && mark.timeS() == clicked.timeS())
        .min(Comparator.comparingDouble(mark -> Math.abs(mark.y() - clicked.y())));
  }

  @Override
  public void zoom(double factor, int aboutPx, int y) {
    Rectangle plot = picture.layout().plot();
    view.move(time -> time.zoomed(factor, time.onto(plot.x, plot.getMaxX()).valueWithin(aboutPx)));
  }

  private void centreOn(MouseEvent e) {
    double timeS = picture.layout().overviewX().value(e.getX());
    view.move(time -> time.centredOn(timeS));
  }

  private Drag selecting(PixelScale x, MouseEvent press) {
    double firstS = Captions.roundedS(x.valueWithin(press.getX()));
    return e -> {
      double lastS = Captions.roundedS(x.valueWithin(e.getX()));
      session.select(
          firstS == lastS
              ? null
              : new TimeRanges.Range(Math.min(firstS, lastS), Math.max(firstS, lastS)));
    };
  }
}

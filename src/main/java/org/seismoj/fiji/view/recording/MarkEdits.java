package org.seismoj.fiji.view.recording;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.seismoj.base.Numbers;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Landmark;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.window.Captions;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Drag;
import org.seismoj.fiji.view.window.Snap;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.rhythm.BeatType;
import org.seismoj.sensor.Lead;
import org.seismoj.signal.Sorted;

/** Turns what the mouse does to beats and points in a drawing of the recording into corrections. */
@SuppressWarnings("FutureReturnValueIgnored") // Gestures report their own failures.
final class MarkEdits {
  /** However close the view, a click this near to an R peak means it. */
  private static final double BEAT_REACH_S = 0.04;

  /** However wide the view, a point does not snap past the next wave. */
  private static final double MOST_POINT_REACH_S = 0.03;

  /** No point can be set a second or more from its beat. */
  private static final double FURTHEST_POINT_S = 0.999;

  private final Session session;
  private final RecordingLayout layout;
  private final Scene scene;
  private final PixelScale x;

  MarkEdits(Session session, RecordingLayout layout) {
    this.session = session;
    this.layout = layout;
    scene = layout.scene();
    x = layout.x();
  }

  /** The context menu's items at a place. */
  List<Control> offeredAt(MouseEvent e) {
    if (!scene.hasBeats() || !layout.plot().contains(e.getPoint())) return List.of();
    var items = new ArrayList<Control>();
    Optional<Mark> mark = layout.markAt(e).filter(found -> found.landmark() != null);
    mark.ifPresent(m -> items.add(Control.of("Delete this " + m.name(), () -> delete(m))));
    int beat = layout.beatAt(e);
    Optional<DrawnLane> scg = layout.closeLane(Lead.Kind.SCG).filter(lane -> scene.hasPoints());
    if (beat >= 0
        && scg.isPresent()
        && mark.isEmpty()
        && !scene.analysis().beats().excluded()[beat]) {
      offerPlacing(Stream.of(Point.values()).map(Landmark::of), beat, scg.get(), e, items);
    }
    Optional<DrawnLane> ecg =
        layout.closeLane(Lead.Kind.ECG).filter(lane -> lane.area().contains(e.getPoint()));
    if (beat >= 0
        && ecg.isPresent()
        && mark.isEmpty()
        && scene.hasPoints()
        && scene.lead() == Lead.Kind.ECG) {
      offerPlacing(Stream.of(Landmark.Q), beat, ecg.get(), e, items);
    }
    items.add(Control.of("Add a beat here", () -> addBeat(e)).when(() -> newBeatAt(e).isPresent()));
    if (beat >= 0 && !layout.marks().isEmpty()) {
      var edit = new Edit.DeleteBeat(beatS(beat));
      items.add(Control.of("Delete beat " + (beat + 1), () -> Gestures.apply(session, edit)));
      BeatType other =
          scene.quality()[beat] == Quality.ECTOPIC ? BeatType.NORMAL : BeatType.ECTOPIC;
      var retype = new Edit.SetBeatType(beatS(beat), other);
      String call = "Call beat " + (beat + 1) + " " + other.key();
      items.add(Control.of(call, () -> Gestures.apply(session, retype)));
    }
    return items;
  }

  private void offerPlacing(
      Stream<Landmark> marks, int beat, DrawnLane lane, MouseEvent e, List<Control> into) {
    for (Landmark mark : marks.toList()) {
      var edit = new Edit.SetPoint(beatS(beat), mark, pointS(beat, mark, lane, e));
      into.add(Control.of("Put " + mark + " here", () -> Gestures.apply(session, edit)));
    }
  }

  /** Does nothing where there is a beat already, or the view is too wide to aim. */
  void addBeat(MouseEvent e) {
    newBeatAt(e).ifPresent(edit -> Gestures.apply(session, edit));
  }

  void delete(Mark mark) {
    Landmark point = mark.landmark();
    double beatS = beatS(mark.beat());
    Gestures.apply(
        session, point == null ? new Edit.DeleteBeat(beatS) : new Edit.DeletePoint(beatS, point));
  }

  Drag drag(Mark mark) {
    return new MarkDrag(mark);
  }

  private Optional<Edit> newBeatAt(MouseEvent e) {
    if (!scene.hasBeats()) return Optional.empty();
    return layout
        .closeLane(scene.lead())
        .map(lane -> anchorS(lane, e))
        .filter(timeS -> isFree(timeS, -1))
        .map(Edit.AddBeat::new);
  }

  private boolean isFree(double timeS, int moved) {
    int nearest = Sorted.nearest(scene.beatsS(), timeS);
    return nearest < 0
        || nearest == moved
        || Math.abs(scene.beatsS()[nearest] - timeS) > Edit.SAME_BEAT_S;
  }

  private double beatS(int beat) {
    return Captions.roundedS(scene.beatsS()[beat]);
  }

  private double anchorS(DrawnLane lane, MouseEvent e) {
    double timeS = x.valueWithin(e.getX());
    double reachS = Math.max(BEAT_REACH_S, ViewCanvas.SNAP_PX * x.perPx());
    return Captions.roundedS(Drag.isFree(e) ? timeS : lane.snapBeat(timeS, reachS));
  }

  private double pointS(int beat, Landmark mark, DrawnLane lane, MouseEvent e) {
    double timeS = x.valueWithin(e.getX());
    double reachS = Math.min(MOST_POINT_REACH_S, ViewCanvas.SNAP_PX * x.perPx());
    double placedS = Drag.isFree(e) || Snap.isOnset(mark) ? timeS : lane.snapPoint(timeS, reachS);
    double afterS = Math.max(-FURTHEST_POINT_S, Math.min(FURTHEST_POINT_S, placedS - beatS(beat)));
    return Captions.roundedS(beatS(beat) + afterS);
  }

  /** A mark on its way along its trace. */
  private final class MarkDrag implements Drag {
    private final Mark mark;
    private double timeS;

    MarkDrag(Mark mark) {
      this.mark = mark;
      timeS = mark.timeS();
    }

    @Override
    public void moveTo(MouseEvent e) {
      Landmark point = mark.landmark();
      double wantedS =
          point == null ? anchorS(mark.lane(), e) : pointS(mark.beat(), point, mark.lane(), e);
      if (point != null || isFree(wantedS, mark.beat())) timeS = wantedS;
    }

    @Override
    public CompletableFuture<Void> drop() {
      if (1000 * Math.abs(timeS - mark.timeS()) < UNMOVED_MS) return Drag.super.drop();
      Landmark point = mark.landmark();
      double beatS = beatS(mark.beat());
      return Gestures.apply(
          session,
          point == null ? new Edit.MoveBeat(beatS, timeS) : new Edit.SetPoint(beatS, point, timeS));
    }

    @Override
    public void paint(Graphics2D g) {
      Color colour =
          Optional.ofNullable(mark.landmark())
              .flatMap(Landmark::point)
              .map(Theme::colour)
              .orElse(Theme.INK);
      Drag.paintMark(g, x.px(timeS), mark.lane().yAt(timeS), layout.plot(), colour);
    }

    @Override
    public Optional<String> status() {
      String place =
          mark.landmark() == null
              ? Numbers.fixed(timeS, 4) + " s"
              : Numbers.fixed(1000 * (timeS - scene.beatsS()[mark.beat()]), 1) + " ms in its beat";
      return Optional.of(Drag.status(mark.name(), place, 1000 * (timeS - mark.timeS())));
    }
  }
}

package org.seismoj.fiji.view.recording;

import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Views;
import org.seismoj.fiji.view.window.Control;
import org.seismoj.fiji.view.window.Controls;
import org.seismoj.fiji.view.window.Shortcut;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.sensor.Lead;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;

/** The buttons, keys and context menu of the recording's window. */
@SuppressWarnings("FutureReturnValueIgnored") // Gestures report their own failures.
final class RecordingControls {
  private static final double SCROLL_SHARE = 0.2;
  private static final double PAGE_SHARE = 0.9;

  private static final List<Controls.MouseUse> MOUSE =
      List.of(
          new Controls.MouseUse("Wheel", "zoom"),
          new Controls.MouseUse("Drag", "scroll"),
          new Controls.MouseUse("Shift+drag", "select a range"),
          new Controls.MouseUse("Drag a mark", "move it (Ctrl or Alt: no snapping)"),
          new Controls.MouseUse("Double-click", "add a beat"),
          new Controls.MouseUse("Right-click", "add or delete beats and points"),
          new Controls.MouseUse("Click", "select a beat or a mark"),
          new Controls.MouseUse("Drag on the time axis", "select a range"),
          new Controls.MouseUse("Shift+wheel", "scroll"),
          new Controls.MouseUse("Ctrl+wheel", "change a trace's height"));

  private final RecordingView view;
  private final RecordingCanvas canvas;
  private final Session session;
  private final Stretches stretches;

  RecordingControls(RecordingView view, RecordingCanvas canvas) {
    this.view = view;
    this.canvas = canvas;
    session = view.session();
    stretches = new Stretches(session);
  }

  Controls all() {
    return new Controls(
        List.of(
            List.of(
                Control.ofCommand("Analyze…", "Run all steps", "SCG Analyze..."),
                Control.of("Show…", "Open another window", () -> canvas.dropDown(windows()))),
            zooming(),
            List.of(
                Control.of(
                        "Filtered", "Filtered or raw signals", this::toggleFilter, Shortcut.of('F'))
                    .showing(() -> view.display().filtered()),
                Control.of("Channels…", "Choose the channels", () -> canvas.dropDown(channels())),
                Control.flip(() -> Gestures.flip(session))),
            List.of(
                beatStep("< Doubtful", "Previous doubtful beat", () -> goToDoubtful(-1), 'P'),
                beatStep("Doubtful >", "Next doubtful beat", () -> goToDoubtful(1), 'N')),
            forRange("Exclude", "Average"),
            List.of(
                Control.of(
                    "Stretch…", "Analyse only a part", () -> canvas.dropDown(stretches.menu()))),
            Control.history(session)),
        keysOnly(),
        MOUSE);
  }

  /** The context menu at a place. */
  List<List<Control>> menuAt(RecordingLayout layout, MouseEvent e) {
    return List.of(
        new MarkEdits(session, layout).offeredAt(e),
        forRange("Exclude the selected range", "Average the selected range"),
        List.of(stretches.selected()),
        stretches.offeredAt(layout.x().value(e.getX()), ViewCanvas.GRAB_PX * layout.x().perPx()),
        inclusions(layout.x().value(e.getX())),
        Control.history(session));
  }

  private List<Control> zooming() {
    var controls = new ArrayList<>(Control.zooming(this::zoom, canvas::unzoom));
    controls.add(2, Control.of("1 beat", "Show one beat", view::showOneBeat, Shortcut.of('1')));
    return controls;
  }

  private List<Control> forRange(String exclude, String average) {
    return Stream.of(
            Control.of(exclude, "Exclude the selected range", this::exclude, Shortcut.of('X')),
            Control.of(average, "Average the selected range", this::average, Shortcut.of('A')))
        .map(control -> control.when(() -> session.selection().isPresent()))
        .toList();
  }

  /** Ways to lift an exclusion: of what is selected, and of the stretch at a time. */
  private List<Control> inclusions(double timeS) {
    TimeRanges excluded = view.scene().analysis().corrections().exclusions();
    return Stream.concat(
            session.selection().stream()
                .filter(range -> excluded.overlaps(range.fromS(), range.toS()))
                .map(range -> inclusion("Include the selected range again", range)),
            excluded.ranges().stream()
                .filter(range -> range.fromS() <= timeS && timeS < range.toS())
                .map(range -> inclusion("Include this stretch again", range)))
        .toList();
  }

  private Control inclusion(String label, TimeRanges.Range range) {
    return Control.of(
        label,
        () -> {
          session.select(null);
          Gestures.apply(session, new Edit.IncludeRange(range.fromS(), range.toS()));
        });
  }

  private List<Control> keysOnly() {
    return List.of(
        beatStep("", "Previous beat", () -> goToNeighbour(-1), ','),
        beatStep("", "Next beat", () -> goToNeighbour(1), '.'),
        scroll("Scroll back", -SCROLL_SHARE, KeyEvent.VK_LEFT, "←"),
        scroll("Scroll on", SCROLL_SHARE, KeyEvent.VK_RIGHT, "→"),
        scroll("A page back", -PAGE_SHARE, KeyEvent.VK_PAGE_UP, "Page Up"),
        scroll("A page on", PAGE_SHARE, KeyEvent.VK_PAGE_DOWN, "Page Down"),
        scroll("To the start", Double.NEGATIVE_INFINITY, KeyEvent.VK_HOME, "Home"),
        scroll("To the end", Double.POSITIVE_INFINITY, KeyEvent.VK_END, "End"),
        amplify("Higher SCG", ViewCanvas.ZOOM_STEP, KeyEvent.VK_UP, "↑"),
        amplify("Lower SCG", 1 / ViewCanvas.ZOOM_STEP, KeyEvent.VK_DOWN, "↓"),
        stretches.selected(),
        Control.deleting("Delete the selected mark", canvas::deleteSelectedMark),
        Control.of(
            "Select nothing", canvas::selectNothing, Shortcut.of(KeyEvent.VK_ESCAPE, "Esc")));
  }

  private List<List<Control>> windows() {
    return List.of(
        List.of(
            Control.ofCommand("Averaged beat", "", "SCG Detect Fiducials..."),
            Control.ofCommand("Beat image", "", "SCG Beat Image..."),
            Control.ofCommand("Table of indices", "", "SCG Measure Indices...")),
        List.of(Control.ofCommand("Trends and other figures…", "", "SCG Plot Figure...")));
  }

  private List<List<Control>> channels() {
    List<Lane> lanes = view.scene().lanes();
    int analysed = DisplayState.analysedLanes(view.scene().analysis());
    IntFunction<Control> toggle =
        lane ->
            Control.of(lanes.get(lane).label(), () -> view.look(look -> look.toggling(lane)))
                .showing(() -> view.display().lanes().contains(lane));
    return List.of(
        IntStream.range(0, lanes.size()).mapToObj(toggle).toList(),
        List.of(
            Control.of("All channels", () -> view.look(look -> look.withLanes(lanes.size()))),
            Control.of("Only those analysed", () -> view.look(look -> look.withLanes(analysed)))));
  }

  private Control beatStep(String label, String meaning, Runnable action, char key) {
    return Control.of(label, meaning, action, Shortcut.of(key))
        .when(() -> view.scene().beatsS().length > 0);
  }

  private Control scroll(String meaning, double share, int key, String keyName) {
    return Control.of(
        meaning, () -> view.move(time -> time.scrolled(share)), Shortcut.of(key, keyName));
  }

  private Control amplify(String meaning, double factor, int key, String keyName) {
    return Control.of(
        meaning,
        () -> view.look(look -> look.amplified(Lead.Kind.SCG, factor)),
        Shortcut.of(key, keyName));
  }

  private void zoom(double factor) {
    view.move(time -> time.zoomed(factor, time.centre()));
  }

  private void toggleFilter() {
    view.look(look -> look.withFiltered(!look.filtered()));
  }

  private void goToDoubtful(int direction) {
    Scene scene = view.scene();
    int beat = Quality.nextDoubtful(scene.quality(), neighbour(scene, direction), direction);
    if (beat < 0) {
      canvas.tell("There is no " + (direction > 0 ? "later" : "earlier") + " doubtful beat.");
    } else {
      goTo(scene, beat);
    }
  }

  private void goToNeighbour(int direction) {
    Scene scene = view.scene();
    goTo(scene, Math.max(0, Math.min(scene.beatsS().length - 1, neighbour(scene, direction))));
  }

  private void goTo(Scene scene, int beat) {
    canvas.selectNothing();
    view.goToBeat(scene.beatsS()[beat]);
  }

  /**
   * The beat beside the selected one if that is in sight; else the first in sight from that side.
   */
  private int neighbour(Scene scene, int direction) {
    Viewport time = view.display().time();
    int selected = view.selectedBeat(scene);
    if (selected >= 0 && time.contains(scene.beatsS()[selected])) return selected + direction;
    return direction > 0
        ? Sorted.firstFrom(scene.beatsS(), time.from())
        : Sorted.firstFrom(scene.beatsS(), time.to()) - 1;
  }

  private void exclude() {
    session
        .selection()
        .ifPresent(r -> Gestures.apply(session, new Edit.ExcludeRange(r.fromS(), r.toS())));
    session.select(null);
  }

  private void average() {
    session.selection().ifPresent(r -> Views.requestAverage(session, r.fromS(), r.toS()));
  }
}

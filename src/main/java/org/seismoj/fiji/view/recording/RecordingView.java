package org.seismoj.fiji.view.recording;

import ij.IJ;
import ij.measure.Calibration;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.base.CancelledException;
import org.seismoj.base.Progress;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.View;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.window.MinMaxPyramid;
import org.seismoj.fiji.view.window.Picture;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.fiji.view.window.WindowState;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.Messages;
import org.seismoj.plot.Figure;
import org.seismoj.plot.PixelScale;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.Focus;
import org.seismoj.sensor.Lead;
import org.seismoj.signal.Sorted;

/** The recording's window: it follows its session, and keeps how the user looks at it. */
public final class RecordingView implements View, Picture.Painter<RecordingLayout> {
  public static final Dimension SIZE = new Dimension(1100, 500);

  /** A signal up to this length gets its pyramid in less time than the eye notices. */
  private static final long SHORT_SAMPLES = 1 << 20;

  private static final double ONE_BEAT_S = 1.2;

  /** A beat's waves lie about this long after its anchor. */
  private static final double BEAT_MIDDLE_S = 0.25;

  /** A beat that the user goes to is shown at least this closely. */
  private static final double WIDEST_AT_BEAT_S = 6;

  private static final Executor PYRAMIDS = Work.daemon("SeismoJ overview");

  private final Session session;
  private final Picture<RecordingLayout> picture;
  private final AtomicReference<DisplayState> display;
  private final AtomicBoolean building = new AtomicBoolean();
  private volatile Step step = Step.RAW;
  private volatile Scene scene;
  private volatile List<String> warnings = List.of();

  /** The time of the selected beat, which outlives a change of the beats' numbers; or NaN. */
  private volatile double selectedS = Double.NaN;

  public RecordingView(Session session) {
    this.session = session;
    scene = Scene.of(session.analysis(), step, null);
    warnings = warningsOf(scene);
    display = new AtomicReference<>(DisplayState.first(session.analysis()));
    picture = new Picture<>(session.title(), SIZE, this, this::newCanvas);
  }

  @Override
  public Picture<RecordingLayout> image() {
    return picture;
  }

  @Override
  public void refresh(Analysis analysis) {
    if (picture.getWindow() != null) catchUp();
    picture.redraw();
  }

  /** Shows a later step; an earlier one changes nothing. */
  public void advance(Step reached) {
    Step before = step;
    if (before.reaches(reached)) return;
    // Computed first, so that a failure or Escape leaves the window at the step that it had.
    if (picture.getWindow() != null) show(Scene.of(session.analysis(), reached, scene));
    step = reached;
    if (before == Step.RAW) display.updateAndGet(look -> look.withFiltered(true));
    picture.redraw();
  }

  @Override
  public RecordingLayout paint(Graphics2D g, Dimension size) {
    boolean windowless = picture.getWindow() == null;
    if (windowless) catchUp();
    Scene shown = scene;
    DisplayState look = display();
    for (MinMaxPyramid pyramid : pyramids(shown, look)) {
      boolean noWindowToWaitFor = windowless && !Screen.hasWindows();
      if (noWindowToWaitFor || pyramid.signal().length() <= SHORT_SAMPLES) {
        pyramid.build(Progress.NONE);
      }
    }
    return RecordingPainter.paint(g, size, shown, look);
  }

  @Override
  public void painted(RecordingLayout layout) {
    PixelScale x = layout.x();
    var calibration = new Calibration();
    calibration.setXUnit("s");
    calibration.setYUnit("pixel");
    calibration.pixelWidth = x.perPx();
    calibration.xOrigin = x.px(0) - 0.5;
    picture.setCalibration(calibration);
    pyramids(layout.scene(), layout.display()).stream()
        .filter(pyramid -> !pyramid.isBuilt())
        .findFirst()
        .ifPresent(this::buildInBackground);
  }

  @Override
  public void remember(Map<String, String> windows) {
    DisplayState look = display();
    windows.put("step", step.name().toLowerCase(Locale.ROOT));
    windows.put("shown_s", WindowState.text(look.time().from(), look.time().span()));
    windows.put("filtered", String.valueOf(look.filtered()));
    windows.put(
        "lanes",
        WindowState.text(look.lanes().stream().mapToDouble(lane -> lane).sorted().toArray()));
    windows.put("heights", WindowState.text(look.gain(Lead.Kind.ECG), look.gain(Lead.Kind.SCG)));
  }

  /** Shows what it showed when it was saved. */
  public void restore(Map<String, String> windows) {
    Stream.of(Step.values())
        .filter(s -> s.name().equalsIgnoreCase(windows.get("step")))
        .forEach(this::advance);
    double[] shownS = WindowState.numbers(windows, "shown_s");
    double[] heights = WindowState.numbers(windows, "heights");
    Set<Integer> lanes =
        Arrays.stream(WindowState.numbers(windows, "lanes"))
            .mapToObj(lane -> (int) lane)
            .filter(lane -> lane >= 0 && lane < scene.lanes().size())
            .collect(Collectors.toUnmodifiableSet());
    if (shownS.length != 2 || heights.length != 2 || lanes.isEmpty()) return;
    Viewport time = display().time().showing(shownS[0], shownS[1]);
    display.set(
        new DisplayState(time, "true".equals(windows.get("filtered")), lanes, Map.of())
            .amplified(Lead.Kind.ECG, heights[0])
            .amplified(Lead.Kind.SCG, heights[1]));
    picture.redraw();
  }

  /** Those of the opening, and once the points are found all of them. */
  List<String> warnings() {
    return warnings;
  }

  /** The visible stretch with its points. */
  @Override
  public Optional<Figure> figure() {
    Viewport time = display().time();
    var focus = new Focus(Index.RR, time.from(), time.to());
    return Optional.of(FigureKind.SIGNAL.of(session.analysis(), focus));
  }

  Session session() {
    return session;
  }

  public Scene scene() {
    return scene;
  }

  DisplayState display() {
    return Objects.requireNonNull(display.get());
  }

  void look(UnaryOperator<DisplayState> change) {
    display.updateAndGet(change);
    picture.redrawSoon();
  }

  void move(UnaryOperator<Viewport> change) {
    look(look -> look.at(change.apply(look.time())));
  }

  /** The selected beat in a scene, or −1. */
  public int selectedBeat(Scene in) {
    int beat = Double.isNaN(selectedS) ? -1 : Sorted.nearest(in.beatsS(), selectedS);
    return beat >= 0 && Math.abs(in.beatsS()[beat] - selectedS) <= Edit.SAME_BEAT_S ? beat : -1;
  }

  /** Selects the beat at a time; NaN selects none. */
  void select(double beatS) {
    selectedS = beatS;
  }

  /** Shows a stretch, and returns when it is drawn. */
  public void showStretch(double fromS, double toS) {
    display.updateAndGet(look -> look.at(look.time().showing(fromS, toS - fromS)));
    picture.redraw();
  }

  /** Selects the beat nearest to a time, and brings it into the middle, close enough to be seen. */
  public void goToBeat(double timeS) {
    showBeat(timeS, Math.min(display().time().span(), WIDEST_AT_BEAT_S));
  }

  /** Fills the window with the selected beat if that is in sight, else with the middle one. */
  void showOneBeat() {
    Viewport time = display().time();
    showBeat(time.contains(selectedS) ? selectedS : time.centre() - BEAT_MIDDLE_S, ONE_BEAT_S);
  }

  private void showBeat(double timeS, double spanS) {
    double[] beatsS = scene.beatsS();
    int beat = Sorted.nearest(beatsS, timeS);
    boolean near = beat >= 0 && Math.abs(beatsS[beat] - timeS) < WIDEST_AT_BEAT_S;
    selectedS = near ? beatsS[beat] : Double.NaN;
    double middleS = (near ? beatsS[beat] : timeS) + Math.min(BEAT_MIDDLE_S, spanS / 4);
    move(time -> time.showing(middleS - spanS / 2, spanS));
  }

  private ViewCanvas newCanvas() {
    return new RecordingCanvas(this);
  }

  private void catchUp() {
    Analysis analysis = session.analysis();
    if (!scene.analysis().equals(analysis) || scene.step() != step) {
      show(Scene.of(analysis, step, scene));
    }
  }

  private void show(Scene next) {
    Analysis before = scene.analysis();
    display.updateAndGet(look -> look.fittedTo(before, next.analysis()));
    if (Screen.hasWindows()) warnings = warningsOf(next);
    scene = next;
  }

  private static List<String> warningsOf(Scene shown) {
    Analysis analysis = shown.analysis();
    return (shown.step() == Step.POINTS
            ? analysis.messages()
            : new Messages(analysis.sensors().warnings()))
        .warnings();
  }

  private static List<MinMaxPyramid> pyramids(Scene scene, DisplayState display) {
    return RecordingPainter.shown(scene, display).stream()
        .map(lane -> lane.samples(display.filtered()))
        .toList();
  }

  /** One at a time; the drawing that follows asks for the next. */
  private void buildInBackground(MinMaxPyramid pyramid) {
    if (building.getAndSet(true)) return;
    PYRAMIDS.execute(
        () -> {
          try {
            pyramid.build((stage, fraction) -> stopUnlessShown(pyramid));
          } catch (CancelledException e) {
            IJ.showStatus("");
          }
          building.set(false);
          picture.redrawSoon();
        });
  }

  private void stopUnlessShown(MinMaxPyramid pyramid) {
    if (picture.isClosed() || !pyramids(scene, display()).contains(pyramid)) {
      throw new CancelledException();
    }
  }
}

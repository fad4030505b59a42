package org.seismoj.fiji.view;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.fiji.view.User.await;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.Numbers;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Landmark;
import org.seismoj.fiji.Macros;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Sessions;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.beatimage.BeatImageCanvas;
import org.seismoj.fiji.view.figure.AverageView;
import org.seismoj.fiji.view.figure.FigureView;
import org.seismoj.fiji.view.recording.Mark;
import org.seismoj.fiji.view.recording.RecordingLayout;
import org.seismoj.fiji.view.recording.RecordingView;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.PixelScale;
import org.seismoj.point.Point;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.Focus;
import org.seismoj.settings.Options;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;

/** The windows, driven by real mouse and key events. */
class MouseTest {
  @TempDir private Path folder;
  private User user;
  private Session session;

  @BeforeEach
  void start() throws AWTException {
    user = new User();
    session = Fixtures.session(Scenario.of(40).withMovement(24, 28), folder);
  }

  @AfterEach
  void close() {
    Sessions.all().forEach(Session::close);
  }

  @Test
  void draggedAoChangesLvetAndSurvivesUndoRedoSavingAndReopening() {
    ImagePlus image = user.facing(Views.average(session, true));
    double before = lvetMs();
    Roi ao = image.getOverlay().get("AO");
    double x = ao.getXBase() + 0.5;
    double y = ao.getYBase() + 0.5;

    user.drag(image, x, y, x + 12 / image.getCalibration().pixelWidth, y, VK_CONTROL);
    awaitEdits(1);
    double dragged = lvetMs();
    assertThat(dragged).isCloseTo(before - 12, within(1.0));
    user.moveTo(image, 5, 5);
    await("LVET", () -> User.status(image).contains("LVET " + Numbers.fixed(dragged, 1)));

    user.press(VK_CONTROL, KeyEvent.VK_Z);
    awaitEdits(0);
    assertThat(lvetMs()).isEqualTo(before);
    user.press(VK_CONTROL, KeyEvent.VK_Y);
    awaitEdits(1);

    saveAndReopen();
    assertThat(lvetMs()).isEqualTo(dragged);
  }

  @Test
  void pointPutBesideAPeakSnapsToIt() {
    ImagePlus image = user.facing(Views.average(session, true));
    double acMs = session.analysis().points().fiducial(Point.AC).timeMs();
    Roi ac = image.getOverlay().get("AC");

    user.choose(image, ac.getXBase(), ac.getYBase(), "Delete AC");
    awaitEdits(1);
    assertThat(image.getOverlay().get("AC")).isNull();
    user.choose(image, ac.getXBase() + 4, ac.getYBase() - 30, "Put AC here");
    awaitEdits(2);

    assertThat(session.analysis().points().fiducial(Point.AC).timeMs())
        .isCloseTo(acMs, within(0.6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aoOfTheFirstAndLastBeatCanBeDragged(boolean first) {
    int beat = first ? 0 : session.analysis().beats().count() - 1;
    Views.recording(session, Step.POINTS);

    double dragged = dragAoAndUndo(beat);
    user.press(VK_CONTROL, VK_SHIFT, KeyEvent.VK_Z);
    awaitEdits(1);
    saveAndReopen();

    assertThat(session.analysis().points().beats().timesS(Point.AO)[beat]).isEqualTo(dragged);
  }

  @Test
  void aoInTheTwentiethHourCanBeDragged() {
    Scenario day = Scenario.of(20 * 3600).withHeartRate(45).withRates(128, 64).withoutGyroscope();
    Path files = folder.resolve("day");
    SimulationFiles.writeUnisens(day.simulate().recording(), files);
    session = new Session(Analysis.open(files, Map.of(), Work.PROGRESS));
    int beat = Sorted.nearest(session.analysis().beats().timesS(), 19.5 * 3600);
    Views.recording(session, Step.POINTS);

    double dragged = dragAoAndUndo(beat);
    user.press(VK_CONTROL, KeyEvent.VK_Y);
    awaitEdits(1);
    saveAndReopen();

    assertThat(session.analysis().points().beats().timesS(Point.AO)[beat]).isEqualTo(dragged);
  }

  @Test
  void beatIsDeletedAddedAndMoved() {
    ImagePlus image = user.facing(Views.recording(session, Step.BEATS));
    double beatS = session.analysis().beats().timesS()[3];
    Mark r = mark(3, null);

    user.click(image, r.x(), r.y());
    user.press(KeyEvent.VK_DELETE);
    awaitEdits(1);
    assertThat(session.analysis().beats().timesS()).doesNotContain(beatS);

    user.doubleClick(image, r.x() + 3, r.y() + 60);
    awaitEdits(2);
    assertThat(session.analysis().beats().timesS()[3]).isCloseTo(beatS, within(0.002));

    user.drag(image, r.x(), r.y(), layout().x().px(beatS + 0.2), r.y(), VK_CONTROL);
    awaitEdits(3);
    assertThat(session.analysis().beats().timesS()[3]).isCloseTo(beatS + 0.2, within(0.006));
  }

  @Test
  void selectedRangeIsAveragedExcludedAndIncludedAgain() {
    ImagePlus image = user.facing(Views.recording(session, Step.POINTS));
    PixelScale x = layout().x();

    user.drag(image, x.px(1), 150, x.px(5), 150, VK_SHIFT);
    await("the range", () -> session.selection().isPresent());
    user.press(KeyEvent.VK_A);
    await("the range's average", () -> session.views(FigureView.class).size() == 1);
    user.facing(image);
    user.choose(image, x.px(0.2), 150, "Exclude");
    awaitEdits(1);

    TimeRanges.Range excluded = session.analysis().corrections().exclusions().ranges().get(0);
    assertThat(new double[] {excluded.fromS(), excluded.toS()})
        .containsExactly(new double[] {1, 5}, within(x.perPx()));
    assertThat(session.views(FigureView.class).get(0).figure()).isEmpty();

    user.choose(image, x.px(2), 150, "Include this stretch");
    awaitEdits(2);
    assertThat(session.analysis().beats().excluded()).doesNotContain(true);
  }

  @Test
  void wheelZoomsAboutTheMouseAndDragScrolls() {
    ImagePlus image = user.facing(Views.recording(session, Step.RAW));
    double underMouseS = layout().x().value(400);

    user.wheel(image, 400, 150, -2);
    await("the zoom", () -> layout().display().time().span() < 3);
    assertThat(layout().x().value(400)).isCloseTo(underMouseS, within(1e-9));

    user.drag(image, 400, 150, 200, 150);
    await("the scroll", () -> Math.abs(layout().x().value(200) - underMouseS) < 1e-9);
    assertThat(layout().marks()).isEmpty();
  }

  @Test
  void nextDoubtfulBeatIsInTheMovementAndSaysWhy() {
    ImagePlus image = user.facing(Views.recording(session, Step.POINTS));
    Views.goTo(session, 10, 14);

    user.click(image, 20, 10);
    user.press(KeyEvent.VK_N);

    await("the jump", () -> layout().display().time().from() > 14);
    assertThat(layout().display().time().centre()).isBetween(19.0, 28.0);
    await("the reason", () -> User.status(image).matches("Beat .*Missing .*AO.*: \\w.*"));
  }

  @Test
  void pictureFollowsItsWindowsSize() {
    ImagePlus image = user.facing(Views.average(session, true));
    double aoMs = session.analysis().points().fiducial(Point.AO).timeMs();

    image.getWindow().setLocationAndSize(0, 100, 600, 420);

    await(
        "the new size",
        () -> image.getWidth() <= 600 && image.getWidth() == image.getCanvas().getWidth());
    await(
        "AO at its time",
        () ->
            Math.abs(image.getCalibration().getX(image.getOverlay().get("AO").getXBase()) - aoMs)
                < 0.01);
  }

  @Test
  void rowsOfTheBeatImageAreSelectedAndLeadToTheirBeat() {
    ImagePlus image = user.facing(Views.beatImage(session, BeatOrder.TIME, ""));
    var canvas = (BeatImageCanvas) image.getCanvas();
    PixelScale y = canvas.y();

    user.drag(image, 200, y.px(10), 400, y.px(15));
    await("five rows", () -> image.getRoi() != null && image.getRoi().getBounds().height == 5);
    assertThat(image.getRoi().getBounds().y).isEqualTo(10);

    user.click(image, 500, y.px(20.5));
    await(
        "the beat",
        () ->
            !session.views(RecordingView.class).isEmpty()
                && view().selectedBeat(view().scene()) == 20);
  }

  @Test
  void clickOnATrendGoesToThatBeat() {
    ImagePlus image = user.facing(Views.figure(session, FigureKind.TREND, Focus.of(Index.LVET)));
    double beatS = session.analysis().beats().timesS()[12];

    user.click(image, image.getCalibration().getRawX(beatS), 200);

    await(
        "the beat",
        () ->
            !session.views(RecordingView.class).isEmpty()
                && view().selectedBeat(view().scene()) == 12);
  }

  @Test
  void qOnsetAndS2AreDraggedOnTheZoomedAverage() {
    ImagePlus image = user.facing(Views.average(session, true));
    double msPerPx = image.getCalibration().pixelWidth;
    Roi s2 = image.getOverlay().get("S2");
    user.wheel(image, s2.getXBase(), s2.getYBase(), -3);
    await("the zoom", () -> image.getCalibration().pixelWidth < msPerPx / 3);
    user.facing(image);
    double s2Ms = session.analysis().points().fiducial(Point.S2).timeMs();
    s2 = image.getOverlay().get("S2");

    double toX = s2.getXBase() - 6 / image.getCalibration().pixelWidth;
    user.drag(image, s2.getXBase(), s2.getYBase(), toX, s2.getYBase());
    awaitEdits(1);
    assertThat(session.analysis().points().fiducial(Point.S2).timeMs())
        .isCloseTo(s2Ms - 6, within(1.0));

    user.press(KeyEvent.VK_0);
    await("the whole beat", () -> image.getCalibration().pixelWidth > msPerPx / 1.1);
    user.facing(image);
    double pepMs = session.analysis().measures().ofAverage(Index.PEP);
    Point2D q =
        session.views(AverageView.class).get(0).marks().orElseThrow().places().get(Landmark.Q);
    user.drag(image, q.getX(), q.getY(), q.getX() - 15 / msPerPx, q.getY());
    awaitEdits(2);
    assertThat(session.analysis().measures().ofAverage(Index.PEP))
        .isCloseTo(pepMs + 15, within(2.0));
  }

  @Test
  void qOnsetOfOneBeatIsDraggedAndTakenBackFromTheList() {
    Views.recording(session, Step.POINTS);
    double beatS = session.analysis().beats().timesS()[4];
    ImagePlus image = user.facing(Views.goTo(session, beatS - 0.3, beatS + 0.5));
    Mark q =
        layout().marks().stream()
            .filter(m -> Landmark.Q.equals(m.landmark()))
            .findFirst()
            .orElseThrow();

    user.drag(image, q.x(), q.y(), layout().x().px(q.timeS() - 0.012), q.y());
    awaitEdits(1);
    assertThat(session.analysis().waves().qOnsetS()[4]).isCloseTo(q.timeS() - 0.012, within(0.002));

    user.press(KeyEvent.VK_C);
    User.answer("Back to automatic");
    awaitEdits(2);
    User.answer("Close");
    assertThat(session.analysis().waves().qOnsetS()[4]).isEqualTo(q.timeS());
  }

  @Test
  void stretchIsChosenBySelectingAndByMarkers() {
    Recording plain = session.analysis().recording();
    var markers = List.of(new Marker(3, 0, "tilt"), new Marker(20, 0, "30"));
    session =
        new Session(
            Fixtures.analysis(
                new Recording(
                    "marked",
                    plain.channels(),
                    plain.start(),
                    plain.device(),
                    markers,
                    List.of(),
                    List.of())));
    Views.recording(session, Step.POINTS);
    ImagePlus image = user.facing(Views.goTo(session, 0, 40));
    PixelScale x = layout().x();

    user.drag(image, x.px(5), 150, x.px(15), 150, VK_SHIFT);
    await("the range", () -> session.selection().isPresent());
    user.press(KeyEvent.VK_S);
    await("the stretch", () -> Math.abs(session.analysis().durationS() - 10) < 0.2);

    user.choose(image, x.px(3), 150, "Analyse from");
    await("the first edge", () -> session.analysis().range().fromS() == 3);
    user.choose(image, x.px(20), 150, "Analyse up to");
    await("the second edge", () -> session.analysis().range().toS() == 20);
    assertThat(session.analysis().settings().text(Options.RANGE_S)).isEqualTo("tilt-30#1");
  }

  @Test
  void xInTheBeatImageExcludesRowsAndCutsNothing() {
    ImagePlus image = user.facing(Views.beatImage(session, BeatOrder.TIME, ""));
    PixelScale y = ((BeatImageCanvas) image.getCanvas()).y();
    user.drag(image, 200, y.px(10), 400, y.px(15));
    await("five rows", () -> image.getRoi() != null && image.getRoi().getBounds().height == 5);

    user.press(KeyEvent.VK_X);
    awaitEdits(1);

    boolean[] excluded = session.analysis().beats().excluded();
    assertThat(IntStream.range(0, excluded.length).filter(beat -> excluded[beat]))
        .containsExactly(10, 11, 12, 13, 14);
    assertThat(ImagePlus.getClipboard()).isNull();
  }

  @Test
  void closingWithUnsavedCorrectionsAsksFirst() {
    ImagePlus image = user.facing(Views.recording(session, Step.BEATS));
    session.apply(new Edit.ExcludeRange(1, 2));

    assertThat(User.closeAnswering(image.getWindow()::close, "Cancel")).isFalse();
    assertThat(session.views()).hasSize(1);
    assertThat(User.closeAnswering(image.getWindow()::close, "Don't Save")).isTrue();
    assertThat(session.views()).isEmpty();
  }

  /** Drags a beat's AO 10 ms later, checks it and its undoing, and returns where it was put. */
  private double dragAoAndUndo(int beat) {
    double beatS = session.analysis().beats().timesS()[beat];
    ImagePlus image = user.facing(Views.goTo(session, beatS - 0.2, beatS + 0.6));
    double before = session.analysis().measures().series(Index.LVET)[beat];
    Mark ao = mark(beat, Point.AO);

    user.drag(image, ao.x(), ao.y(), layout().x().px(ao.timeS() + 0.010), ao.y(), VK_CONTROL);
    awaitEdits(1);
    double draggedS = session.analysis().points().beats().timesS(Point.AO)[beat];
    assertThat(draggedS).isCloseTo(ao.timeS() + 0.010, within(layout().x().perPx()));
    assertThat(session.analysis().measures().series(Index.LVET)[beat])
        .isCloseTo(before - 10, within(1.0));
    assertThat(mark(beat, Point.AO).timeS()).isEqualTo(draggedS);

    user.press(VK_CONTROL, KeyEvent.VK_Z);
    awaitEdits(0);
    assertThat(session.analysis().measures().series(Index.LVET)[beat]).isEqualTo(before);
    return draggedS;
  }

  private void saveAndReopen() {
    Path saved = session.save(folder.resolve("corrected.seismoj"));
    Macros.WITH_WINDOWS.run("run('SCG Open Recording...', 'open=[" + Macros.text(saved) + "]');");
    assertThat(Sessions.active()).isNotSameAs(session);
    session = Sessions.active();
  }

  /** Waits until there are so many corrections, and the windows show them. */
  private void awaitEdits(int count) {
    await(count + " corrections", () -> session.analysis().corrections().edits().size() == count);
    Work.submit(() -> {}).join();
  }

  private double lvetMs() {
    return session.analysis().measures().ofAverage(Index.LVET);
  }

  private RecordingView view() {
    return session.views(RecordingView.class).get(0);
  }

  private RecordingLayout layout() {
    return view().image().layout();
  }

  private Mark mark(int beat, @Nullable Point point) {
    return layout().marks().stream()
        .filter(
            mark ->
                mark.beat() == beat
                    && Objects.equals(mark.landmark(), point == null ? null : Landmark.of(point)))
        .findFirst()
        .orElseThrow();
  }
}

package org.seismoj.fiji.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.fiji.view.User.await;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.swing.JLabel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.Macros;
import org.seismoj.fiji.bridge.Bridge;
import org.seismoj.fiji.command.OpenRecording;
import org.seismoj.fiji.session.Desktop;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Sessions;
import org.seismoj.fiji.view.figure.AverageView;
import org.seismoj.fiji.view.recording.RecordingView;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.simulation.Scenario;

/** Nothing that a user has done is lost, or goes to the wrong recording. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KeptWorkTest {
  @TempDir private Path folder;
  private User user;
  private Session session;

  @BeforeEach
  void start() throws AWTException {
    user = new User();
    session = Fixtures.session(Scenario.of(20), folder);
  }

  @AfterEach
  void close() {
    Sessions.all().forEach(Session::close);
    Optional.ofNullable(RoiManager.getInstance()).ifPresent(RoiManager::close);
  }

  @Test
  void quittingWithASegmentStackOpenAsksFirst() {
    Views.recording(session, Step.BEATS);
    Views.segments(session);
    session.apply(new Edit.ExcludeRange(1, 2));

    // This is how ImageJ closes its windows when it quits.
    assertThat(User.closeAnswering(WindowManager::closeAllWindows, "Cancel")).isFalse();
    assertThat(session.views()).isNotEmpty();
    assertThat(User.closeAnswering(WindowManager::closeAllWindows, "Save")).isTrue();
    assertThat(SavedAnalysis.read(folder.resolve("rest.seismoj")).corrections().edits()).hasSize(1);
  }

  @Test
  void changedSettingIsUnsavedUntilCtrlSWhichNeedsNoChooser() {
    ImagePlus image = user.facing(Views.recording(session, Step.FILTERED));
    session.set(Map.of("scg_high", "33"));
    await("the star", () -> image.getWindow().getTitle().equals("rest *"));
    assertThat(User.closeAnswering(image.getWindow()::close, "Cancel")).isFalse();

    user.click(image, 20, 10);
    user.press(KeyEvent.VK_CONTROL, KeyEvent.VK_S);

    await("the plain title", () -> image.getWindow().getTitle().equals("rest"));
    assertThat(SavedAnalysis.read(folder.resolve("rest.seismoj")).settings().given())
        .containsEntry("scg_high", "33");
  }

  @Test
  void reopenedAnalysisIsAsItWasLeft() {
    Views.average(session, true);
    Views.recording(session, Step.POINTS);
    Views.goTo(session, 7, 9.5);
    Path saved = session.save(folder.resolve("left"));
    session.close();

    Bridge.run(new OpenRecording(), Map.of("open", saved.toString()));

    Session again = Sessions.active();
    assertThat(again.views(AverageView.class)).hasSize(1);
    RecordingView view = again.views(RecordingView.class).get(0);
    assertThat(view.scene().step()).isEqualTo(Step.POINTS);
    assertThat(view.image().layout().display().time().from()).isEqualTo(7);
    assertThat(view.image().layout().display().time().span()).isEqualTo(2.5);
    assertThat(again.file()).contains(saved);
  }

  @Test
  void theWindowsThatRelease11SavedComeBack() {
    session.close();
    Path stored = Path.of("src/test/resources/release-1.1/following.seismoj");

    Bridge.run(new OpenRecording(), Map.of("open", stored.toString()));

    Session opened = Sessions.active();
    assertThat(opened.views(AverageView.class)).hasSize(1);
    assertThat(SavedAnalysis.read(opened.save(folder.resolve("again"))).windows())
        .containsAllEntriesOf(SavedAnalysis.read(stored).windows());
  }

  @Test
  void roiManagerKeepsTheResultsAndItsTimesAfterAResize() {
    Macros.WITH_WINDOWS.run(
        "run('SCG Open Sample'); run('SCG Analyze...'); run('SCG ROIs to Manager');");
    session = Sessions.active();
    ImagePlus image = user.facing(Views.average(session, true));
    int width = image.getWidth();
    image.getWindow().setLocationAndSize(0, 100, width - 130, 420);
    await(
        "the new size",
        () -> image.getWidth() < width && image.getWidth() == image.getCanvas().getWidth());
    user.facing(image);

    IJ.runMacro("roiManager('select', RoiManager.getIndex('AO')); roiManager('measure');");

    ResultsTable results = ResultsTable.getResultsTable();
    assertThat(results.size()).isEqualTo(2);
    assertThat(results.getStringValue("recording", 0)).isEqualTo("sample");
    assertThat(results.getValue("X", 1)).isCloseTo(results.getValue("ao_ms", 0), within(0.1));
  }

  @Test
  void recordingOpenedTwiceHasTwoTitles() {
    String macro =
        """
        run('SCG Open Sample'); run('SCG Open Sample'); print(getTitle());
        selectWindow('sample-2'); run('SCG Exclude Range...', 'from_s=1 to_s=2');
        run('SCG Detect Fiducials...'); print(getTitle());
        """;

    assertThat(Macros.WITH_WINDOWS.run(macro)).containsExactly("sample-2", "sample-2 average");
    assertThat(Sessions.all()).extracting(Session::hasUnsavedWork).containsExactly(false, true);
  }

  @Test
  void warningStandsInItsWindowAndWindowsLieSideBySide() {
    ImagePlus recording = Views.recording(session, Step.POINTS);
    Rectangle right = Desktop.placeFor(new Dimension(840, 560), Desktop.RIGHT);
    ImagePlus average = Views.average(session, true);
    Rectangle left = recording.getWindow().getBounds();
    // Without a window manager, Java may be a frame's width off.
    left.grow(-12, -30);

    assertThat(left.intersects(right)).as("%s and %s", left, right).isFalse();
    assertThat(left.intersects(Desktop.results())).as("%s and Results", left).isFalse();

    session.set(Map.of("range_s", "0-500"));

    await(
        "the warning",
        () ->
            User.all(average.getWindow(), JLabel.class)
                .anyMatch(label -> label.getText().contains("reaches beyond")));
  }
}

package org.seismoj.fiji.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.fiji.view.User.await;

import com.opencsv.CSVReader;
import com.opencsv.exceptions.CsvException;
import ij.IJ;
import java.awt.AWTException;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.swing.JTextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Landmark;
import org.seismoj.edit.Verdict;
import org.seismoj.fiji.Macros;
import org.seismoj.fiji.view.figure.AverageMarks;
import org.seismoj.fiji.view.review.ReviewView;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.point.Point;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;
import org.seismoj.study.Study;

/** A small study, reviewed with real keys and the mouse. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReviewTest {
  private static final String HALFWAY = "halfway";

  @TempDir private Path folder;

  /** The first half of a review, in a process that the test then kills. */
  static final class FirstSitting {
    private FirstSitting() {}

    public static void main(String[] arguments) {
      try {
        var user = new User();
        ReviewView view = open(user, Path.of(arguments[0]));
        press(user, view, KeyEvent.VK_A, "p1_recovery");
        press(user, view, KeyEvent.VK_R, "p2_rest");
        AverageMarks marks = view.image().layout().marks().orElseThrow();
        Point2D ao = marks.places().get(Landmark.of(Point.AO));
        double toX = ao.getX() + 12 / marks.scg().x().perPx();
        user.drag(view.image(), ao.getX(), ao.getY(), toX, ao.getY(), KeyEvent.VK_CONTROL);
        await("the moved point", () -> !shown(view).corrections().edits().isEmpty());
        System.out.println(HALFWAY + " " + shown(view).measures().ofAverage(Index.LVET));
      } catch (AWTException | RuntimeException | AssertionError e) {
        System.out.println(HALFWAY + " " + e);
      }
    }
  }

  @BeforeEach
  void writeStudy() throws IOException {
    Fixtures.study(folder, 2, Scenario.of(20));
    // The first person's movement makes them the most doubtful, and so the first.
    Scenario moving = Scenario.of(20).withMovement(5, 13).withoutGyroscope();
    SimulationFiles.writeCsv(moving.simulate().recording(), folder.resolve("p1_rest.csv"));
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("study.csv")));
    Collections.rotate(lines.subList(1, lines.size()), 2);
    Files.write(folder.resolve("study.csv"), lines);
  }

  @AfterEach
  void close() {
    if (IJ.getInstance() != null) Macros.WITH_WINDOWS.run("");
  }

  @Test
  void reviewThatIsKilledMidwayLosesNothing() throws Exception {
    var user = new User();
    double draggedLvetMs = firstSittingUntilKilled();

    ReviewView view = open(user, folder);
    assertThat(shown(view).name()).isEqualTo("p2_rest");
    assertThat(shown(view).measures().ofAverage(Index.LVET)).isEqualTo(draggedLvetMs);
    user.press(KeyEvent.VK_W);
    await(
        "the waves",
        () -> User.status(view.image()).contains("follow this choice of waves: p2_recovery"));
    press(user, view, KeyEvent.VK_ENTER, "p2_recovery");
    assertThat(shown(view).settings().given()).containsKey("waves_from");
    user.press(KeyEvent.VK_A);
    await("the end", () -> User.status(view.image()).startsWith("Every recording is reviewed"));
    user.press(KeyEvent.VK_U);
    await("the results", () -> User.status(view.image()).contains("up to date"));

    assertThat(cells("verdict")).containsExactly("accepted", "accepted", "accepted", "rejected");
    assertThat(Double.parseDouble(cells("lvet_ms").get(0))).isCloseTo(draggedLvetMs, within(0.06));
    assertThat(folder.resolve("out").resolve(Study.REPORT)).exists();
  }

  @Test
  void undoGoesBackToAVerdictAndANoteIsKept() throws AWTException {
    var user = new User();
    ReviewView view = open(user, folder);
    press(user, view, KeyEvent.VK_R, "p1_recovery");

    user.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    await(
        "the recording before",
        () -> shown(view).name().equals("p1_rest") && shown(view).corrections().edits().isEmpty());
    user.press(KeyEvent.VK_N);
    JTextField note = User.inDialog(JTextField.class, field -> true);
    EventQueue.invokeLater(() -> note.setText("<html>she moved"));
    User.answer("OK");
    await("the note", () -> !shown(view).corrections().note().isEmpty());

    Corrections saved = SavedAnalysis.read(folder.resolve("p1_rest.seismoj")).corrections();
    assertThat(saved.verdict()).isEqualTo(Verdict.NONE);
    assertThat(saved.note()).isEqualTo("<html>she moved");
  }

  @Test
  void macroReviewsWithoutADisplayPastARecordingThatCannotBeRead() throws IOException {
    Files.writeString(folder.resolve("p2_rest.csv"), "no numbers here\n");
    String review = "run('SCG Review Study...', '" + keys(folder) + " recording=%s');";

    Macros.HEADLESS.run(
        review.formatted("p2_rest")
            + review.formatted("p2_recovery")
            + "run('SCG Set Verdict...', 'verdict=rejected');"
            + "run('SCG Run Study...', '"
            + keys(folder)
            + " figures=false');");

    assertThat(cells("verdict")).containsExactly("", "rejected", "", "");
    assertThat(Macros.HEADLESS.attempt(review.formatted("p9"), "").error())
        .contains("no recording p9");
  }

  @Test
  void changeThatTheStudyWouldOverrideIsRefused() {
    Macros.HEADLESS.run(
        "run('SCG Run Study...', '" + keys(folder) + " figures=false flip_scg=false');");
    String flip =
        "run('SCG Review Study...', '"
            + keys(folder)
            + "'); run('SCG Choose Channels...', 'flip_scg=true');";

    assertThat(Macros.HEADLESS.attempt(flip, "").error()).contains("the study sets flip_scg");
    assertThat(folder.resolve("p1_rest.seismoj")).doesNotExist();
  }

  private double firstSittingUntilKilled() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                FirstSitting.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    try {
      String line =
          process
              .inputReader(StandardCharsets.UTF_8)
              .lines()
              .filter(l -> l.startsWith(HALFWAY))
              .findFirst()
              .orElse("nothing");
      assertThat(line).matches(HALFWAY + " [\\d.]+");
      return Double.parseDouble(line.substring(HALFWAY.length()));
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static ReviewView open(User user, Path folder) {
    Macros.WITH_WINDOWS.run("run('SCG Review Study...', '" + keys(folder) + "');");
    ReviewView view = ReviewView.all().get(0);
    user.click(user.facing(view.image()), 20, 10);
    return view;
  }

  private static void press(User user, ReviewView view, int key, String next) {
    user.press(key);
    await(next, () -> shown(view).name().equals(next));
  }

  private static Analysis shown(ReviewView view) {
    return view.image().layout().marks().orElseThrow().analysis();
  }

  private static String keys(Path folder) {
    return "manifest=[%1$s/study.csv] out=[%1$s/out]".formatted(Macros.text(folder));
  }

  /** A column of the study's summary, in the manifest's order. */
  private List<String> cells(String key) {
    try (var reader = new CSVReader(Files.newBufferedReader(folder.resolve("out/summary.csv")))) {
      List<String[]> rows = reader.readAll();
      int column = List.of(rows.get(0)).indexOf(key);
      return rows.stream().skip(1).map(row -> row[column]).toList();
    } catch (IOException | CsvException e) {
      throw new AssertionError(e);
    }
  }
}

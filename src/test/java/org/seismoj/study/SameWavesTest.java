package org.seismoj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.study.Studies.NO_FIGURES;
import static org.seismoj.study.Studies.contents;
import static org.seismoj.study.Studies.row;
import static org.seismoj.study.Studies.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Progress;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Verdict;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.point.Point;
import org.seismoj.report.Summary;
import org.seismoj.settings.Settings;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;

/** One person, recorded three times, and a second, recorded twice. */
class SameWavesTest {
  private static final Map<String, String> SUBJECT =
      Map.of("figures", "false", "waves_from", "subject");
  private static final List<String> NAMES = List.of("a1", "a2", "b1", "a3", "b2");

  /** A correction puts AC this much later, on no wave that would be chosen. */
  private static final double LATER_MS = 30;

  @TempDir Path folder;
  private Path manifest;
  private Path out;

  @BeforeEach
  void record() {
    var rows = new StringBuilder("file,subject\n");
    for (String name : NAMES) {
      Scenario scenario =
          Scenario.of(20).withSeed(name.charAt(0)).withHeartRate(60 + name.charAt(1) - '0');
      SimulationFiles.writeWfdb(
          scenario.withRates(200, 200).withoutGyroscope().simulate().recording(),
          folder.resolve(name + ".hea"));
      rows.append(name + ".hea," + name.charAt(0) + "\n");
    }
    manifest = folder.resolve("manifest.csv");
    out = folder.resolve("out");
    AtomicFile.write(manifest, rows.toString());
  }

  @Test
  void oneCorrectionMendsAPersonsVisitsAndOnlyThoseAreDoneAgain() {
    run(manifest, SUBJECT, out);
    assertThat(cell("a3", "waves_from")).matches("a\\d \\(best supported\\)");
    double before = acMs("a3");
    assertThat(run(manifest, SUBJECT, out).reused()).isEqualTo(5);

    save("a2", moved("a2", LATER_MS));
    assertThat(run(manifest, SUBJECT, out).reused()).isEqualTo(2);
    assertThat(cell("a3", "waves_from")).isEqualTo("a2");
    assertThat(cell("a2", "waves_from")).isEmpty();
    assertThat(acMs("a3")).isCloseTo(before + LATER_MS, within(5.0));

    save("a3", new Edit.SetFiducial(Point.AC, 333));
    assertThat(run(manifest, SUBJECT, out).reused()).isEqualTo(4);
    assertThat(acMs("a3")).isEqualTo(333);
  }

  @Test
  void anAcceptedRecordingIsFollowedAndARejectedOneNever() {
    save("a1", moved("a1", LATER_MS), new Edit.SetVerdict(Verdict.REJECTED, ""));
    save("a3", new Edit.SetVerdict(Verdict.ACCEPTED, ""));
    run(manifest, SUBJECT, out);
    assertThat(cell("a2", "waves_from")).isEqualTo("a3");
  }

  @Test
  void aReviewSeesWhatTheStudyGivesAndAcceptingChangesNoOther() {
    run(manifest, SUBJECT, out);
    StudyReview review = Study.of(manifest, Study.lastOptions(out), out).review();
    StudyReview.Entry a2 = review.entries().get(1);
    review.save(
        a2,
        review.open(a2, Progress.NONE).corrected(new Edit.SetVerdict(Verdict.ACCEPTED, "")),
        Map.of());
    assertThat(run(manifest, SUBJECT, out).reused()).isEqualTo(4);

    review.save(a2, review.open(a2, Progress.NONE).corrected(moved("a2", LATER_MS)), Map.of());
    run(manifest, SUBJECT, out);
    assertThat(cell("a1", "waves_from")).isEqualTo("a2");
    for (StudyReview.Entry entry : review.entries()) {
      assertThat(Summary.of(review.open(entry, Progress.NONE)))
          .isEqualTo(review.lastSummary(entry).orElseThrow());
    }
  }

  @Test
  void aChoiceIsHandedOnAndHoldsOutsideTheStudyToo() {
    StudyReview review = Study.of(manifest, NO_FIGURES, out).review();
    StudyReview.Entry a1 = review.entries().get(0);
    double expected = moved("a3", LATER_MS).timeMs();
    Analysis mended = review.open(a1, Progress.NONE).corrected(moved("a1", LATER_MS));
    assertThat(review.handOn(a1, mended, Progress.NONE))
        .extracting(StudyReview.Entry::name)
        .containsExactly("a2", "a3");
    StudyReview.Entry a2 = review.entries().get(1);
    assertThat(review.handOn(a2, review.open(a2, Progress.NONE), Progress.NONE)).hasSize(1);
    assertThat(run(manifest, NO_FIGURES, out).failed()).isZero();
    assertThat(acMs("a3")).isCloseTo(expected, within(5.0));
    assertThat(Summary.of(open("a3.seismoj", Map.of())).number("ac_ms")).isEqualTo(acMs("a3"));
  }

  @Test
  void partsGiveTheSameFilesAsOneRun() throws IOException {
    Study study = Study.of(manifest, SUBJECT, out);
    assertThat(study.runPart(new Part(1, 2), Progress.NONE, line -> {}).analysed()).isEqualTo(3);
    assertThat(study.runPart(new Part(2, 2), Progress.NONE, line -> {}).analysed()).isEqualTo(2);
    assertThat(run(manifest, SUBJECT, out).reused()).isEqualTo(5);
    run(manifest, SUBJECT, folder.resolve("whole"));
    assertThat(contents(out)).isEqualTo(contents(folder.resolve("whole")));
  }

  @Test
  void differentWavesAreFlaggedAlsoAfterResuming() {
    assertThat(told(NO_FIGURES)).noneMatch(line -> line.contains("different waves"));
    save("b2", moved("b2", 45));
    for (int run = 0; run < 2; run++) {
      assertThat(told(NO_FIGURES))
          .anyMatch(line -> line.endsWith(": b (AC). Give waves_from=subject."));
    }
    assertThat(told(SUBJECT)).noneMatch(line -> line.contains("different waves"));
  }

  @Test
  void anExampleThatIsEditedIsReadAgain() {
    save("a1", moved("a1", LATER_MS));
    Analysis follower =
        open("a2.hea", Map.of("waves_from", folder.resolve("a1.seismoj").toString()));
    double later = Summary.of(follower).number("ac_ms");
    assertThat(follower.with(follower.settings())).isSameAs(follower);
    save("a1");
    assertThat(Summary.of(follower.with(follower.settings())).number("ac_ms"))
        .isCloseTo(later - LATER_MS, within(5.0));
  }

  @Test
  void aMissingExampleAndACircleAreNamed() {
    assertThatThrownBy(() -> run(manifest, Map.of("waves_from", "gone.seismoj"), out))
        .hasMessageContainingAll("waves_from", "gone.seismoj is not found");
    AtomicFile.write(manifest, "file,waves_from\na1.hea,a2.hea\na2.hea,a1.hea\na3.hea,a3.hea\n");
    assertThat(run(manifest, NO_FIGURES, out).failed()).isEqualTo(2);
    assertThat(cell("a1", "message")).contains("circle: a1 follows a2 follows a1");

    for (List<String> pair : List.of(List.of("a1", "a2"), List.of("a2", "a1"))) {
      SavedAnalysis saved = SavedAnalysis.of(open(pair.get(0) + ".hea", Map.of()), Map.of());
      saved
          .with(Settings.DEFAULT.with(Map.of("waves_from", pair.get(1) + ".seismoj"), folder))
          .write(folder.resolve(pair.get(0) + ".seismoj"));
    }
    assertThatThrownBy(() -> open("a1.seismoj", Map.of())).hasMessageContaining("circle");
  }

  private List<String> told(Map<String, String> options) {
    var lines = new ConcurrentLinkedQueue<String>();
    Study.of(manifest, options, out).run(Progress.NONE, lines::add);
    return List.copyOf(lines);
  }

  private Edit.SetFiducial moved(String name, double byMs) {
    return new Edit.SetFiducial(
        Point.AC, open(name + ".hea", Map.of()).points().fiducial(Point.AC).timeMs() + byMs);
  }

  private Analysis open(String file, Map<String, String> options) {
    return Analysis.open(folder.resolve(file), options, Progress.NONE);
  }

  private void save(String name, Edit... edits) {
    SavedAnalysis.save(
        open(name + ".hea", Map.of()).with(new Corrections(List.of(edits))), folder.resolve(name));
  }

  private String cell(String name, String key) {
    return row(out.resolve("summary.csv"), name).get(key);
  }

  private double acMs(String name) {
    return Double.parseDouble(cell(name, "ac_ms"));
  }
}

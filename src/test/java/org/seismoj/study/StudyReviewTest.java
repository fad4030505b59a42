package org.seismoj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.study.Studies.NO_FIGURES;
import static org.seismoj.study.Studies.restAndRecovery;
import static org.seismoj.study.Studies.row;
import static org.seismoj.study.Studies.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Progress;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Verdict;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.point.Point;

class StudyReviewTest {
  @TempDir Path folder;

  @Test
  void aRejectedRecordingKeepsItsRowAndLeavesTheStatistics() {
    Path manifest = restAndRecovery(folder, 2);
    StudyReview review = review(manifest);
    assertThat(correct(review, 0, new Edit.SetVerdict(Verdict.REJECTED, "=<b>loose")))
        .isEqualTo(folder.resolve("data/p1-rest.seismoj"));
    run(manifest, Map.of(), out());
    assertThat(summary("p1-rest"))
        .containsEntry("verdict", "rejected")
        .containsEntry("note", "'=<b>loose");
    assertThat(summary("p1-rest").get("lvet_ms")).isNotEmpty();
    assertThat(row(out().resolve("conditions.csv"), "lvet_ms", "rest"))
        .containsEntry("people", "1");
    for (String report : List.of("report.html", "p1-rest/report.html")) {
      assertThat(out().resolve(report)).content().contains("=&lt;b&gt;loose");
    }
    assertThat(review.lastSummary(review.entries().get(0)).orElseThrow().text("verdict"))
        .isEqualTo("rejected");
  }

  @Test
  void eachStretchOfAFileKeepsItsOwnCorrections() {
    restAndRecovery(folder, 1);
    Path manifest = folder.resolve("ranges.csv");
    AtomicFile.write(
        manifest,
        "file,subject,condition,range_s\ndata/p1-rest.hea,1,a,0-10\ndata/p1-rest.hea,1,b,10-20\n");
    Analysis whole = Analysis.open(folder.resolve("data/p1-rest.hea"), Map.of(), Progress.NONE);
    SavedAnalysis.save(
        whole
            .corrected(new Edit.ExcludeRange(9, 12))
            .corrected(new Edit.SetFiducial(Point.AC, 311)),
        folder.resolve("data/p1-rest"));
    correct(review(manifest), 0, new Edit.SetFiducial(Point.AC, 333));
    run(manifest, NO_FIGURES, out());
    assertThat(summary("p1-rest_0-10")).containsEntry("ac_ms", "333.0");
    assertThat(summary("p1-rest_10-20")).containsEntry("corrected", "1 excluded range");
    assertThat(summary("p1-rest_10-20").get("message")).contains("made in another stretch");
  }

  @Test
  void aFolderKeepsItsRowsWhenAStretchOfEachIsReviewed() {
    restAndRecovery(folder, 1);
    Map<String, String> options = Map.of("figures", "false", "range_s", "2-15");
    correct(
        Study.of(folder.resolve("data"), options, out()).review(),
        1,
        new Edit.SetVerdict(Verdict.ACCEPTED, ""));
    assertThat(run(folder.resolve("data"), options, out()).analysed()).isEqualTo(2);
    assertThat(summary("p1-rest")).containsEntry("verdict", "accepted");
  }

  @Test
  void whatCannotBeSavedBesideTheDataLiesAmongTheResultsAndStays() throws IOException {
    Path manifest = restAndRecovery(folder, 1);
    Files.createDirectories(folder.resolve("data/p1-rest.seismoj/in the way"));
    for (double ms : new double[] {333, 344}) {
      assertThat(correct(review(manifest), 0, new Edit.SetFiducial(Point.AC, ms)))
          .isEqualTo(out().resolve("p1-rest/p1-rest.seismoj"));
      run(manifest, NO_FIGURES, out());
      assertThat(summary("p1-rest")).containsEntry("ac_ms", "" + ms);
    }
  }

  @Test
  void aSettingThatDiffersIsNamedAlsoAfterResuming() {
    restAndRecovery(folder, 1);
    Path manifest = folder.resolve("mixed.csv");
    AtomicFile.write(
        manifest,
        "file,subject,scg_low,order,mass_kg\ndata/p1-rest.hea,1,8,4.0,60\ndata/p1-recovery.hea,2,9,,70\n");
    for (int run = 0; run < 2; run++) {
      var told = new ArrayList<String>();
      Study.of(manifest, NO_FIGURES, out()).run(Progress.NONE, told::add);
      assertThat(told)
          .filteredOn(line -> line.contains("differ in"))
          .singleElement()
          .asString()
          .contains("scg_low (8 in p1-rest; 9 in p1-recovery)");
    }
  }

  @Test
  void outcomesChangeHolmsPAndNothingIsAnalysedAgain() {
    Path manifest = restAndRecovery(folder, 3);
    run(manifest, NO_FIGURES, out());
    assertThat(
            run(manifest, Map.of("figures", "false", "outcomes", "lvet_ms, hr_bpm"), out())
                .reused())
        .isEqualTo(6);
    assertThat(row(out().resolve("comparisons.csv"), "lvet_ms")).containsEntry("p_holm", "0.5");
    assertThat(row(out().resolve("comparisons.csv"), "pep_ms")).containsEntry("p_holm", "");
    assertThatThrownBy(() -> run(manifest, Map.of("outcomes", "lvet"), out()))
        .hasMessageContaining("Did you mean");
  }

  @Test
  void repeatedRecordingsGetTheirRepeatability() throws IOException {
    Path manifest = restAndRecovery(folder, 2);
    Files.writeString(manifest, Files.readString(manifest).replace(",recovery", ",rest"));
    run(manifest, NO_FIGURES, out());
    Map<String, String> rate = row(out().resolve("repeatability.csv"), "hr_bpm");
    assertThat(rate).containsEntry("people", "2").containsEntry("recordings", "4");
    assertThat(Double.parseDouble(rate.get("bias"))).isCloseTo(43, within(3.0));
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Map<String, String> summary(String name) {
    return row(out().resolve("summary.csv"), name);
  }

  private StudyReview review(Path manifest) {
    return Study.of(manifest, Map.of(), out()).review();
  }

  private static Path correct(StudyReview review, int number, Edit edit) {
    StudyReview.Entry entry = review.entries().get(number);
    return review.save(entry, review.open(entry, Progress.NONE).corrected(edit), Map.of());
  }
}

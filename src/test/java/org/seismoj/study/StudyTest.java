package org.seismoj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.study.Studies.NO_FIGURES;
import static org.seismoj.study.Studies.contents;
import static org.seismoj.study.Studies.restAndRecovery;
import static org.seismoj.study.Studies.row;
import static org.seismoj.study.Studies.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Progress;
import org.seismoj.base.Version;
import org.seismoj.edit.Edit;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.point.Point;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;

class StudyTest {
  @TempDir Path folder;

  @Test
  void sixPeopleWhoAllChangeOneWayGiveTheExactP() {
    Path out = folder.resolve("out");
    run(restAndRecovery(folder, 6), NO_FIGURES, out);
    Map<String, String> lvet = row(out.resolve("comparisons.csv"), "lvet_ms", "rest", "recovery");
    assertThat(lvet).containsEntry("pairs", "6").containsEntry("p", "0.03125");
    assertThat(Double.parseDouble(lvet.get("p_holm"))).isGreaterThan(0.03125);
    assertThat(Double.parseDouble(lvet.get("change_pct_median"))).isBetween(-35.0, -15.0);
    assertThat(row(out.resolve("summary.csv"), "p2-rest"))
        .containsEntry("subject", "p2")
        .containsEntry("condition", "rest");
  }

  @Test
  void theAnalysisSavedBesideARecordingIsUsedAndItsChangesAreNoticed() {
    Path manifest = restAndRecovery(folder, 1);
    Path out = folder.resolve("out");
    Path summary = out.resolve("summary.csv");
    Path saved = folder.resolve("data/p1-rest.seismoj");
    run(manifest, NO_FIGURES, out);
    String automatic = row(summary, "p1-rest").get("ac_ms");
    Analysis open = Analysis.open(folder.resolve("data/p1-rest.hea"), Map.of(), Progress.NONE);
    for (double ms : new double[] {333, 344}) {
      SavedAnalysis.save(open.corrected(new Edit.SetFiducial(Point.AC, ms)), saved);
      assertThat(run(manifest, NO_FIGURES, out).reused()).isEqualTo(1);
      assertThat(row(summary, "p1-rest"))
          .containsEntry("ac_ms", "" + ms)
          .containsEntry("message", "p1-rest.seismoj was applied.");
    }
    for (Path source : List.of(manifest, folder.resolve("data"))) {
      assertThat(run(source, Map.of("figures", "false", "saved", "ignore"), out).analysed())
          .isEqualTo(2);
      assertThat(row(summary, "p1-rest")).containsEntry("ac_ms", automatic);
      assertThat(row(summary, "p1-rest").get("message")).contains("p1-rest.seismoj", "not applied");
    }
    AtomicFile.write(saved, "{");
    assertThat(run(manifest, NO_FIGURES, out).failed()).isEqualTo(1);
    assertThat(row(summary, "p1-rest").get("message")).contains("p1-rest.seismoj", "damaged");
  }

  @Test
  void aReceiptOfTheFirstFormatIsLeftForAFreshResult() {
    Path manifest = restAndRecovery(folder, 1);
    Path out = folder.resolve("out");
    run(manifest, NO_FIGURES, out);
    AtomicFile.write(
        out.resolve("p1-rest/receipt.json"),
        "{'format_version': 1, 'made': '1.0.0', 'sha256': '0', 'summary': {'status': 'ok'}, 'warnings': ['Words.']}"
            .replace('\'', '"'));
    assertThat(run(manifest, NO_FIGURES, out).sentence())
        .isEqualTo("2 analysed (1 unchanged), 0 failed");
  }

  @Test
  void repeatedRecordingsCountAsOnePerson() throws IOException {
    Path manifest = restAndRecovery(folder, 3);
    Files.writeString(manifest, Files.readString(manifest).replaceAll(",p\\d,", ",same,"));
    Path out = folder.resolve("out");
    run(manifest, NO_FIGURES, out);
    Map<String, String> rate = row(out.resolve("conditions.csv"), "hr_bpm", "recovery");
    assertThat(rate).containsEntry("people", "1");
    assertThat(Double.parseDouble(rate.get("median")))
        .isEqualTo(
            Double.parseDouble(row(out.resolve("summary.csv"), "p2-recovery").get("hr_bpm")));
  }

  @Test
  void aResultIsKeptOnlyWhileAllThatMadeItIsUnchanged() throws IOException {
    Path manifest = restAndRecovery(folder, 2);
    Path out = folder.resolve("out");
    assertThat(run(manifest, NO_FIGURES, out).reused()).isZero();
    assertThat(run(manifest, NO_FIGURES, out).reused()).isEqualTo(4);
    Files.writeString(folder.resolve("data/p1-rest.hea"), "# Seen\n", StandardOpenOption.APPEND);
    Files.delete(out.resolve("p1-recovery/beats.csv"));
    Path receipt = out.resolve("p2-rest/receipt.json");
    Files.writeString(receipt, Files.readString(receipt).replace(Version.CURRENT, "0.1"));
    assertThat(run(manifest, NO_FIGURES, out).reused()).isEqualTo(1);
    assertThat(run(manifest, Map.of("figures", "false", "scg_high", "30"), out).reused()).isZero();
  }

  @Test
  void aRecordingThatFailsLosesItsOldResultsAndSparesTheRest() throws IOException {
    Path manifest = restAndRecovery(folder, 2);
    Path out = folder.resolve("out");
    run(manifest, NO_FIGURES, out);
    Files.writeString(out.resolve("p1-rest/my notes.txt"), "mine");
    Files.delete(folder.resolve("data/p1-rest.dat"));
    assertThat(run(manifest, NO_FIGURES, out).sentence())
        .isEqualTo("3 analysed (3 unchanged), 1 failed");
    assertThat(row(out.resolve("summary.csv"), "p1-rest").get("message")).contains("p1-rest.dat");
    assertThat(contents(out.resolve("p1-rest"))).containsOnlyKeys("my notes.txt");
    assertThat(row(out.resolve("comparisons.csv"), "lvet_ms")).containsEntry("pairs", "1");
  }

  @Test
  void aSavedAnalysisBringsItsCorrectionsAndStandsInForItsRecording() {
    restAndRecovery(folder, 1);
    Analysis analysis = Analysis.open(folder.resolve("data/p1-rest.hea"), Map.of(), Progress.NONE);
    SavedAnalysis.save(
        analysis.corrected(new Edit.SetFiducial(Point.AC, 371)), folder.resolve("data/checked"));
    Path out = folder.resolve("data/results");
    assertThat(run(folder.resolve("data"), NO_FIGURES, out).analysed()).isEqualTo(2);
    assertThat(row(out.resolve("summary.csv"), "checked")).containsEntry("ac_ms", "371.0");
    SavedAnalysis.save(
        analysis.corrected(new Edit.SetFiducial(Point.AC, 372)), folder.resolve("data/checked"));
    assertThat(run(folder.resolve("data"), NO_FIGURES, out).sentence())
        .isEqualTo("2 analysed (1 unchanged), 0 failed");
  }

  @Test
  void aRunThatIsKilledResumesToTheSameFiles() throws Exception {
    Path manifest = restAndRecovery(folder, 8);
    Path out = folder.resolve("killed");
    Process process = start("study", manifest, "--out", out, "--figures", false);
    while (process.isAlive() && !Files.exists(out.resolve("p1-rest/receipt.json"))) Thread.sleep(1);
    process.destroyForcibly().waitFor();
    assertThat(out.resolve("summary.csv")).doesNotExist();
    assertThat(run(manifest, NO_FIGURES, out).reused()).isBetween(1, 15);
    run(manifest, NO_FIGURES, folder.resolve("whole"));
    assertThat(contents(out)).isEqualTo(contents(folder.resolve("whole")));
  }

  @Test
  void partsInConcurrentProcessesGatherToTheSameFiles() throws Exception {
    Path manifest = restAndRecovery(folder, 3);
    Path out = folder.resolve("parts");
    for (Process process :
        List.of(
            start("study", manifest, "--out", out, "--figures", false, "--part", "1/2"),
            start("study", manifest, "--out", out, "--figures", false, "--part", "2/2"))) {
      assertThat(process.waitFor()).isZero();
    }
    assertThat(run(manifest, NO_FIGURES, out).reused()).isEqualTo(6);
    run(manifest, NO_FIGURES, folder.resolve("whole"));
    assertThat(contents(out)).isEqualTo(contents(folder.resolve("whole")));
  }

  @Test
  void theReportKeepsNamesAsTextAndPutsTheDoubtfulFirst() throws IOException {
    Path manifest = restAndRecovery(folder, 1);
    SimulationFiles.writeCsv(
        Scenario.of(20).withRates(200, 200).withMovement(2, 18).simulate().recording(),
        folder.resolve("a #1 & b.csv"));
    Files.writeString(manifest, "a #1 & b.csv,=cmd,<script>\n", StandardOpenOption.APPEND);
    Path out = folder.resolve("out");
    run(manifest, Map.of(), out);
    assertThat(out.resolve(Study.REPORT))
        .content()
        .doesNotContain("<script>")
        .containsSubsequence(
            "rest against recovery", "href=\"a%20%231%20%26%20b/report.html\"", "href=\"p1-");
    assertThat(row(out.resolve("summary.csv"), "a #1 & b")).containsEntry("subject", "'=cmd");
  }

  private static Process start(Object... words) throws IOException {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.seismoj.cli.Main"));
    Stream.of(words).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}

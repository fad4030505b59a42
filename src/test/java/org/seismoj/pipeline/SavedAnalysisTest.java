package org.seismoj.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.measure.Index;
import org.seismoj.point.Point;
import org.seismoj.report.Summary;
import org.seismoj.settings.Settings;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;

class SavedAnalysisTest {
  @TempDir Path folder;
  private Analysis corrected;
  private Path saved;

  @BeforeEach
  void saveAnAnalysisWithEveryKindOfEdit() {
    Path file = folder.resolve("before/data/rest.csv");
    SimulationFiles.writeCsv(Scenario.of(20).withRates(200, 200).simulate().recording(), file);
    Analysis analysis =
        Analysis.open(file, Map.of("scg_low", "4", "figures", "false"), Progress.NONE);
    double[] r = analysis.beats().timesS();
    corrected =
        analysis.with(
            new Corrections(
                List.of(
                    new Edit.SetFiducial(Point.AC, 360.25),
                    new Edit.DeleteFiducial(Point.MO),
                    new Edit.DeleteBeat(r[1]),
                    new Edit.AddBeat(r[1] + 0.002),
                    new Edit.MoveBeat(r[2], r[2] + 0.004),
                    new Edit.SetPoint(r[3], Point.AO, r[3] + 0.07),
                    new Edit.DeletePoint(r[4], Point.MC),
                    new Edit.ExcludeRange(12, 15))));
    saved = SavedAnalysis.save(corrected, folder.resolve("before/rest"));
  }

  @Test
  void itOpensWholeAfterItsFolderHasMoved() throws IOException {
    Map<String, String> expected = Summary.of(corrected).cells();
    Analysis reopened =
        open(Files.move(folder.resolve("before"), folder.resolve("after")).resolve("rest.seismoj"));
    assertThat(reopened.corrections()).isEqualTo(corrected.corrections());
    assertThat(reopened.settings().given()).containsOnlyKeys("scg_low");
    assertThat(Summary.of(reopened).cells()).isEqualTo(expected);
  }

  @Test
  void theSecondFormatOpensWholeAndIsWrittenAgain() {
    Path file = Path.of("src/test/resources/release-1.1/reviewed.seismoj");
    Analysis reviewed = open(file);
    assertThat(Summary.of(reviewed).cells())
        .containsAllEntriesOf(
            Map.of(
                "duration_s",
                "14.000",
                "q_onset_ms",
                "-51.0",
                "corrected",
                "Q set",
                "verdict",
                "accepted",
                "note",
                "Q mended"));
    SavedAnalysis again =
        SavedAnalysis.read(SavedAnalysis.save(reviewed, saved, Map.of("step", "points")));
    assertThat(again).isEqualTo(SavedAnalysis.read(file));
  }

  @Test
  void pointsThatTheFirstFormatSetWithoutAnEcgAreKeptWithAWarning() throws IOException {
    Map<String, String> noEcg = Map.of("ecg", "none");
    assertThat(Analysis.open(saved, noEcg, Progress.NONE).sensors().warnings().toString())
        .doesNotContain("1.0");
    Files.writeString(saved, Files.readString(saved).replace("_version\": 2", "_version\": 1"));
    Analysis old = Analysis.open(saved, noEcg, Progress.NONE);
    assertThat(old.corrections()).isEqualTo(corrected.corrections());
    assertThat(old.sensors().warnings().toString()).contains("SeismoJ 1.0");
    assertThat(open(saved).sensors().warnings().toString()).doesNotContain("1.0");
  }

  @Test
  void aChangedRecordingOpensOnlyOnRequest() throws IOException {
    Files.writeString(corrected.file().orElseThrow(), "\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> open(saved))
        .hasMessageContainingAll("rest.seismoj", "rest.csv has changed", "accept_changed");
    assertThat(
            Analysis.open(saved, Map.of("accept_changed", "true"), Progress.NONE)
                .messages()
                .warnings())
        .anyMatch(warning -> warning.contains("has changed"));
  }

  @Test
  void anEditorsByteOrderMarkDoesNoHarm() throws IOException {
    String text = Files.readString(saved);
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Files.writeString(saved, "\uFEFF" + text.replace("\n", "\r\n"), charset);
      assertThat(SavedAnalysis.read(saved).corrections()).isEqualTo(corrected.corrections());
    }
  }

  @Test
  void damageIsNamed() throws IOException {
    String text = Files.readString(saved);
    Map.of(
            text.replace("\"format_version\": 2", "\"format_version\": 3"),
            "newer format",
            text.substring(0, 200),
            "is damaged",
            text.replace("\"to_s\"", "\"until\""),
            "correction 8: \"to_s\" needs a number",
            text.replace("rest.csv", "gone.csv"),
            "its recording is not at",
            "[]",
            "needs an object")
        .forEach(
            (damaged, cause) -> {
              AtomicFile.write(saved, damaged);
              assertThatThrownBy(() -> open(saved))
                  .isInstanceOf(InputException.class)
                  .hasMessageStartingWith("rest.seismoj")
                  .hasMessageContaining(cause);
            });
  }

  @Test
  void aRecordingWithoutAFileIsWrittenBesideItOnce() {
    Analysis sample =
        Analysis.of(Scenario.of(20).simulate().recording(), null, Settings.DEFAULT, Progress.NONE);
    SavedAnalysis.save(sample, folder.resolve("sample"));
    Analysis reopened = open(SavedAnalysis.save(sample, folder.resolve("sample")));
    assertThat(reopened.file()).contains(folder.resolve("sample-recording.csv"));
    assertThat(reopened.measures().series(Index.LVET))
        .containsExactly(sample.measures().series(Index.LVET), within(0.11));
    assertThat(reopened.clock().start()).isEqualTo(sample.clock().start());
  }

  @Test
  void aRecordingThatChangesWhileItIsOpenIsNoticed() throws IOException {
    Path file = corrected.file().orElseThrow();
    Analysis open = open(file).corrected(new Edit.ExcludeRange(1, 2));
    Files.writeString(file, "\n", StandardOpenOption.APPEND);
    Path later = SavedAnalysis.save(open, folder.resolve("later"));
    assertThatThrownBy(() -> open(later)).hasMessageContaining("rest.csv has changed");
    assertThatThrownBy(() -> open.with(Settings.DEFAULT.with(Map.of("rate_hz", "201"))))
        .hasMessageContaining("rest.csv has changed since it was opened");
  }

  @Test
  void theChecksumOfALargeFileIsNeverThatOfLaterBytes() throws IOException {
    Path large = Files.write(folder.resolve("large"), new byte[9 << 20]);
    assertThat(Checksum.begin(List.of(large)).get()).isEqualTo(Checksum.of(List.of(large)));
    Supplier<String> begun = Checksum.begin(List.of(large));
    Files.write(large, new byte[1], StandardOpenOption.APPEND);
    assertThat(begun.get()).isNotEqualTo(Checksum.of(List.of(large)));
  }

  @Test
  void howATableWasReadNeitherChangesLaterNorAppliesToItsCopy() {
    Settings read = Settings.DEFAULT.with(Map.of("time_column", "tick", "time_unit", "ms"));
    Analysis table = Analysis.of(corrected.recording(), null, read, Progress.NONE);
    assertThat(open(SavedAnalysis.save(table, folder.resolve("table"))).beats().count())
        .isEqualTo(table.beats().count());
    assertThatThrownBy(() -> table.with(read.with(Map.of("rate_hz", "100"))))
        .hasMessageContainingAll("no file", "rate_hz");
  }

  private static Analysis open(Path file) {
    return Analysis.open(file, Map.of(), Progress.NONE);
  }
}

package org.seismoj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.study.Studies.contents;
import static org.seismoj.study.Studies.row;
import static org.seismoj.study.Studies.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.AtomicFile;
import org.seismoj.edit.EditJson;
import org.seismoj.edit.JsonFields;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.settings.Settings;

/** A study as release 1.1 left it. Its times are not compared: a better method may move them. */
class StoredStudyTest {
  private static final Path RELEASE = Path.of("src/test/resources/release-1.1");
  private static final Path MANIFEST = RELEASE.resolve("study/manifest.csv");
  private static final Path STORED = RELEASE.resolve("study/results");

  @TempDir Path out;

  @BeforeEach
  void copyTheResults() throws IOException {
    contents(STORED).forEach((name, text) -> AtomicFile.write(out.resolve(name), text));
  }

  @Test
  void aReviewGoesOnWithItsOptionsAndRows() {
    Map<String, String> options = Study.lastOptions(out);
    assertThat(options).isEqualTo(Map.of("figures", "false", "outcomes", "lvet_ms,pep_ms"));
    StudyReview review = Study.of(MANIFEST, options, out).review();
    assertThat(review.entries()).hasSize(2);
    for (StudyReview.Entry entry : review.entries()) {
      assertThat(review.lastSummary(entry).orElseThrow().cells())
          .containsAllEntriesOf(withoutLabels(row(STORED.resolve("summary.csv"), entry.name())));
    }
  }

  private static Map<String, String> withoutLabels(Map<String, String> row) {
    row.keySet().removeAll(List.of("subject", "condition"));
    return row;
  }

  @Test
  void aNewRunWritesEveryFileColumnAndKeyAgain() throws IOException {
    Path fresh = out.resolve("fresh");
    assertThat(run(MANIFEST, Study.lastOptions(out), fresh).failed()).isZero();
    Map<String, String> now = contents(fresh);
    Map<String, String> stored = contents(STORED);
    assertThat(now.keySet()).containsAll(stored.keySet());
    stored.forEach(
        (name, text) -> {
          if (name.endsWith(".csv")) {
            assertThat(header(now.get(name))).as(name).containsSubsequence(header(text));
          } else {
            assertThat(json(now.get(name)).keySet()).as(name).containsAll(json(text).keySet());
            assertThat(json(now.get(name)).get("format_version").getAsInt())
                .as("the format of %s; a new one needs a fixture of its own", name)
                .isEqualTo(json(text).get("format_version").getAsInt());
          }
        });
  }

  @Test
  void aRunOverTheResultsKeepsSettingsCorrectionsAndVerdicts() {
    assertThat(run(MANIFEST, Study.lastOptions(out), out).failed()).isZero();
    for (String name : List.of("reviewed", "following")) {
      Map<String, String> stored = row(STORED.resolve("summary.csv"), name);
      stored
          .keySet()
          .retainAll(
              List.of(
                  "duration_s",
                  "beats",
                  "ectopic_beats",
                  "corrected",
                  "waves_from",
                  "verdict",
                  "note"));
      assertThat(row(out.resolve("summary.csv"), name)).containsAllEntriesOf(stored);
    }
    assertThat(row(out.resolve("summary.csv"), "following"))
        .containsEntry("ectopic_beats", "1")
        .containsEntry("s2_ms", "")
        .containsEntry("waves_from", "reviewed");
  }

  @Test
  void whatSettingsJsonRecordsCanBeGivenAgain() throws IOException {
    var stored = new JsonFields(json(Files.readString(STORED.resolve("reviewed/settings.json"))));
    SavedAnalysis saved = SavedAnalysis.read(RELEASE.resolve("reviewed.seismoj"));
    assertThat(stored.text("sha256")).isEqualTo(saved.sha256());
    assertThat(EditJson.read(stored.array("corrections"))).isEqualTo(saved.corrections());
    assertThat(Settings.DEFAULT.with(stored.object("settings").texts()).given())
        .containsAllEntriesOf(saved.settings().given());
  }

  @Test
  void optionsInANewerFormatAreRefused() throws IOException {
    Path file = out.resolve("study.json");
    Files.writeString(file, Files.readString(file).replace("_version\": 1", "_version\": 2"));
    assertThatThrownBy(() -> Study.lastOptions(out))
        .hasMessageContainingAll("study.json", "newer format");
  }

  private static List<String> header(String table) {
    return List.of(table.lines().findFirst().orElseThrow().split(",", -1));
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }
}

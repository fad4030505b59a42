package org.seismoj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.study.Studies.restAndRecovery;
import static org.seismoj.study.Studies.row;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.base.AtomicFile;

class ManifestDraftTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      post/anna pre/anna pre/ben|anna:pre anna:post ben:pre
      scg_S01_rest scg_S01_tilt scg_S02_rest|S01:rest S01:tilt S02:rest
      001_001 001_003 003_001 003_003|001: 001: 003: 003:
      p1-cold p1-warm p2-cold p2-warm|p1:cold p1:warm p2:cold p2:warm
      sub-01_ses-1_physio sub-01_ses-2_physio sub-02_ses-1_physio|sub-01:ses-1 sub-01:ses-2 sub-02:ses-1
      CP-01-Raw CP-02-Raw UP-01-Raw|CP-01: CP-02: UP-01:
      11_18-48-54 11_18-49-42 2_09-07-48|11: 11: 2:
      anna_before anna_after|anna:before anna:after
      S1pre S1post S2pre|S1:pre S1:post S2:pre
      """)
  void subjectsAndConditionsAreGuessed(String names, String expected) {
    List<Path> files =
        Stream.of(names.split(" ")).map(name -> folder.resolve(name + ".csv")).toList();
    assertThat(ManifestDraft.guess(folder, files))
        .extracting(row -> row.subject() + ":" + row.condition())
        .containsExactly(expected.split(" "));
  }

  @Test
  void whatIsWrittenIsReadAsAStudy() {
    restAndRecovery(folder, 1);
    AtomicFile.write(folder.resolve("-x, y_rest.csv"), "z\n1\n");
    List<ManifestDraft.Row> rows = ManifestDraft.guess(folder);
    ManifestDraft.write(rows, folder.resolve("manifest.csv"));
    assertThat(Manifest.read(folder.resolve("manifest.csv"), Map.of()))
        .extracting(job -> new ManifestDraft.Row(job.file(), job.subject(), job.condition()))
        .hasSize(3)
        .isEqualTo(rows);
  }
}

package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.table.LabExports.sheet;
import static org.seismoj.io.table.Tables.format;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.io.BeatTimes;
import org.seismoj.io.Diary;
import org.seismoj.recording.Recording;

class WorkbookTest {
  private static final String CLEAN = Tables.text(Tables.HEADER, Tables.rows());

  @TempDir Path folder;

  private Path write(Map<String, String> sheets) throws IOException {
    return Tables.write(folder.resolve("book.xlsx"), LabExports.workbook(new TreeMap<>(sheets)));
  }

  @Test
  void theSheetOfSamplesIsFoundBehindOneOfNotes() throws IOException {
    Path file =
        write(Map.of("About", sheet("Mass,71\nHeight,180"), "Data", sheet("Rest\n\n" + CLEAN)));
    Tables.assertIsTheKnownSignal(Tables.read(file));
    assertThat(Tables.read(file).warnings()).isEmpty();
    assertThat(new TableReader().recognises(file)).isTrue();
  }

  @Test
  void cellsThatShowDatesAreClockTimes() throws IOException {
    List<String> rows = Tables.rows(t -> format("@%.12f", 45_356.5 + t / 86_400));
    Recording recording =
        Tables.read(write(Map.of("Data", sheet(Tables.text("time,ECG,SCG", rows)))));
    Tables.assertIsTheKnownSignal(recording);
    assertThat(recording.start()).isEqualTo(LocalDateTime.of(2024, 3, 5, 12, 0));
  }

  @Test
  void twoRecordingsInOneWorkbookAreNotMixed() throws IOException {
    Path file = write(Map.of("Rest", sheet(CLEAN), "Tilt", sheet(CLEAN)));
    assertThatThrownBy(() -> Tables.read(file)).hasMessageContaining("such as Rest and Tilt");
  }

  @Test
  void aDiaryAndRTimesMayBeWorkbooks() throws IOException {
    Path file =
        write(
            Map.of("Diary", sheet("My nights\n\ndate,from,to\n@45663,@0.9583333333333334,@0.25")));
    assertThat(Diary.read(file, LocalDateTime.of(2025, 1, 5, 23, 0), 2e5).nights().ranges())
        .map(night -> night.fromS() / 3600 + " to " + night.toS() / 3600)
        .containsExactly("24.0 to 31.0");
    Path times = write(Map.of("R", sheet("time_s\n0.8\n\n#DIV/0!\n2.4\n3.2\n4\n5")));
    assertThatThrownBy(() -> BeatTimes.read(times, 250))
        .hasMessageContainingAll("book.xlsx, line 4", "#DIV/0!");
  }

  @Test
  void whatASheetMerelyClaimsIsRefused() throws IOException {
    Path far = write(Map.of("Data", "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>"));
    assertThatThrownBy(() -> Tables.read(far)).hasMessageContaining("last column");
    Path wide = write(Map.of("Data", "<row r='1'>" + "<c/>".repeat(2_000_000) + "</row>"));
    assertThatThrownBy(() -> Tables.read(wide)).hasMessageContaining("limit of 4 MB");
  }
}

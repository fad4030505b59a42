package org.seismoj.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.cli.Main;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Drawn;
import org.seismoj.simulation.SimulationFiles;

class ResultFolderTest {
  @TempDir Path folder;

  private static Analysis with(String key, String value) {
    return Drawn.REST.with(Drawn.REST.settings().with(Map.of(key, value)));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void aSecondRunLeavesNothingStaleAndNothingElseIsRemoved() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThat(ResultFolder.write(with("segment_averages", "true"), folder)).isEmpty();
    String[] optional = {"average.png", "average.svg", "report.html", "segment-averages.csv"};
    assertThat(files()).contains(optional);
    ResultFolder.write(with("figures", "false"), folder);
    assertThat(files()).contains("beats.csv", "notes.txt").doesNotContain(optional);
  }

  @Test
  void anExportedSummaryDoesNotOutliveItsResult() throws IOException {
    ResultFolder.write(with("figures", "false"), folder, Summary.FILE);
    assertThat(files()).contains("summary.csv");
    ResultFolder.write(with("figures", "false"), folder);
    assertThat(files()).doesNotContain("summary.csv");
  }

  @Test
  void withoutAnAveragedBeatItsFigureGoes() throws IOException {
    ResultFolder.write(Drawn.REST, folder);
    ResultFolder.write(Drawn.withoutBeats(), folder);
    assertThat(files()).contains("report.html").doesNotContain("average.png", "average.svg");
  }

  @Test
  void withoutFontsTheTablesAndTheReportAreWritten(@TempDir Path other) throws Exception {
    Path fonts = Files.writeString(other.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Path sample = other.resolve("sample.csv");
    SimulationFiles.writeCsv(Drawn.REST.recording(), sample);
    org.junit.jupiter.api.Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"));
    var java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + other,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "analyze",
            sample.toString(),
            "--out",
            folder.toString());
    java.environment().put("FONTCONFIG_FILE", fonts.toString());
    Process process = java.redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    assertThat(said).doesNotContain("Exception");
    assertThat(folder.resolve("sample/beats.csv")).isNotEmptyFile();
    assertThat(folder.resolve("sample/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("No figures were drawn", "LVET");
  }
}

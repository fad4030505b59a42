package org.seismoj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.base.AtomicFile;

class MainTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analyse a.csv | Did you mean analyze?",
        "analyze a.csv | usage: seismoj analyze FILE... --out DIR",
        "analyze a.csv --out | --out needs a value",
        "analyze a.csv --out o --scg-lo 4 | unknown option --scg-lo. Did you mean --scg-low?",
        "analyze a.csv --out o --order=x | order=x: needs a number",
        "analyze a.csv --out o --order 2 --order 3 | --order is given twice",
        "info a.csv b.csv | usage: seismoj info FILE",
        "simulate a.csv --hr-bpm 900 | --hr-bpm 900: needs a number from 30 to 240"
      })
  void wrongUsageHasStatusTwo(String line, String message) {
    assertThat(run((Object[]) line.split(" "))).isEqualTo(2);
    assertThat(text(err)).contains(message).hasLineCount(1);
  }

  @Test
  void helpListsTheOptions() {
    assertThat(run("analyze", "--help")).isZero();
    assertThat(text(out)).contains("--out DIR", "--scg-low NUMBER", "--method tracked|");
  }

  @Test
  void aBadFileFailsByNameAndSparesTheRest() throws IOException {
    Path good = folder.resolve("good.hea");
    assertThat(run("simulate", good, "--duration-s", 20, "--hr-bpm", 90)).isZero();
    Path empty = Files.createFile(folder.resolve("empty.csv"));
    assertThat(run("analyze", empty, good, "--out", folder.resolve("out"), "--figures", false))
        .isEqualTo(1);
    assertThat(Files.readAllLines(folder.resolve("out/summary.csv")))
        .satisfiesExactly(
            header -> assertThat(header).startsWith("recording,status,"),
            row -> assertThat(row).startsWith("empty,failed,").contains("empty.csv"),
            row -> assertThat(row).startsWith("good,ok,20.000,"));
    assertThat(text(err)).doesNotContain("Exception");
  }

  @Test
  void aCheckOfAStudyFindsFaultsAndWritesNothing() throws IOException {
    Path manifest =
        Files.writeString(folder.resolve("list.csv"), "file,subject,condition\na.csv,A,rest\n");
    Path results = folder.resolve("out");
    assertThat(run("study", manifest, "--out", results, "--check", true)).isEqualTo(1);
    assertThat(text(err)).contains("a.csv");
    Files.createFile(folder.resolve("a.csv"));
    assertThat(run("study", manifest, "--out", results, "--check", true)).isZero();
    assertThat(results).doesNotExist();
    assertThat(run("study", manifest, "--out", manifest.resolve("out"), "--check", true))
        .isEqualTo(1);
  }

  @Test
  void resultsNeverReplaceAnInput() throws IOException {
    Path input =
        Files.copy(
            Path.of("test-data/sample.csv"),
            Files.createDirectory(folder.resolve("beats")).resolve("beats.csv"));
    assertThat(run("analyze", input, "--out", folder)).isEqualTo(1);
    assertThat(input).hasSameBinaryContentAs(Path.of("test-data/sample.csv"));
    assertThat(text(err)).contains("is an input");
  }

  @Test
  void infoGivesTheFilesOwnValues() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "ECG (mV),SCG\n,-1\n2,-2\n4,-3\n");
    assertThat(run("info", file, "--rate-hz", 250, "--acc-unit", "g")).isZero();
    assertThat(text(out).lines())
        .containsExactly(
            "channel,role,unit,rate_hz,samples,missing,first,mean",
            "ECG,ecg,mV,250,3,1,,3",
            "SCG,acc_z,g,250,3,0,-1,-2");
  }

  @Test
  void theSampleIsWhatTheSimulatorMakes() {
    assertThat(run("simulate", folder.resolve("sample.csv"), "--scene", "sample")).isZero();
    assertThat(folder.resolve("sample.csv"))
        .hasSameBinaryContentAs(Path.of("test-data/sample.csv"));
  }

  @Test
  void installingReplacesAnOlderCopyAndNothingElse() throws IOException {
    Path jar = Files.writeString(folder.resolve("SeismoJ_-2.0.0.jar"), "new");
    Path fiji = folder.resolve("Fiji");
    assertThatThrownBy(() -> Installer.install(jar, fiji, message -> {}))
        .hasMessageContaining("not a Fiji folder");
    for (String name :
        List.of(
            "plugins/Heart/SeismoJ_-1.0.0.jar",
            "jars/SeismoJ_.jar",
            "plugins/SeismoJ_Extras.jar")) {
      AtomicFile.write(fiji.resolve(name), "old");
    }
    assertThat(Installer.install(jar, fiji, message -> {})).hasContent("new");
    try (Stream<Path> files = Files.walk(fiji)) {
      assertThat(files.filter(Files::isRegularFile))
          .containsExactlyInAnyOrder(
              fiji.resolve("plugins/SeismoJ_-2.0.0.jar"),
              fiji.resolve("plugins/SeismoJ_Extras.jar"));
    }
  }

  private int run(Object... words) {
    return Main.run(
        Stream.of(words).map(String::valueOf).toList(),
        new PrintStream(out, true, StandardCharsets.UTF_8),
        new PrintStream(err, true, StandardCharsets.UTF_8));
  }

  private static String text(ByteArrayOutputStream stream) {
    return stream.toString(StandardCharsets.UTF_8);
  }
}

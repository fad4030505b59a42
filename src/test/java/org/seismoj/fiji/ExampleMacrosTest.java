package org.seismoj.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import com.opencsv.CSVReaderHeaderAware;
import com.opencsv.exceptions.CsvValidationException;
import ij.ImageStack;
import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.seismoj.api.Result;
import org.seismoj.api.SeismoJ;
import org.seismoj.cli.Main;
import org.seismoj.fiji.bridge.MenuEntry;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.settings.Option;

@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExampleMacrosTest {
  private static final Path SAMPLE = Path.of("test-data/sample.csv");
  private static final Path FIXTURE = Path.of("src/test/resources/release-1.0/every-command.ijm");

  @TempDir Path folder;

  /** The macros of later releases: one file for each topic, run like the first release's. */
  static List<Path> laterMacros() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURE.getParent().getParent())) {
      return files
          .filter(file -> file.toString().endsWith(".ijm") && !file.equals(FIXTURE))
          .sorted()
          .toList();
    }
  }

  /** An option counts for all commands that take it, once any of them has been given it. */
  @Test
  void theReleasesMacrosUseEveryCommandAndKey() throws IOException {
    var all = new StringBuilder(Files.readString(FIXTURE));
    for (Path macro : laterMacros()) all.append(Files.readString(macro));
    List<String> calls = List.of(all.toString().split("run\\("));
    for (ScgCommand command : MenuEntry.commands()) {
      String own =
          calls.stream()
              .filter(call -> call.startsWith('"' + command.label() + '"'))
              .collect(Collectors.joining());
      assertThat(own).as("a macro that runs " + command.label()).isNotEmpty();
      for (Option<?> key : command.keys()) {
        CharSequence text = key.isSetting() ? all : own;
        assertThat(Pattern.compile("[\" ]" + key.key() + "=").matcher(text).find())
            .as("a macro that gives %s to %s", key.key(), command.label())
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("laterMacros")
  void theMacrosOfLaterReleasesStillRun(Path macro) throws IOException {
    Files.copy(SAMPLE, folder.resolve("sample.csv"));
    assertThat(Macros.HEADLESS.run(Files.readString(macro), Macros.text(folder))).endsWith("done");
  }

  @ParameterizedTest
  @EnumSource
  void theFirstReleasesMacroStillRuns(Macros macros) throws IOException {
    Files.copy(SAMPLE, folder.resolve("sample.csv"));
    assertThat(macros.run(Files.readString(FIXTURE), Macros.text(folder))).endsWith("done");

    Result saved = SeismoJ.analyze(folder.resolve("corrected.seismoj"), Map.of());
    assertThat(saved.summary())
        .containsEntry(
            "corrected", "AC set, MO deleted, 3 beat edits, 2 point edits, 2 excluded ranges");
    assertThat(numbersOf(onlyRow("results/sample/summary.csv")))
        .isEqualTo(numbersOf(saved.summary()));

    Map<String, ?> options = Map.of("mo", "peak", "order", 2, "ecg_high", 45, "ecg_delay_ms", 1);
    assertThat(numbersOf(onlyRow("study/summary.csv")))
        .isEqualTo(numbersOf(SeismoJ.analyze(SAMPLE, options).summary()));
    assertThat(saved.value("lvet_ms")).isBetween(285.0, 305.0);

    assertThat(folder.resolve("average.svg")).content().contains("<svg", ">MC", ">AO", ">AC");

    ImageStack signals =
        new Opener().openImage(folder.resolve("signals.tif").toString()).getStack();
    assertThat(signals.getWidth()).isEqualTo(12 * 500);
    assertThat(signals.size()).isEqualTo(saved.channels().size());
    assertThat(signals.getProcessor(4).getf(777))
        .isEqualTo(saved.samples("acc_z").getAt(777).getRealFloat());
  }

  private Map<String, String> onlyRow(String file) throws IOException {
    try (var reader = new CSVReaderHeaderAware(Files.newBufferedReader(folder.resolve(file)))) {
      Map<String, String> row = reader.readMap();
      assertThat(reader.readMap()).as("a second row").isNull();
      return row;
    } catch (CsvValidationException e) {
      throw new IOException(e);
    }
  }

  private static List<String> numbersOf(Map<String, String> summary) {
    List<String> cells =
        Stream.of("beats", "hr_bpm", "pep_ms", "lvet_ms", "ao_ivc_mg").map(summary::get).toList();
    assertThat(cells).allMatch(cell -> Double.parseDouble(cell) > 0);
    return cells;
  }

  @Test
  void theBatchSurvivesABadFile() throws IOException {
    Files.copy(SAMPLE, folder.resolve("a.csv"));
    Files.writeString(folder.resolve("b.csv"), "not a recording");
    Files.writeString(
        folder.resolve("c.csv"),
        "time_s,ECG,SCG\n"
            + IntStream.range(0, 2000)
                .mapToObj(i -> i / 200.0 + ",0,0\n")
                .collect(Collectors.joining()));
    Files.copy(SAMPLE, folder.resolve("d.csv"));
    Macros.HEADLESS.run(Files.readString(Path.of("scripts/Batch_Folder.ijm")), Macros.text(folder));
    assertThat(
            Files.readAllLines(folder.resolve("results/summary.csv")).stream()
                .skip(1)
                .map(row -> row.replaceFirst("^\\d+,", "").replaceFirst("^(\\w+,\\w+),.*", "$1")))
        .containsExactly("a,ok", "b,failed", "c,ok", "d,ok");
    assertThat(folder.resolve("results/d/beats.csv")).exists();
  }

  @Test
  void theOtherExamplesRun() throws IOException {
    assertThat(Macros.HEADLESS.run(Files.readString(Path.of("scripts/Step_by_Step.ijm"))))
        .anyMatch(line -> line.startsWith("AO at "))
        .anyMatch(line -> line.startsWith("LVET "));
    assertThat(Macros.HEADLESS.run(Files.readString(Path.of("scripts/Beats_Table.ijm"))))
        .singleElement()
        .asString()
        .matches("LVET of \\d+ beats: \\d{3}.*");
  }

  @Test
  void theCommandLinePrintsToStandardOutputAndFailsWithOneLine()
      throws IOException, InterruptedException {
    Path macro =
        Files.writeString(
            folder.resolve("m.ijm"), "print(getArgument());\nrun('SCG Undo');\nprint('went on');");
    Process process =
        HeadlessImageJ.java(Main.class, "macro", macro.toString(), "two words").start();
    assertThat(process.inputReader().lines()).containsExactly("two words");
    assertThat(process.errorReader().lines())
        .singleElement()
        .asString()
        .startsWith("seismoj: m.ijm, line 2: SCG Undo: no recording is open");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void theMacrosOwnFaultsCountToo() {
    assertThat(Macros.HEADLESS.attempt("x = 1;\nprint(y);", "").error())
        .contains("line 2", "Undefined variable");
    assertThat(Macros.HEADLESS.attempt("run('SCG Nothing');", "").error())
        .contains("Unrecognized command");
    assertThat(Macros.HEADLESS.attempt("exit('no files');", "").error()).isNotEmpty();
    assertThat(Macros.HEADLESS.attempt("exit;\nprint(y);", "").error()).isEmpty();
  }
}

package org.seismoj.fiji;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.seismoj.base.Numbers;
import org.seismoj.base.Progress;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Verdict;
import org.seismoj.fiji.command.MeasureIndices;
import org.seismoj.fiji.session.MacroCall;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.point.Point;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.Summary;
import org.seismoj.report.SummaryColumns;
import org.seismoj.rhythm.BeatType;

@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MacroTest {
  private static final Path SAMPLE = Path.of("test-data/sample.csv");
  private static final String OPEN =
      "run('SCG Open Recording...', 'open=[" + Macros.text(SAMPLE) + "]');\n";
  private static final String PRINT_LVET =
      "run('SCG Measure Indices...'); print(getResult('lvet_ms', nResults - 1));\n";

  @TempDir Path folder;

  private static Map<String, String> summary(Map<String, String> options) {
    return Summary.of(Analysis.open(SAMPLE, options, Progress.NONE)).cells();
  }

  @ParameterizedTest
  @EnumSource
  void theStepsGiveTheRowOfTheSummary(Macros macros) {
    Map<String, String> wanted = summary(Map.of("scg_low", "4", "scg_high", "35"));
    var macro =
        new StringBuilder(
            OPEN
                + """
        run("SCG Band-pass Filter...", "scg_low=4 scg_high=35");
        run("SCG Detect Beats...", "");
        run("SCG Ensemble Average...", "");
        run("SCG Detect Fiducials...", "");
        run("SCG Measure Indices...", "");
        """);
    var lines = new ArrayList<String>();
    for (SummaryColumns.Field field : SummaryColumns.ALL) {
      String cell = wanted.get(field.key());
      boolean text = field instanceof SummaryColumns.Text;
      macro.append(
          (text
                  ? "print('>' + getResultString('%s', 0));"
                  : "print('>' + d2s(getResult('%s', 0), 6));")
              .formatted(field.key()));
      lines.add(
          ">"
              + (text
                  ? cell
                  : cell.isEmpty() ? "NaN" : Numbers.fixed(Double.parseDouble(cell), 6)));
    }
    assertThat(macros.run(macro.toString())).isEqualTo(lines);
  }

  @Test
  void roisReachTheManagerWithTheirNamesAndTimes() {
    List<String> printed =
        Macros.WITH_WINDOWS.run(
            OPEN
                + """
        run("SCG Detect Fiducials...");
        roiManager("reset");
        run("SCG ROIs to Manager");
        roiManager("select", RoiManager.getIndex("AO"));
        Roi.getCoordinates(xs, ys); x = xs[0]; y = ys[0]; toScaled(x, y);
        print(roiManager("count")); print(x);
        """);
    assertThat(printed.get(0)).isEqualTo("6");
    assertThat(Double.parseDouble(printed.get(1)))
        .isCloseTo(Double.parseDouble(summary(Map.of()).get("ao_ms")), within(1.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Band-pass Filter... | scg_lo=4                | unknown key scg_lo. Did you mean scg_low?
      Band-pass Filter... | scg_low=abc             | scg_low=abc: needs a number
      Band-pass Filter... | scg_low=50 scg_high=20  | scg_low=50 must be below scg_high=20
      Band-pass Filter... | mass_kg=70              | SCG Analyze... does
      Band-pass Filter... | order                   | is not of the form key=value
      Band-pass Filter... | order=2 order=3         | order is given twice
      Set Fiducial...     | point=AC                | needs a value for time_ms
      Set Fiducial...     | point=AV time_ms=3      | needs one of Q, MC, IVC, AO, AC, MO
      Exclude Range...    | from_s=9 to_s=2         | from_s must be before to_s
      Open Recording...   | open=[no such.csv]      | no such.csv: not found
      Undo                | ""                      | sample has no correction to undo
      Undo                | steps=2                 | This command takes none
      """)
  void aFaultStopsTheMacroWithOneLine(String command, String options, String cause) {
    Macros.Outcome outcome =
        Macros.HEADLESS.attempt(
            OPEN + "run('SCG " + command + "', '" + options + "');\nprint('went on');", "");
    assertThat(outcome.printed()).isEmpty();
    assertThat(outcome.error()).contains("line 2: SCG " + command.replace("...", "") + ": ", cause);
  }

  @ParameterizedTest
  @EnumSource
  void aCommandWithoutARecordingSaysWhatToDo(Macros macros) {
    Macros.Outcome outcome = macros.attempt("run('SCG Detect Beats...'); print('went on');", "");
    assertThat(outcome.printed()).isEmpty();
    assertThat(outcome.error()).contains("no recording is open");
  }

  @ParameterizedTest
  @EnumSource
  void commandsActOnTheSelectedRecordingAndSettingsStayWithIt(Macros macros) {
    for (boolean batch : new boolean[] {false, true}) {
      String body =
          OPEN
              + """
          first = getImageID();
          run("SCG Exclude Range...", "from_s=10 to_s=40");
          run("SCG Open Sample");
          run("SCG Measure Indices...");
          selectImage(first);
          run("SCG Measure Indices...");
          run("SCG Close Recording");
          print(getResult("analysed_pct", 0)); print(getResult("analysed_pct", 1)); print(nImages);
          """;
      double[] printed =
          macros.run((batch ? "setBatchMode(true);" : "") + body).stream()
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertThat(printed[0]).as("the share analysed of the second").isGreaterThan(90);
      assertThat(printed[1]).as("the share analysed of the first").isLessThan(60);
      assertThat(printed[2]).as("images left").isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCorrectionCanBeUndoneRedoneSavedAndUndoneAgain(Macros macros) {
    String saved = "[" + Macros.text(folder.resolve("my work.seismoj")) + "]";
    double[] lvetMs =
        macros
            .run(
                OPEN
                    + PRINT_LVET
                    + "run('SCG Set Fiducial...', 'point=AC time_ms=' + (getResult('ac_ms', 0) + 12));"
                    + PRINT_LVET
                    + "run('SCG Undo');"
                    + PRINT_LVET
                    + "run('SCG Redo'); run('SCG Save Analysis...', 'save="
                    + saved
                    + "'); run('Close All');"
                    + "run('SCG Open Recording...', 'open="
                    + saved
                    + "');"
                    + PRINT_LVET
                    + "run('SCG Undo');"
                    + PRINT_LVET)
            .stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    double first = lvetMs[0];
    assertThat(lvetMs)
        .containsExactly(new double[] {first, first + 12, first, first + 12, first}, within(0.11));
  }

  @Test
  void theTableOfBeatsCanStandInForTheResults() {
    assertThat(
            Macros.HEADLESS.run(
                OPEN
                    + "run('SCG Measure Indices...', 'table=beats as_results=true'); print(nResults);"))
        .containsExactly(summary(Map.of()).get("beats"));
  }

  @Test
  void everyTableOfTheResultFolderCanBeShown() {
    Set<String> files = ResultFolder.TABLES.keySet();
    assertThat(
            new MeasureIndices()
                .keys().get(0).type().choices().stream().skip(1).map(name -> name + ".csv"))
        .containsExactlyInAnyOrderElementsOf(files);
  }

  @ParameterizedTest
  @EnumSource
  void aRecordingSurvivesTheWayThroughTiff(Macros macros) {
    String tiff = Macros.text(folder.resolve("signals.tif"));
    List<String> printed =
        macros.run(
            OPEN
                + PRINT_LVET
                + "run('SCG Recording to Image...'); saveAs('Tiff', '"
                + tiff
                + "'); run('Close All');"
                + "open('"
                + tiff
                + "'); run('SCG Recording from Image...');"
                + PRINT_LVET
                + "print(getResult('ao_ivc_mg', 0)); print(getResult('ao_ivc_mg', 1));");
    assertThat(printed.get(1)).isEqualTo(printed.get(0));
    assertThat(printed.get(3)).isEqualTo(printed.get(2)).isNotEqualTo("NaN");
  }

  @Test
  void aRecordingFromTheResultsTableGivesItsFilesNumbers() {
    List<String> printed =
        Macros.HEADLESS.run(
            "lines = split(File.openAsString('"
                + Macros.text(SAMPLE)
                + "'), '\\n');"
                + """
        names = split(lines[0], ",");
        for (row = 1; row < lines.length; row++) {
          cells = split(lines[row], ",");
          for (i = 0; i < cells.length; i++) setResult(names[i], row - 1, parseFloat(cells[i]));
        }
        run("SCG Recording from Table...");
        run("Clear Results");
        """
                + PRINT_LVET);
    assertThat(Double.parseDouble(printed.get(0)))
        .isEqualTo(Double.parseDouble(summary(Map.of()).get("lvet_ms")));
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysText() throws IOException {
    Path file = Files.copy(SAMPLE, folder.resolve("=1+1 [a].csv"));
    assertThat(
            Macros.HEADLESS.run(
                "run('SCG Open Recording...', 'open=["
                    + Macros.text(file)
                    + "]'); run('SCG Analyze...'); print(getResultString('recording', 0));"))
        .containsExactly("'=1+1 [a]");
  }

  @Test
  void anOldJavaGetsAMessage() {
    String pretend = "call('java.lang.System.setProperty', 'java.specification.version', '%s');";
    Macros.Outcome outcome =
        Macros.HEADLESS.attempt(pretend.formatted("1.8") + "run('SCG Open Sample');", "");
    Macros.HEADLESS.run(pretend.formatted(Runtime.version().feature()));
    assertThat(outcome.error()).contains("SeismoJ needs Java 17 or newer");
  }

  @Test
  void eachCorrectionIsRecordedAsTheCommandThatMakesIt() {
    Analysis analysis = Analysis.open(SAMPLE, Map.of(), Progress.NONE);
    double[] beatS = analysis.beats().timesS();
    List<Edit> edits =
        List.of(
            new Edit.SetFiducial(Point.AC, 377.25),
            new Edit.DeleteFiducial(Point.MO),
            new Edit.DeleteBeat(beatS[3]),
            new Edit.AddBeat(beatS[3] + 0.001),
            new Edit.MoveBeat(beatS[5], beatS[5] + 0.002),
            new Edit.SetPoint(beatS[7], Point.AO, beatS[7] + 0.07),
            new Edit.DeletePoint(beatS[9], Point.MC),
            new Edit.SetBeatType(beatS[11], BeatType.ECTOPIC),
            new Edit.ExcludeRange(1e-4, 1.5),
            new Edit.IncludeRange(0.5, 1),
            new Edit.SetVerdict(Verdict.REJECTED, "=a \"loose\" [strap], note=1 \\"),
            new Edit.TakeBack(2));
    assertThat(edits).hasSameSizeAs(Edit.class.getPermittedSubclasses());
    Path saved = folder.resolve("all.seismoj");
    Macros.HEADLESS.run(
        OPEN
            + edits.stream().map(edit -> MacroCall.of(edit).line()).collect(Collectors.joining())
            + MacroCall.of("SCG Save Analysis...").with("save", saved.toString()).line());
    assertThat(SavedAnalysis.read(saved).corrections().edits()).isEqualTo(edits);
  }

  @Test
  void closedRecordingsLeaveTheMemory() {
    // While it is open, a recording with its windows holds several megabytes.
    assertThat(
            Macros.HEADLESS
                .run(
                    "for (i = 0; i < 12; i++) {"
                        + OPEN
                        + """
          run("SCG Analyze...");
          run("SCG Close Recording");
          if (i == 1 || i == 11) {
            call("java.lang.System.gc");
            print(parseInt(IJ.currentMemory()) >> 20);
          }
        }
        """)
                .stream()
                .mapToInt(Integer::parseInt)
                .summaryStatistics())
        .satisfies(megabytes -> assertThat(megabytes.getMax() - megabytes.getMin()).isLessThan(12));
  }
}

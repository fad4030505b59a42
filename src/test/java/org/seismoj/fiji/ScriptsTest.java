package org.seismoj.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.module.ModuleService;
import org.scijava.service.SciJavaService;
import org.seismoj.api.Result;
import org.seismoj.api.SeismoJ;
import org.seismoj.fiji.launch.Launcher;

/** Runs Groovy scripts with SciJava's real services, in an ImageJ of their own. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ScriptsTest {
  private static final Path SAMPLE = Path.of("test-data/sample.csv").toAbsolutePath();

  @TempDir Path folder;

  /** Runs a script on the sample. Fiji's script engine would fill the parameters by their types. */
  public static void main(String[] script) throws IOException {
    Launcher.startHeadless();
    try (var context = new Context(SciJavaService.class)) {
      var binding = new Binding();
      binding.setVariable("seismoj", context.service(SeismoJService.class));
      binding.setVariable("commands", context.service(CommandService.class));
      binding.setVariable("modules", context.service(ModuleService.class));
      binding.setVariable("file", SAMPLE.toFile());
      binding.setVariable("out", Path.of(script[0]).getParent().toFile());
      new GroovyShell(binding).evaluate(Files.readString(Path.of(script[0])).replace("#@", "//"));
    }
    System.exit(0);
  }

  @Test
  void theManualsExamplesGiveTheNumbersOfTheApi() throws Exception {
    String examples =
        Pattern.compile("(?s)```groovy\\R(.*?)```")
            .matcher(Files.readString(Path.of("docs/macros.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Result expected = SeismoJ.analyze(SAMPLE, Map.of("scg_low", 4, "scg_high", 35));
    String lvet = "LVET " + expected.value("lvet_ms");
    assertThat(run(examples))
        .containsExactly(lvet, (int) expected.value("beats") + " beats of 1001 ms", lvet, "AC set");
    assertThat(folder.resolve("lvet.svg")).content().contains("LVET");
  }

  @Test
  void commandsHaveOutputsAndFailuresAreExceptions() throws Exception {
    String script =
        """
        import org.seismoj.api.*
        import org.seismoj.fiji.command.*
        def fails = { work -> try { work() } catch (SeismoJException e) { println e.message } }
        fails { seismoj.active() }
        fails { seismoj.run("SCG Analyse...", [:]) }
        modules.run(commands.getCommand(OpenRecording), true, "open", file).get()
        def first = modules.run(commands.getCommand(Analyze), true, "scg_low", 4).get().outputs
        assert first.result.value("lvet_ms") == ij.measure.ResultsTable.resultsTable.getValue("lvet_ms", 0)
        assert first.image.overlay.toArray()*.name.contains("AO")
        fails { seismoj.run("SCG Band-pass Filter...", [order: 2.5]) }
        def moved = modules.run(commands.getCommand(SetFiducial), true, "point", "AC", "time_ms", 371.5).get()
        println moved.getOutput("result").value("ac_ms")
        assert first.result.value("ac_ms") != 371.5
        def measured = seismoj.run("SCG Measure Indices...", [table: "beats"])
        assert measured.rows.getColumn("time_s") == measured.result.beats("time_s")
        seismoj.run("SCG Open Sample", [:])
        println seismoj.recordings().collect { it.summary().corrected }
        seismoj.run("SCG Close Recording", [:])
        println seismoj.recordings().size()
        """;
    assertThat(run(script))
        .containsExactly(
            "no recording is open; run SCG Open Recording... or SCG Open Sample first",
            "unknown command SCG Analyse.... Did you mean SCG Analyze...?",
            "order=2.5: needs a whole number",
            "371.5",
            "[AC set, ]",
            "1");
  }

  private List<String> run(String script) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("script.groovy"), script);
    Path errors = folder.resolve("errors.txt");
    Process process =
        HeadlessImageJ.java(ScriptsTest.class, file.toString())
            .redirectError(errors.toFile())
            .start();
    List<String> printed = process.inputReader().lines().toList();
    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    return printed;
  }
}

package org.seismoj.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.fiji.launch.Launcher;
import org.seismoj.fiji.launch.MacroRunner;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.Recipe;
import org.seismoj.plot.Drawing;
import org.seismoj.recording.Recording;
import org.seismoj.report.ChannelTable;
import org.seismoj.report.Summary;
import org.seismoj.sensor.ChannelChoice;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;
import org.seismoj.study.Batch;
import org.seismoj.study.Part;
import org.seismoj.study.Study;
import org.seismoj.study.Tally;
import org.seismoj.tabular.Csv;
import org.seismoj.tabular.Table;

/** The commands of the command line. No class of ImageJ loads until macro or gui runs. */
final class Subcommands {
  private static final Option<Path> OUT =
      Option.of("out", "Folder", ValueType.path(ValueType.Kind.DIR), "The folder for the results.");

  private static final Option<Part> PART =
      Subcommand.flag(
          "part",
          ValueType.text(Part::parse),
          "K/N does only share K of N, as one of several jobs; a last run without it gathers the results.");

  private static final Option<Boolean> CHECK =
      Subcommand.flag(
          "check",
          ValueType.flag(),
          "true only checks the manifest, the options and the folder for the results.");

  static final List<Subcommand> ALL =
      List.of(
          Subcommand.of("analyze FILE...", Subcommands::analyze, OUT)
              .with(Options.all())
              .does(
                  "Analyses recordings: summary.csv, and a folder of tables and figures for each."),
          Subcommand.of("info FILE", Subcommands::info)
              .with(Options.all())
              .does("Lists a recording's channels, as CSV."),
          Subcommand.of("study MANIFEST", Subcommands::study, OUT, PART, CHECK)
              .with(Options.all())
              .does(
                  "Runs a manifest or a folder of recordings, with group statistics; a second run takes up where the first ended."),
          Subcommand.of("macro FILE.ijm [ARGUMENT]", Subcommands::macro)
              .does("Runs an ImageJ macro, with no display; getArgument() gives it ARGUMENT."),
          Subcommand.of("gui [FILE]", Subcommands::gui)
              .does("Opens ImageJ with SeismoJ in its Plugins menu."),
          SimulateCommand.DECLARATION,
          Subcommand.of("install FIJI_FOLDER", Installer::run)
              .does("Copies SeismoJ into a Fiji, in place of any older copy."));

  private Subcommands() {}

  static Subcommand named(String name) {
    return Arguments.named("command", name, ALL, Subcommand::name);
  }

  private static int analyze(Arguments arguments, Terminal terminal) {
    Path out = prepare(arguments);
    return conclude(
        Batch.run(arguments.paths(), arguments.options(), out, terminal, terminal::message),
        "see " + out.resolve(Summary.FILE),
        terminal);
  }

  private static int study(Arguments arguments, Terminal terminal) {
    Optional<Part> part = arguments.find(PART);
    if (arguments.find(CHECK).orElse(false)) return check(arguments, terminal);
    Path out = prepare(arguments);
    Study study = Study.of(arguments.path(0), arguments.options(), out);
    if (part.isPresent()) {
      return conclude(
          study.runPart(part.get(), terminal, terminal::message),
          "a run without --part gathers the results",
          terminal);
    }
    return conclude(study.run(terminal, terminal::message), "see " + out, terminal);
  }

  private static int check(Arguments arguments, Terminal terminal) {
    Path out = arguments.find(OUT).orElseThrow();
    Study.of(arguments.path(0), arguments.options(), out);
    Path existing = out.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) existing = existing.getParent();
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw InputException.in(existing, "is not a folder in which results can be written");
    }
    terminal.message("The manifest and the options are in order.");
    return Main.OK;
  }

  /** Starts the graphics while the first recording is read, and returns the folder for results. */
  private static Path prepare(Arguments arguments) {
    System.setProperty("java.awt.headless", "true");
    if (Settings.DEFAULT.with(arguments.options()).get(Options.FIGURES)) {
      var warmUp = new Thread(Drawing::obstacle, "Starting graphics");
      warmUp.setDaemon(true);
      warmUp.start();
    }
    return arguments.find(OUT).orElseThrow();
  }

  private static int macro(Arguments arguments, Terminal terminal) {
    Launcher.startHeadless();
    MacroRunner.run(
        arguments.path(0), arguments.operands().stream().skip(1).findFirst().orElse(""));
    return Main.OK;
  }

  private static int gui(Arguments arguments, Terminal terminal) {
    Launcher.startWithWindows(arguments.paths().stream().findFirst());
    return Main.KEEP_RUNNING;
  }

  private static int conclude(Tally tally, String next, Terminal terminal) {
    terminal.message(tally.sentence() + ": " + next);
    return tally.failed() == 0 ? Main.OK : Main.FAILED;
  }

  private static int info(Arguments arguments, Terminal terminal) {
    Path file = arguments.path(0);
    Recipe recipe = Recipe.of("", file, arguments.options());
    Settings settings = recipe.settings();
    Recording read = RecordingFiles.read(recipe.recording(), settings.readOptions(), terminal);
    Recording recording = ChannelChoice.withUnits(read, settings);
    Table table = ChannelTable.of(recording);
    terminal.endProgress();
    recording.warnings().forEach(warning -> terminal.message(recording.name() + ": " + warning));
    try (read) {
      Csv.write(terminal.out(), table);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    return Main.OK;
  }
}

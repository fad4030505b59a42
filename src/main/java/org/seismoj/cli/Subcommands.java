package org.seismoj.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.seismoj.analysis.ChannelChoice;
import org.seismoj.analysis.SavedAnalysis;
import org.seismoj.analysis.Settings;
import org.seismoj.analysis.ValueType;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.cli.Subcommand.Flag;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Recording;
import org.seismoj.report.ChannelTable;
import org.seismoj.report.Csv;
import org.seismoj.report.Table;
import org.seismoj.study.Batch;

/** The commands of the command line. */
final class Subcommands {
  private static final Flag OUT = new Flag("--out", "DIR", true, "The folder for the results.");

  static final List<Subcommand> ALL =
      List.of(
          new Subcommand(
              "analyze",
              List.of("FILE..."),
              List.of(OUT),
              true,
              "Analyses recordings: summary.csv, and a folder of tables and figures for each.",
              Subcommands::analyze),
          new Subcommand(
              "info",
              List.of("FILE"),
              List.of(),
              true,
              "Lists a recording's channels, as CSV.",
              Subcommands::info),
          FijiCommands.MACRO,
          FijiCommands.GUI,
          SimulateCommand.DECLARATION,
          new Subcommand(
              "install",
              List.of("FIJI_FOLDER"),
              List.of(),
              false,
              "Copies SeismoJ into a Fiji, in place of any older copy.",
              Installer::run));

  private Subcommands() {}

  static Subcommand named(String name) {
    List<String> names = ALL.stream().map(Subcommand::name).toList();
    if (names.contains(name)) return ALL.get(names.indexOf(name));
    throw new UsageException(
        "unknown command " + name + ". Did you mean " + Spelling.nearest(name, names) + "?");
  }

  private static int analyze(Arguments arguments, Terminal terminal) {
    System.setProperty("java.awt.headless", "true");
    Path out = arguments.flag(OUT.name(), ValueType.file()).orElseThrow();
    int failed =
        Batch.run(arguments.paths(), arguments.options(), out, terminal, terminal::message);
    terminal.message(
        (arguments.operands().size() - failed)
            + " analysed, "
            + failed
            + " failed: see "
            + out.resolve("summary.csv"));
    return failed == 0 ? Main.OK : Main.FAILED;
  }

  private static int info(Arguments arguments, Terminal terminal) {
    Path file = arguments.path(0);
    Optional<SavedAnalysis> saved =
        Optional.of(file).filter(SavedAnalysis::isSaved).map(SavedAnalysis::read);
    Settings settings =
        saved.map(SavedAnalysis::settings).orElse(Settings.DEFAULT).with(arguments.options());
    Recording read =
        RecordingFiles.read(
            saved.map(SavedAnalysis::recording).orElse(file), settings.readOptions(), terminal);
    Recording recording = ChannelChoice.withUnits(read, settings);
    Table table = ChannelTable.of(recording);
    terminal.endProgress();
    recording.warnings().forEach(warning -> terminal.message(recording.name() + ": " + warning));
    try {
      Csv.write(terminal.out(), table);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    return Main.OK;
  }
}

package org.seismoj.fiji.command;

import ij.measure.ResultsTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.session.Work;
import org.seismoj.io.RecordingFiles;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;
import org.seismoj.study.Study;
import org.seismoj.study.Tally;

/** Runs a {@link Study}, and shows its summary. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Run Study...",
    description =
        "Analyses every recording of a manifest or a folder, and writes the group statistics and a report. A run that was cancelled goes on where it ended. A manifest's cells override these settings.")
public final class RunStudy extends ScgCommand {
  static final Option<Path> MANIFEST =
      Option.of(
          "manifest",
          "Manifest",
          ValueType.path(ValueType.Kind.PATH),
          "A table with the columns file, subject, condition and any options; or a folder of recordings.");
  static final Option<Path> OUT =
      Option.of(
          "out",
          "Folder for the results",
          ValueType.path(ValueType.Kind.DIR),
          "It gets summary.csv, comparisons.csv, report.html and a folder for each recording.");

  @Parameter(type = ItemIO.OUTPUT, description = "The study's summary.")
  ResultsTable rows;

  public RunStudy() {
    super(List.of(MANIFEST, OUT, Results.AS_RESULTS), Option.Group.values());
  }

  @Override
  protected void execute(Values values) {
    Path out = values.get(OUT);
    Study study = Study.of(values.get(MANIFEST), values.settings(), out);
    Tally tally = Work.study(progress -> study.run(progress, Notices::log));
    rows = Results.show(tally.summary(), "Study summary", values.get(Results.AS_RESULTS));
    Notices.log(tally.sentence() + ": see " + out.toAbsolutePath());
  }

  @Override
  protected Prompt prompt(Map<String, String> entered) {
    return promptFor(entered);
  }

  /** Offers a folder for the results: beside the manifest or, if that is read-only, at home. */
  static Prompt promptFor(Map<String, String> entered) {
    Path source = Path.of(Objects.requireNonNull(entered.get(MANIFEST.key())));
    String name = RecordingFiles.nameOf(source) + "-results";
    Path out = source.toAbsolutePath().resolveSibling(name);
    Path folder = Objects.requireNonNullElse(out.getParent(), out);
    if (!Files.isWritable(folder) && !Files.isWritable(out)) {
      out = Path.of(System.getProperty("user.home"), RecordingFiles.nameOf(folder) + "-" + name);
    }
    return Prompt.about(String.valueOf(source.getFileName())).with(OUT, out.toString());
  }
}

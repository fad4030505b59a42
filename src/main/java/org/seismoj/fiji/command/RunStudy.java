package org.seismoj.fiji.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.bridge.Key;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.bridge.Values;
import org.seismoj.fiji.session.Work;
import org.seismoj.io.RecordingFiles;
import org.seismoj.study.Study;
import org.seismoj.study.Tally;

/** Runs a {@link Study}, and shows its summary. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Run Study...",
    description =
        "Analyses every recording of a manifest or a folder, and writes the group statistics and a report. A run that was cancelled goes on where it ended. A manifest's cells go over these settings.")
public final class RunStudy extends ScgCommand {
  private static final Key<Path> MANIFEST =
      Key.path(
          "manifest",
          Key.Use.SOURCE,
          "Manifest",
          "A table with the columns file, subject, condition and any options; or a folder of recordings.");
  private static final Key<Path> OUT =
      Key.path(
          "out",
          Key.Use.FOLDER,
          "Folder for the results",
          "It gets summary.csv, comparisons.csv, report.html and a folder for each recording.");

  public RunStudy() {
    super(List.of(MANIFEST, OUT, Results.AS_RESULTS), Analyze.ALL_GROUPS);
  }

  @Override
  protected void execute(Values values) {
    Path out = values.get(OUT);
    Tally tally =
        Study.of(values.get(MANIFEST), values.settings(), out).run(Work.PROGRESS, Notices::log);
    Results.show(tally.summary(), "Study summary", values.get(Results.AS_RESULTS));
    Notices.log(tally.sentence() + ": see " + out.toAbsolutePath());
  }

  @Override
  protected Prompt prompt(Map<String, String> entered) {
    Path source = Path.of(Objects.requireNonNull(entered.get(MANIFEST.name())));
    return Prompt.about(String.valueOf(source.getFileName()))
        .with(OUT, source.resolveSibling(RecordingFiles.nameOf(source) + "-results").toString());
  }
}

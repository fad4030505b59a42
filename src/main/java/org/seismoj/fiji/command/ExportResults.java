package org.seismoj.fiji.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.pipeline.Analysis;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.Summary;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/** Writes the {@link ResultFolder}, with the summary in it. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Export Results...",
    description =
        "Writes the tables, the figures and report.html into a new folder with the recording's name, as the command line does.")
public final class ExportResults extends SessionCommand {
  private static final Option<Path> OUT =
      Option.of(
          "out",
          "Folder",
          ValueType.path(ValueType.Kind.DIR),
          "Where the recording's folder of results is made.");

  public ExportResults() {
    super(List.of(OUT, Options.FIGURES, Options.SEGMENT_AVERAGES));
  }

  @Override
  void execute(Session session, Values values) {
    Analysis analysis = session.analysis();
    Path folder = values.get(OUT).resolve(analysis.name());

    Notices.warn(analysis, ResultFolder.write(analysis, folder, Summary.FILE));

    Work.conclude("Wrote " + folder);
  }

  @Override
  protected Optional<Path> suggestedPath() {
    return Optional.of(besideRecording("results"));
  }
}

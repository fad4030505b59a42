package org.seismoj.fiji.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Sessions;
import org.seismoj.fiji.session.Work;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/** Writes a {@link SavedAnalysis}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Save Analysis...",
    description =
        "Saves the settings and corrections as a small .seismoj file, which opens like a recording. Keep it with its recording.")
public final class SaveAnalysis extends SessionCommand {
  private static final Option<Path> SAVE =
      Option.of(
          "save",
          "File",
          ValueType.path(ValueType.Kind.NEW_FILE),
          "The file to write; .seismoj is added if it is missing.");

  public SaveAnalysis() {
    super(List.of(SAVE));
  }

  @Override
  void execute(Session session, Values values) {
    Work.conclude("Saved " + session.save(values.get(SAVE)));
  }

  @Override
  protected Optional<Path> suggestedPath() {
    return Optional.of(besideRecording(Sessions.active().analysis().name() + SavedAnalysis.ENDING));
  }
}

package org.seismoj.fiji.command;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.Numbers;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Sessions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.Analysis;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;

/** A command on the active recording. The settings among its keys are applied before it runs. */
abstract class SessionCommand extends RecordingCommand {
  SessionCommand() {
    super(List.of());
  }

  SessionCommand(List<Option<?>> own, Option.Group... groups) {
    super(own, groups);
  }

  abstract void execute(Session session, Values values);

  @Override
  protected final void execute(Values values) {
    Session session = Sessions.active();
    session.withSettings(values.settings(), () -> execute(session, values));
    setOutputs(session);
  }

  @Override
  protected final Prompt prompt(Map<String, String> entered) {
    Session session = Sessions.active();
    Analysis analysis = session.analysis();
    var values = new HashMap<>(analysis.settings().given());
    // A dialog that can change the method must not show the old method's defaults as if they
    // stayed.
    if (!keys().contains(Options.METHOD)) {
      Options.all().forEach(option -> values.put(option.key(), analysis.settings().text(option)));
    }
    Optional<TimeRanges.Range> selection = session.selection();
    selection.ifPresent(range -> values.put("from_s", Numbers.fixed(range.fromS(), 3)));
    selection.ifPresent(range -> values.put("to_s", Numbers.fixed(range.toS(), 3)));
    return new Prompt(analysis.name(), values, analysis.recording().channels(), false, "")
        .withChannelsOf(analysis);
  }

  /** A name in the active recording's folder; for one without a file, the name alone. */
  static Path besideRecording(String name) {
    return Sessions.active()
        .analysis()
        .file()
        .map(file -> RecordingFiles.placeOf(file).resolveSibling(name))
        .orElse(Path.of(name));
  }
}

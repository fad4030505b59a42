package org.seismoj.fiji.command;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.base.CancelledException;
import org.seismoj.fiji.session.Gestures;
import org.seismoj.fiji.session.Session;
import org.seismoj.settings.Values;

/** Ends a session. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Close Recording",
    description = "Closes all windows of the recording, and frees its memory.")
public final class CloseRecording extends SessionCommand {
  @Override
  void execute(Session session, Values values) {
    if (!Gestures.mayClose(session)) throw new CancelledException();
    session.close();
  }
}

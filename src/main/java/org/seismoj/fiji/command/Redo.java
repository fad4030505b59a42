package org.seismoj.fiji.command;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.settings.Values;

/** Reverses {@link Undo}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Redo",
    description = "Makes the correction again that was last taken back.")
public final class Redo extends SessionCommand {
  @Override
  void execute(Session session, Values values) {
    session.redo();
  }
}

package org.seismoj.fiji.command;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.settings.Values;

/** Takes back a correction. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Undo",
    description = "Takes back the newest correction.")
public final class Undo extends SessionCommand {
  @Override
  void execute(Session session, Values values) {
    session.undo();
  }
}

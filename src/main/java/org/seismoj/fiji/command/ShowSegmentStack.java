package org.seismoj.fiji.command;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Views;
import org.seismoj.settings.Values;

/** Shows the averages of the motionless segments. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Segment Stack",
    description = "Shows the averaged beat of each motionless 5-s segment as a slice of a stack.")
public final class ShowSegmentStack extends SessionCommand {
  @Override
  void execute(Session session, Values values) {
    Views.segments(session);
  }
}

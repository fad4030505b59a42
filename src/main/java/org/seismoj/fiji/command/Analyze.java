package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.Values;

/** All steps at once, with any option. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Analyze...",
    description =
        "Runs every step: filters, finds the beats, averages them, finds the fiducial points, and adds the indices to the Results table.")
public final class Analyze extends SessionCommand {
  public Analyze() {
    super(List.of(), Group.values());
  }

  @Override
  void execute(Session session, Values values) {
    Views.advance(session, Step.POINTS);
    Results.measure(session.analysis());
    if (session.analysis().average().isPresent()) Views.average(session, true);
  }
}

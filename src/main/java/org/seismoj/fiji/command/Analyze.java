package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.bridge.Values;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.settings.Option.Group;

/** All steps at once, with any option. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Analyze...",
    description =
        "Runs every step: filters, finds the beats, averages them, finds the fiducial points, and adds the indices to the Results table.")
public final class Analyze extends SessionCommand {

  /** In the order of the dialog's tabs. */
  static final Group[] ALL_GROUPS = {
    Group.METHOD,
    Group.POINTS,
    Group.AVERAGE,
    Group.BEATS,
    Group.FILTER,
    Group.CHANNELS,
    Group.FILE,
    Group.ENERGY,
    Group.DAY,
    Group.OUTPUT
  };

  public Analyze() {
    super(List.of(), ALL_GROUPS);
  }

  @Override
  void execute(Session session, Values values) {
    Views.advance(session, Step.POINTS);
    Results.measure(session.analysis());
    if (session.analysis().average().isPresent()) Views.average(session, true);
  }
}

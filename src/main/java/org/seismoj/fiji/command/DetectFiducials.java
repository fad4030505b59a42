package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Views;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.Values;

/** Shows the averaged beat with its points as named ROIs. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Detect Fiducials...",
    description =
        "Finds MC, IVC, AO, AC and MO, on the averaged beat and in every beat. On the averaged beat, they are point ROIs that can be dragged.")
public final class DetectFiducials extends SessionCommand {
  public DetectFiducials() {
    super(List.of(), Group.METHOD, Group.POINTS);
  }

  @Override
  void execute(Session session, Values values) {
    if (Notices.hasAverage(session.analysis())) Views.average(session, true);
  }
}

package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.Values;

/** Sets the bands, and shows the filtered signals. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Band-pass Filter...",
    description =
        "Sets the zero-phase Butterworth filters. They always start from the raw signals, so filtering again replaces the band.")
public final class BandPassFilter extends SessionCommand {
  public BandPassFilter() {
    super(List.of(), Group.FILTER);
  }

  @Override
  void execute(Session session, Values values) {
    Views.recording(session, Step.FILTERED);
  }
}

package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.Options;
import org.seismoj.settings.Values;

/** Marks the beats in the window of the recording. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Detect Beats...",
    description = "Finds the R peaks or, without an ECG, the beats in the SCG alone.")
public final class DetectBeats extends SessionCommand {
  public DetectBeats() {
    super(List.of(Options.METHOD, Options.ECG), Group.BEATS);
  }

  @Override
  void execute(Session session, Values values) {
    Views.recording(session, Step.BEATS);
    Work.conclude(session.analysis().beats().count() + " beats");
  }
}

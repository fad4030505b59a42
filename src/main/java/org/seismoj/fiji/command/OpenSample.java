package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.settings.Values;
import org.seismoj.simulation.Scenario;

/** Opens the simulated sample. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Open Sample",
    description =
        "Opens a simulated recording of an ECG and six axes of motion, to try SeismoJ on.")
public final class OpenSample extends RecordingCommand {
  public OpenSample() {
    super(List.of());
  }

  @Override
  protected void execute(Values values) {
    start(values, settings -> Scenario.sample().simulate().recording().named("sample"));
  }
}

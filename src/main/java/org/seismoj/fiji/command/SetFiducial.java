package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.SetFiducial}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Set Fiducial...",
    description =
        "Puts a point of the averaged beat at exactly the given time. Every single beat then follows that wave.")
public final class SetFiducial extends Correction {
  private static final Option<Double> TIME_MS =
      Option.of(
          "time_ms",
          "Time (ms)",
          ValueType.number(-10_000, 10_000),
          "After R or, without an ECG, after the beat's anchor.");

  public SetFiducial() {
    super(List.of(POINT, TIME_MS));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.SetFiducial(values.get(POINT), values.get(TIME_MS));
  }
}

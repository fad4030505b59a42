package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.SetPoint}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Set Point...",
    description = "Adds or moves a point of one beat.")
public final class SetPoint extends Correction {

  public SetPoint() {
    super(List.of(BEAT, POINT, TIME));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.SetPoint(values.get(BEAT), values.get(POINT), values.get(TIME));
  }
}

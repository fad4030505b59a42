package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.AddBeat}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Add Beat...",
    description = "Adds a beat that was missed.")
public final class AddBeat extends Correction {

  public AddBeat() {
    super(List.of(TIME));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.AddBeat(values.get(TIME));
  }
}

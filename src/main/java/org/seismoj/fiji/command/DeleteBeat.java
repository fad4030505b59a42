package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.DeleteBeat}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Delete Beat...",
    description = "Removes a false beat.")
public final class DeleteBeat extends Correction {

  public DeleteBeat() {
    super(List.of(BEAT));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.DeleteBeat(values.get(BEAT));
  }
}

package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.DeletePoint}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Delete Point...",
    description = "Empties a point of one beat.")
public final class DeletePoint extends Correction {

  public DeletePoint() {
    super(List.of(BEAT, POINT));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.DeletePoint(values.get(BEAT), values.get(POINT));
  }
}

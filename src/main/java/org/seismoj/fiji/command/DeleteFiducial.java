package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.DeleteFiducial}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Delete Fiducial...",
    description = "Empties a point, on the averaged beat and in every beat.")
public final class DeleteFiducial extends Correction {

  public DeleteFiducial() {
    super(List.of(POINT));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.DeleteFiducial(values.get(POINT));
  }
}

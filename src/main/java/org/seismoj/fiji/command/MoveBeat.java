package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.MoveBeat}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Move Beat...",
    description = "Moves a beat's R peak, or its anchor.")
public final class MoveBeat extends Correction {

  public MoveBeat() {
    super(List.of(BEAT, TIME));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.MoveBeat(values.get(BEAT), values.get(TIME));
  }
}

package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.ExcludeRange}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Exclude Range...",
    description = "Leaves the beats of a stretch out of every result.")
public final class ExcludeRange extends Correction {

  public ExcludeRange() {
    super(List.of(Stretch.FROM, Stretch.TO));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.ExcludeRange(values.get(Stretch.FROM), values.get(Stretch.TO));
  }
}

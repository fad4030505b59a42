package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.Edit;
import org.seismoj.settings.Values;

/** Makes an {@link Edit.IncludeRange}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Include Range...",
    description = "Lifts earlier exclusions from a stretch.")
public final class IncludeRange extends Correction {

  public IncludeRange() {
    super(List.of(Stretch.FROM, Stretch.TO));
  }

  @Override
  Edit edit(Values values) {
    return new Edit.IncludeRange(values.get(Stretch.FROM), values.get(Stretch.TO));
  }
}

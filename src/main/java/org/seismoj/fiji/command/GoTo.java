package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.edit.EditKind;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Views;
import org.seismoj.pipeline.Stretch;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;

/** Scrolls and zooms the window of the recording. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Go To...",
    description = "Shows a stretch in the recording's window.")
public final class GoTo extends SessionCommand {
  public GoTo() {
    super(List.of(EditKind.FROM, EditKind.TO));
  }

  @Override
  void execute(Session session, Values values) {
    TimeRanges.Range range = Stretch.of(values, session.analysis());
    Views.goTo(session, range.fromS(), range.toS());
  }
}

package org.seismoj.fiji.command;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Views;
import org.seismoj.report.figure.FigureKeys;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.settings.Values;

/** Shows any {@link FigureKind}. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Plot Figure...",
    description =
        "Draws one of the figures of the report. It follows later changes and corrections.")
public final class PlotFigure extends SessionCommand {
  public PlotFigure() {
    super(FigureKeys.ALL);
  }

  @Override
  void execute(Session session, Values values) {
    Views.figure(
        session, values.get(FigureKeys.FIGURE), FigureKeys.focus(values, session.analysis()));
  }
}

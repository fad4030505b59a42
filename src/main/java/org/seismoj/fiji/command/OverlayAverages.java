package org.seismoj.fiji.command;

import ij.measure.ResultsTable;
import java.util.List;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.seismoj.base.InputException;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Sessions;
import org.seismoj.fiji.view.Views;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.report.figure.BeatOverlay;
import org.seismoj.settings.Values;

/** Compares the averaged beats of the open recordings. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Overlay Averages...",
    description =
        "Lays the averaged beats of all open recordings over each other, and lists their correlations. For one recording's postures, use SCG Plot Figure.")
public final class OverlayAverages extends SessionCommand {
  @Parameter(type = ItemIO.OUTPUT, description = "The correlations.")
  ResultsTable rows;

  public OverlayAverages() {
    super(List.of(Results.AS_RESULTS));
  }

  @Override
  void execute(Session session, Values values) {
    List<Analysis> open = Sessions.all().stream().map(Session::analysis).toList();
    if (open.size() < 2) throw new InputException("needs two or more open recordings");
    BeatOverlay overlay = BeatOverlay.of(open);
    Figure figure = overlay.plot();
    rows = Results.show(overlay.table(), "Correlations", values.get(Results.AS_RESULTS));
    Views.figure(session, "Averaged beats", analysis -> figure);
  }
}

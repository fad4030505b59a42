package org.seismoj.fiji.command;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Views;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.Stretch;
import org.seismoj.settings.Options;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;

/** Shows the averaged beat of the recording, or of a stretch of it. */
@Plugin(
    type = Command.class,
    visible = false,
    label = "SCG Ensemble Average...",
    description =
        "Averages the beats, leaving out those that do not fit. The average over a stretch gets its own window, and changes no result.")
public final class AverageBeats extends SessionCommand {
  public AverageBeats() {
    super(List.of(Options.AVERAGE, Stretch.FROM_START, Stretch.TO_END));
  }

  @Override
  void execute(Session session, Values values) {
    Analysis analysis = session.analysis();
    if (Stretch.isGiven(values)) {
      TimeRanges.Range range = Stretch.of(values, analysis);
      Views.averageBetween(session, range.fromS(), range.toS());
    } else if (Notices.hasAverage(analysis)) {
      Views.average(session, false);
    }
  }
}

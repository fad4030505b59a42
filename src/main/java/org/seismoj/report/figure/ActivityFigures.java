package org.seismoj.report.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Period;
import org.seismoj.activity.Stillness;
import org.seismoj.base.Numbers;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;

/** When the wearer is motionless: Di Rienzo's figures. */
final class ActivityFigures {
  private static final double SHORTEST_S = 3600;
  private static final int HEIGHT = 300;
  private static final double BAR_GAP = 0.1;

  private ActivityFigures() {}

  static Plotted stillHours(Analysis analysis) {
    Optional<Plotted> none = unmeasured(analysis);
    if (none.isPresent()) return none.get();
    var panel = new Panel("Segments per hour").margin(0).include(0, 3600 / Activity.SEGMENT_S);
    List<Stillness.Hour> hours = analysis.stillness().hours();
    double[] fromX = hours.stream().mapToDouble(hour -> hour.hour() + BAR_GAP).toArray();
    double[] perHour = hours.stream().mapToDouble(Stillness.Hour::perHour).toArray();
    panel.bars(fromX, 1 - 2 * BAR_GAP, perHour, Theme.GREEN);
    for (Stillness.Hour hour : hours) {
      if (hour.segments() > 0) continue;
      panel.shade(hour.hour(), hour.hour() + 1, Theme.GRID).key("not recorded");
    }
    Scale x = Scale.hours(analysis.clock().start() != null);
    return Plotted.of(Figure.of("Motionless 5-s segments", x, List.of(panel)).withHeight(HEIGHT));
  }

  static Plotted stillRuns(Analysis analysis) {
    Optional<Plotted> none = unmeasured(analysis);
    if (none.isPresent()) return none.get();
    if (!analysis.clock().dayNight().known()) return DayFigures.NO_CLOCK;
    List<Stillness.Runs> runs = analysis.stillness().runs();
    var panel = new Panel("Runs per hour").margin(0).include(0, 3600 / Activity.SEGMENT_S);
    double width = 0.5 - BAR_GAP;
    for (Period period : Period.values()) {
      boolean day = period == Period.DAY;
      double[] perHour =
          runs.stream().mapToDouble(run -> day ? run.dayPerHour() : run.nightPerHour()).toArray();
      double[] fromX =
          IntStream.range(0, runs.size()).mapToDouble(i -> day ? i - width : i).toArray();
      if (Double.isNaN(perHour[0])) continue;
      panel.bars(fromX, width, perHour, Theme.colour(period)).key(period.key());
    }
    List<String> lengths = runs.stream().map(run -> Numbers.brief(run.lengthS())).toList();
    Scale x = Scale.categories("Length of the run (s)", lengths);
    return Plotted.of(Figure.of("Motionless runs", x, List.of(panel)).withHeight(HEIGHT));
  }

  private static Optional<Plotted> unmeasured(Analysis analysis) {
    if (analysis.recording().durationS() < SHORTEST_S) {
      return Optional.of(Plotted.none("Rates per hour need a recording of an hour."));
    }
    return analysis.activity().isMeasured()
        ? Optional.empty()
        : Optional.of(Plotted.none("Motion could not be measured, so no segment is motionless."));
  }
}

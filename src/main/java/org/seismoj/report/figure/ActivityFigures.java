package org.seismoj.report.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Period;
import org.seismoj.activity.Stillness;
import org.seismoj.base.InputException;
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

  static Figure stillHours(Analysis analysis) {

    var panel = perHour(analysis, "Segments");
    List<Stillness.Hour> hours = analysis.stillness().hours();
    double[] fromX = hours.stream().mapToDouble(hour -> hour.hour() + BAR_GAP).toArray();
    double[] perHour = hours.stream().mapToDouble(Stillness.Hour::perHour).toArray();
    panel.bars(fromX, 1 - 2 * BAR_GAP, perHour, Theme.GREEN);
    for (Stillness.Hour hour : hours) {
      if (hour.segments() > 0) continue;
      panel.shade(hour.hour(), hour.hour() + 1, Theme.GRID).key("not recorded");
    }
    Scale x = Scale.hours(analysis.clock().start() != null);
    return Figure.of("Motionless 5-s segments", x, List.of(panel)).withHeight(HEIGHT);
  }

  static Figure stillRuns(Analysis analysis) {

    var panel = perHour(analysis, "Runs");
    DayFigures.requireClock(analysis);
    List<Stillness.Runs> runs = analysis.stillness().runs();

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
    return Figure.of("Motionless runs", x, List.of(panel)).withHeight(HEIGHT);
  }

  /** An empty panel that reaches all the segments of an hour. */
  private static Panel perHour(Analysis analysis, String what) {
    if (analysis.durationS() < SHORTEST_S) {
      throw new InputException("Rates per hour need a recording of an hour.");
    }
    if (!analysis.activity().isMeasured()) {
      throw new InputException("Motion could not be measured, so no segment is motionless.");
    }
    return new Panel(what + " per hour").margin(0).include(0, 3600 / Activity.SEGMENT_S);
  }
}

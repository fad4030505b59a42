package org.seismoj.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Stillness;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Key;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;

/** When the wearer is motionless, and the beat by posture and time of day: Di Rienzo's figures. */
final class ActivityFigures {
  private static final double SHORTEST_S = 3600;
  private static final int HEIGHT = 300;
  private static final double BAR_GAP = 0.1;

  private ActivityFigures() {}

  static Plotted stillHours(Analysis analysis) {
    Optional<Plotted> none = unmeasured(analysis);
    if (none.isPresent()) return none.get();
    var panel = new Panel("Segments per hour").margin(0).include(0, 3600 / Activity.SEGMENT_S);
    boolean unrecorded = false;
    for (Stillness.Hour hour : analysis.stillness().hours()) {
      panel.box(hour.hour() + BAR_GAP, hour.hour() + 1 - BAR_GAP, 0, hour.perHour(), Theme.GREEN);
      if (hour.segments() == 0) panel.shade(hour.hour(), hour.hour() + 1, Theme.GRID);
      unrecorded |= hour.segments() == 0;
    }
    Scale x = TimeAxis.hours(analysis.clock().start() != null);
    return Plotted.of(
        Figure.of("Motionless 5-s segments", x, List.of(panel))
            .withLegend(unrecorded ? List.of(Key.area("not recorded", Theme.GRID)) : List.of())
            .sized(Figure.FULL_WIDTH, HEIGHT));
  }

  static Plotted stillRuns(Analysis analysis) {
    Optional<Plotted> none = unmeasured(analysis);
    if (none.isPresent()) return none.get();
    if (!analysis.clock().dayNight().known()) return DayFigures.NO_CLOCK;
    List<Stillness.Runs> runs = analysis.stillness().runs();
    var panel = new Panel("Runs per hour").margin(0).include(0, 3600 / Activity.SEGMENT_S);
    double width = 0.5 - BAR_GAP;
    for (int i = 0; i < runs.size(); i++) {
      panel.box(i - width, i, 0, runs.get(i).dayPerHour(), Theme.DAY);
      panel.box(i, i + width, 0, runs.get(i).nightPerHour(), Theme.NIGHT);
    }
    var legend = new ArrayList<Key>();
    if (!Double.isNaN(runs.get(0).dayPerHour())) legend.add(Key.area("day", Theme.DAY));
    if (!Double.isNaN(runs.get(0).nightPerHour())) legend.add(Key.area("night", Theme.NIGHT));
    List<String> lengths = runs.stream().map(run -> Numbers.brief(run.lengthS())).toList();
    return Plotted.of(
        Figure.of(
                "Motionless runs",
                Scale.categories("Length of the run (s)", lengths),
                List.of(panel))
            .withLegend(legend)
            .sized(Figure.FULL_WIDTH, HEIGHT));
  }

  static Plotted postures(Analysis analysis) {
    return BeatOverlay.of(analysis, analysis.averagesBy(BeatSeries.POSTURE))
        .plot("Averaged beat by posture", "Fewer than two postures have an averaged beat.");
  }

  /** By quarters of the clock, where two have beats; else by day and night. */
  static Plotted timesOfDay(Analysis analysis) {
    Map<String, AveragedBeat> quarters = analysis.averagesBy(BeatSeries.QUARTER);
    Map<String, AveragedBeat> periods = analysis.averagesBy(BeatSeries.PERIOD);
    return BeatOverlay.of(analysis, quarters.size() > 1 ? quarters : periods)
        .plot("Averaged beat by time of day", "Fewer than two times of day have an averaged beat.");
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

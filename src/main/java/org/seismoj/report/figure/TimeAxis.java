package org.seismoj.report.figure;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Numbers;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Key;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.signal.TimeRanges;
import org.seismoj.stats.ClockHours;

/** Axes whose values are seconds from the recording's start, whatever their ticks say. */
public final class TimeAxis {
  private static final double MINUTE_S = 60;
  private static final double HOUR_S = 3600;
  private static final double DAY_S = 86_400;

  /** Up to here the ticks are seconds, as in the tables. */
  private static final double LONGEST_IN_SECONDS = 10 * MINUTE_S;

  private static final int[] CLOCK_STEPS_MIN = {1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720};

  private TimeAxis() {}

  /** Reads seconds if it is short; else the clock, or without one minutes or hours. */
  static Scale of(@Nullable LocalDateTime start, double fromS, double toS) {
    double spanS = toS - fromS;
    if (spanS <= LONGEST_IN_SECONDS) return Scale.linear("Time (s)", fromS, toS);
    if (start == null) {
      return spanS <= 3 * HOUR_S
          ? inUnits("Time (min)", MINUTE_S, fromS, toS)
          : inUnits("Time (h)", HOUR_S, fromS, toS);
    }
    double startS = HOUR_S * ClockHours.of(start);
    return new Scale(
        "Clock time", fromS, toS, (from, to, room) -> clockTicks(startS, from, to, room));
  }

  /** An hour of the clock, such as {@code 03:15}; empty for NaN. */
  public static String clock(double hour) {
    if (Double.isNaN(hour)) return "";
    long minutes = Math.floorMod(Math.round(60 * hour), 60 * ClockHours.PER_DAY);
    return LocalTime.MIDNIGHT.plusMinutes(minutes).toString();
  }

  /** An axis of the 24 hours, whose values are hours. */
  static Scale hours(boolean onTheClock) {
    return new Scale(
        onTheClock ? "Hour of the clock" : "Hours since the start, folded on 24",
        0,
        ClockHours.PER_DAY,
        (from, to, room) -> Scale.ticksEvery(room < 5 ? 6 : 3, from, to, Numbers::brief));
  }

  /** Shades the nights and the excluded ranges of a stretch, and returns the keys for that. */
  static List<Key> shade(Analysis analysis, Scale x, List<Panel> panels) {
    var keys = new ArrayList<Key>();
    TimeRanges nights = analysis.clock().dayNight().nights();
    if (x.to() - x.from() > LONGEST_IN_SECONDS && shade(nights, x, panels, Theme.NIGHT_SHADE)) {
      keys.add(Key.area("night", Theme.NIGHT_SHADE));
    }
    if (shade(analysis.corrections().exclusions(), x, panels, Theme.EXCLUDED_SHADE)) {
      keys.add(Key.area("excluded", Theme.EXCLUDED_SHADE));
    }
    return keys;
  }

  private static boolean shade(
      TimeRanges ranges, Scale x, List<Panel> panels, java.awt.Color colour) {
    for (TimeRanges.Range range : ranges.ranges()) {
      for (Panel panel : panels) panel.shade(range.fromS(), range.toS(), colour);
    }
    return ranges.overlaps(x.from(), x.to());
  }

  private static Scale inUnits(String label, double unitS, double fromS, double toS) {
    return new Scale(
        label,
        fromS,
        toS,
        (from, to, room) ->
            Scale.roundTicks(from / unitS, to / unitS, room).stream()
                .map(tick -> new Scale.Tick(tick.value() * unitS, tick.text()))
                .toList());
  }

  /** Over several days, a midnight reads as the number of the day that it begins. */
  private static List<Scale.Tick> clockTicks(double startS, double from, double to, double room) {
    double leastS = (to - from) / Math.max(2, room);
    double stepS =
        Arrays.stream(CLOCK_STEPS_MIN)
            .mapToDouble(minutes -> minutes * MINUTE_S)
            .filter(step -> step >= leastS)
            .findFirst()
            .orElse(DAY_S * Math.ceil(leastS / DAY_S));
    boolean days = to - from > 1.5 * DAY_S;
    return Scale.ticksEvery(
            stepS,
            from + startS,
            to + startS,
            s -> days && s % DAY_S == 0 ? "day " + (Math.round(s / DAY_S) + 1) : clock(s / HOUR_S))
        .stream()
        .map(tick -> new Scale.Tick(tick.value() - startS, tick.text()))
        .toList();
  }
}

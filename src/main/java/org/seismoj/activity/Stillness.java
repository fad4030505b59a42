package org.seismoj.activity;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seismoj.stats.ClockHours;

/**
 * How often the wearer is motionless, as in figures 7 and 8 of Di Rienzo 2012. Rates are per hour
 * of segments whose motion is known, and NaN where there are none.
 *
 * @param hours the 24 clock hours, with all days folded onto them; without a start, hours since
 *     time 0
 * @param runs a row for each length of run
 */
public record Stillness(List<Hour> hours, List<Runs> runs) {
  private static final double SEGMENTS_PER_HOUR = 3600 / Activity.SEGMENT_S;
  private static final List<Integer> RUN_SEGMENTS = List.of(1, 2, 3, 4, 6, 12, 24, 60);

  /** Of the {@code segments} whose middle lies in a clock hour, how many are motionless. */
  public record Hour(int hour, int segments, int motionless) {
    /** From 0 to 720. */
    public double perHour() {
      return rate(motionless, segments);
    }
  }

  /** How many motionless stretches of a length, not overlapping, an hour holds. */
  public record Runs(double lengthS, double dayPerHour, double nightPerHour) {}

  public static Stillness of(Activity activity, @Nullable LocalDateTime start, DayNight dayNight) {
    double[] day = runRates(activity, dayNight, Period.DAY);
    double[] night = runRates(activity, dayNight, Period.NIGHT);
    return new Stillness(
        hours(activity, ClockHours.of(start)),
        IntStream.range(0, day.length)
            .mapToObj(k -> new Runs(RUN_SEGMENTS.get(k) * Activity.SEGMENT_S, day[k], night[k]))
            .toList());
  }

  private static List<Hour> hours(Activity activity, double startHour) {
    int[] segments = new int[ClockHours.PER_DAY];
    int[] motionless = new int[ClockHours.PER_DAY];
    for (int i = 0; i < activity.count(); i++) {
      int hour = (int) (startHour + (i + 0.5) / SEGMENTS_PER_HOUR) % ClockHours.PER_DAY;
      if (!Double.isNaN(activity.motionSdMg()[i])) segments[hour]++;
      if (activity.isMotionless(i)) motionless[hour]++;
    }
    return IntStream.range(0, segments.length)
        .mapToObj(h -> new Hour(h, segments[h], motionless[h]))
        .toList();
  }

  private static double[] runRates(Activity activity, DayNight dayNight, Period period) {
    int[] stretches = new int[RUN_SEGMENTS.size()];
    int segments = 0;
    int run = 0;
    for (int i = 0; i < activity.count(); i++) {
      boolean inside = dayNight.isIn(period, (i + 0.5) * Activity.SEGMENT_S);
      if (inside && !Double.isNaN(activity.motionSdMg()[i])) segments++;
      run = inside && activity.isMotionless(i) ? run + 1 : 0;
      for (int k = 0; run > 0 && k < stretches.length; k++) {
        if (run % RUN_SEGMENTS.get(k) == 0) stretches[k]++;
      }
    }
    int known = segments;
    return Arrays.stream(stretches).mapToDouble(count -> rate(count, known)).toArray();
  }

  private static double rate(int count, int segments) {
    return count * SEGMENTS_PER_HOUR / segments;
  }
}

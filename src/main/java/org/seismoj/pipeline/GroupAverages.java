package org.seismoj.pipeline;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Period;
import org.seismoj.activity.Posture;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.stats.ClockHours;

/**
 * The averaged SCG of the analysable beats in each posture, and at each time of day.
 *
 * @param byPosture by the posture's key
 * @param byTimeOfDay {@code day}, {@code night}, and quarters of the clock such as {@code 06-12h}
 */
public record GroupAverages(
    Map<String, AveragedBeat> byPosture, Map<String, AveragedBeat> byTimeOfDay) {
  private static final int LEAST_BEATS = 10;

  /** More beats, spread over a group, no longer change its average. */
  private static final int MOST_BEATS = 300;

  private static final int QUARTER_H = 6;

  public static GroupAverages of(Analysis analysis) {
    double[] timesS = analysis.beats().timesS();
    int[] analysable = analysis.measures().analysableBeats();
    Activity activity = analysis.activity();
    var byPosture = new LinkedHashMap<String, AveragedBeat>();
    for (Posture posture : EnumSet.complementOf(EnumSet.of(Posture.UNKNOWN))) {
      average(analysis, analysable, i -> activity.postureAt(timesS[i]) == posture)
          .ifPresent(beat -> byPosture.put(posture.key(), beat));
    }
    Clock clock = analysis.clock();
    var byTime = new LinkedHashMap<String, AveragedBeat>();
    if (analysis.recording().durationS() >= 3600) {
      for (Period period : Period.values()) {
        average(analysis, analysable, i -> clock.dayNight().isIn(period, timesS[i]))
            .ifPresent(beat -> byTime.put(period.key(), beat));
      }
      double startH = ClockHours.of(clock.start());
      for (int hour = 0; clock.start() != null && hour < ClockHours.PER_DAY; hour += QUARTER_H) {
        int quarter = hour / QUARTER_H;
        String name = String.format(Locale.ROOT, "%02d-%02dh", hour, hour + QUARTER_H);
        average(
                analysis,
                analysable,
                i -> (int) (startH + timesS[i] / 3600) % ClockHours.PER_DAY / QUARTER_H == quarter)
            .ifPresent(beat -> byTime.put(name, beat));
      }
    }
    return new GroupAverages(byPosture, byTime);
  }

  private static Optional<AveragedBeat> average(
      Analysis analysis, int[] analysable, IntPredicate member) {
    int[] all = Arrays.stream(analysable).filter(member).toArray();
    if (all.length < LEAST_BEATS) return Optional.empty();
    int count = Math.min(all.length, MOST_BEATS);
    return analysis.scgAverageOf(
        IntStream.range(0, count).map(k -> all[(int) ((long) k * all.length / count)]).toArray());
  }
}

package org.seismoj.point.published;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seismoj.base.Message;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.ValvePoints;

/** The points of one beat, in ms after R: each found, or missing for a reason. */
final class FoundPoints {

  static final String NO_T_END = "no T end";
  static final String MISSING_SAMPLES = "missing samples";

  private static final int BLOCK_BEATS = 256;

  private final Map<Point, Fiducial> points = new EnumMap<>(Point.class);

  /** Points that are all missing for one reason. */
  FoundPoints(String reason) {
    omit(reason.isEmpty() ? Fiducial.NOT_IN_METHOD : reason, Point.values());
  }

  /** Sets a point, or if its time is NaN, says why not. */
  void put(Point point, double timeMs, String whyNot) {
    points.put(
        point, Double.isNaN(timeMs) ? Fiducial.missing(whyNot) : Fiducial.at(timeMs, Double.NaN));
  }

  Map<Point, Fiducial> fiducials() {
    return points;
  }

  void omit(String reason, Point... omitted) {
    for (Point point : omitted) points.put(point, Fiducial.missing(reason));
  }

  /** Applies a rule to each beat that is not excluded, on all cores. */
  static BeatPoints ofEachBeat(Beats beats, Progress progress, IntFunction<FoundPoints> rule) {
    var all = new BeatPoints(beats.count(), "excluded");
    Parallel.inBlocks(
        "Finding points",
        beats.count(),
        BLOCK_BEATS,
        progress,
        (first, end) -> {
          for (int beat = first; beat < end; beat++) {
            if (!beats.excluded()[beat]) rule.apply(beat).copyTo(all, beat, beats.timesS()[beat]);
          }
        });
    return all;
  }

  /** Completes the single beats' points with the same rule's on the average of the usable beats. */
  static PointRule.Selection withAverage(
      PointRule.Input input,
      BeatPoints single,
      boolean[] usable,
      Function<PaperBeat, FoundPoints> rule,
      List<Message> warnings) {
    Beats beats = input.beats();
    int[] chosen = IntStream.range(0, usable.length).filter(beat -> usable[beat]).toArray();
    return new PointRule.Selection(
        chosen,
        (reading, guidance, progress) -> {
          double usablePct = 100.0 * chosen.length / beats.count();
          if (reading == null) {
            return new ValvePoints(
                null, new FoundPoints("no usable beats").points, single, usablePct, warnings);
          }
          var found = rule.apply(PaperBeat.of(reading.average(), input.waves())).points;
          var all = new ArrayList<>(warnings);
          all.addAll(WaveCheck.warnings(found, input, reading, guidance));
          return new ValvePoints(reading.average(), found, single, usablePct, all);
        });
  }

  /** What a rule gives for beats that were found without an ECG. */
  static PointRule.Selection withoutEcg(Beats beats) {
    return PointRule.Selection.none(beats.count(), "this method needs an ECG");
  }

  private void copyTo(BeatPoints all, int beat, double rS) {
    points.forEach(
        (point, found) -> {
          if (found.isFound()) all.set(point, beat, rS + found.timeMs() / 1000);
          else all.omit(point, beat, found.reason());
        });
  }
}

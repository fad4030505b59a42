package org.seismoj.fiji.view.recording;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.pipeline.Analysis;
import org.seismoj.sensor.Lead;
import org.seismoj.signal.TimeRanges;

/**
 * How the user looks at a recording.
 *
 * @param lanes the numbers of those that are shown
 * @param gains how many times higher than fits a kind of trace is drawn; 1 if it is absent
 */
public record DisplayState(
    Viewport time, boolean filtered, Set<Integer> lanes, Map<Lead.Kind, Double> gains) {
  private static final double FIRST_SPAN_S = 6;
  private static final double LEAST_SPAN_S = 0.1;
  private static final double MOST_GAIN = 1000;

  /** The first seconds of the raw ECG and SCG. */
  static DisplayState first(Analysis analysis) {
    var time =
        new Viewport(
            analysis.range().fromS(), FIRST_SPAN_S, analysis.recording().durationS(), LEAST_SPAN_S);
    return new DisplayState(time, false, Set.of(), Map.of()).withLanes(analysedLanes(analysis));
  }

  /** How many lanes the ECG and the SCG take; 1 also where there is neither. */
  static int analysedLanes(Analysis analysis) {
    return analysis.ecg().isPresent() && analysis.scg().isPresent() ? 2 : 1;
  }

  /** With the first so many lanes. */
  DisplayState withLanes(int count) {
    return new DisplayState(
        time, filtered, Set.copyOf(IntStream.range(0, count).boxed().toList()), gains);
  }

  DisplayState at(Viewport newTime) {
    return new DisplayState(newTime, filtered, lanes, gains);
  }

  DisplayState withFiltered(boolean newFiltered) {
    return new DisplayState(time, newFiltered, lanes, gains);
  }

  double gain(Lead.Kind kind) {
    return gains.getOrDefault(kind, 1.0);
  }

  DisplayState amplified(Lead.Kind kind, double factor) {
    var changed = new HashMap<>(gains);
    changed.put(kind, Math.max(1, Math.min(MOST_GAIN, gain(kind) * factor)));
    return new DisplayState(time, filtered, lanes, Map.copyOf(changed));
  }

  /** With a lane shown or hidden; the last one stays. */
  DisplayState toggling(int lane) {
    var changed = new HashSet<>(lanes);
    if (!changed.remove(lane)) changed.add(lane);
    return changed.isEmpty() ? this : new DisplayState(time, filtered, Set.copyOf(changed), gains);
  }

  /** For an analysis whose settings may have changed its length or its lanes. */
  DisplayState fittedTo(Analysis before, Analysis now) {
    DisplayState fresh = first(now);
    boolean alike =
        analysedLanes(before) == analysedLanes(now)
            && before.recording().channels().size() == now.recording().channels().size();
    TimeRanges.Range range = now.range();
    boolean lost =
        !range.equals(before.range()) && (time.to() <= range.fromS() || time.from() >= range.toS());
    return new DisplayState(
        fresh.time.showing(lost ? range.fromS() : time.from(), time.span()),
        filtered,
        alike ? lanes : fresh.lanes,
        gains);
  }
}

package org.seismoj.fiji.view;

import java.util.HashSet;
import java.util.Set;
import org.seismoj.analysis.Analysis;

/**
 * How the user looks at a recording.
 *
 * @param lanes the numbers of those that are shown
 * @param gain how many times higher than fits the traces are drawn
 */
record Outlook(Viewport time, boolean filtered, Set<Integer> lanes, double gain) {
  private static final double FIRST_SPAN_S = 6;
  private static final double LEAST_SPAN_S = 0.1;
  private static final double MOST_GAIN = 1000;

  /** The first seconds of the ECG and the SCG; of what there is, if it has neither. */
  static Outlook first(Analysis analysis) {
    boolean both = analysis.ecg().isPresent() && analysis.scg().isPresent();
    var time = new Viewport(0, FIRST_SPAN_S, analysis.recording().durationS(), LEAST_SPAN_S);
    return new Outlook(time, false, both ? Set.of(0, 1) : Set.of(0), 1);
  }

  Outlook at(Viewport newTime) {
    return new Outlook(newTime, filtered, lanes, gain);
  }

  Outlook withFiltered(boolean newFiltered) {
    return new Outlook(time, newFiltered, lanes, gain);
  }

  Outlook amplified(double factor) {
    return new Outlook(time, filtered, lanes, Math.max(1, Math.min(MOST_GAIN, gain * factor)));
  }

  /** With a lane shown or hidden; the last one stays. */
  Outlook toggling(int lane) {
    var changed = new HashSet<>(lanes);
    if (!changed.remove(lane)) changed.add(lane);
    return changed.isEmpty() ? this : new Outlook(time, filtered, Set.copyOf(changed), gain);
  }

  /** For an analysis whose settings may have changed its length or its lanes. */
  Outlook fittedTo(Analysis before, Analysis now) {
    Outlook fresh = first(now);
    boolean alike =
        first(before).lanes.equals(fresh.lanes)
            && before.recording().channels().size() == now.recording().channels().size();
    return new Outlook(
        fresh.time.showing(time.from(), time.span()), filtered, alike ? lanes : fresh.lanes, gain);
  }
}

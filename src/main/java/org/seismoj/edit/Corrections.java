package org.seismoj.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.seismoj.point.Point;
import org.seismoj.signal.TimeRanges;

/**
 * The user's edits, oldest first. They are applied over the automatic result, never written into
 * it.
 */
public record Corrections(List<Edit> edits) {
  public static final Corrections NONE = new Corrections(List.of());

  public Corrections {
    edits = List.copyOf(edits);
  }

  public Corrections plus(Edit edit) {
    return new Corrections(Stream.concat(edits.stream(), Stream.of(edit)).toList());
  }

  /** Without the newest edit; there must be one. */
  public Corrections withoutLast() {
    return new Corrections(edits.subList(0, edits.size() - 1));
  }

  public TimeRanges exclusions() {
    return new Effects(edits).exclusions;
  }

  /** The points of the averaged beat that the user has set, in ms; NaN for one that is deleted. */
  public Map<Point, Double> fiducialsMs() {
    return new Effects(edits).fiducialsMs;
  }

  /** What the edits that add, move or delete a beat do, in their order. */
  public List<Effects.BeatChange> ofBeats() {
    return new Effects(edits).beats;
  }

  /** What was corrected, in a few words, such as "AC set, 2 beat edits"; empty if nothing. */
  public String describe() {
    var effects = new Effects(edits);
    var parts = new ArrayList<String>();
    effects.fiducialsMs.forEach(
        (point, ms) -> parts.add(point + (ms.isNaN() ? " deleted" : " set")));
    count(parts, effects.beats.size(), "beat edit");
    count(parts, effects.pointEdits, "point edit");
    count(parts, effects.exclusions.ranges().size(), "excluded range");
    return String.join(", ", parts);
  }

  private static void count(List<String> parts, int count, String noun) {
    if (count > 0) parts.add(count + " " + noun + (count == 1 ? "" : "s"));
  }
}

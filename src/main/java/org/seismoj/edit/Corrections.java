package org.seismoj.edit;

import java.util.ArrayList;
import java.util.EnumMap;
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
    TimeRanges excluded = TimeRanges.NONE;
    for (Edit edit : edits) {
      if (edit instanceof Edit.ExcludeRange range) {
        excluded =
            excluded.union(
                TimeRanges.of(List.of(new TimeRanges.Range(range.fromS(), range.toS()))));
      } else if (edit instanceof Edit.IncludeRange range) {
        excluded = excluded.without(range.fromS(), range.toS());
      }
    }
    return excluded;
  }

  /** The points of the averaged beat that the user has set, in ms; NaN for one that is deleted. */
  public Map<Point, Double> fiducialsMs() {
    var times = new EnumMap<Point, Double>(Point.class);
    for (Edit edit : edits) {
      if (edit instanceof Edit.SetFiducial set) times.put(set.point(), set.timeMs());
      if (edit instanceof Edit.DeleteFiducial deleted) times.put(deleted.point(), Double.NaN);
    }
    return times;
  }

  /** What was corrected, in a few words, such as "AC set, 2 beat edits"; empty if nothing. */
  public String describe() {
    var parts = new ArrayList<String>();
    fiducialsMs().forEach((point, ms) -> parts.add(point + (ms.isNaN() ? " deleted" : " set")));
    count(parts, ofBeats().size(), "beat edit");
    count(
        parts, all(Edit.SetPoint.class).size() + all(Edit.DeletePoint.class).size(), "point edit");
    count(parts, exclusions().ranges().size(), "excluded range");
    return String.join(", ", parts);
  }

  /** The edits that add, move or delete a beat. */
  public List<Edit> ofBeats() {
    return edits.stream()
        .filter(
            e ->
                e instanceof Edit.AddBeat
                    || e instanceof Edit.MoveBeat
                    || e instanceof Edit.DeleteBeat)
        .toList();
  }

  private <E extends Edit> List<E> all(Class<E> kind) {
    return edits.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static void count(List<String> parts, int count, String noun) {
    if (count > 0) parts.add(count + " " + noun + (count == 1 ? "" : "s"));
  }
}

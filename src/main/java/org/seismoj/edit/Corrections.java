package org.seismoj.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.seismoj.point.Point;
import org.seismoj.signal.TimeRanges;

/**
 * The user's edits, oldest first. They are applied over the automatic result, never written into
 * it.
 */
public record Corrections(List<Edit> edits) {
  public static final Corrections NONE = new Corrections(List.of());

  /** An edit with its place among all, from 1, by which {@link Edit.TakeBack} names it. */
  public record Numbered(int number, Edit edit) {}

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

  /** The edits that count, oldest first: neither taken back, nor replaced by a later one. */
  public List<Numbered> standing() {
    var standing = new ArrayList<Numbered>();
    for (Numbered next : notTakenBack()) {
      standing.removeIf(earlier -> next.edit.replaces(earlier.edit));
      standing.add(next);
    }
    return standing;
  }

  /** Without the edits of beats that lie outside a stretch. */
  public Corrections within(TimeRanges.Range range) {
    return new Corrections(
        notTakenBack().stream()
            .map(Numbered::edit)
            .filter(edit -> !(edit.beatS() < range.fromS() || edit.beatS() >= range.toS()))
            .toList());
  }

  /** For another stretch of the recording: what was said of the averaged beat is taken back. */
  public Corrections forOtherStretch() {
    Corrections kept = this;
    for (Numbered one : standing()) {
      if (one.edit instanceof Edit.SetFiducial
          || (one.edit instanceof Edit.SetVerdict set && set.verdict() == Verdict.ACCEPTED)) {
        kept = kept.plus(new Edit.TakeBack(one.number));
      }
    }
    return kept;
  }

  /** The edits that bear on numbers. */
  public Corrections withoutVerdict() {
    Stream<Edit> all = notTakenBack().stream().map(Numbered::edit);
    return new Corrections(all.filter(edit -> !(edit instanceof Edit.SetVerdict)).toList());
  }

  public Verdict verdict() {
    return effects().verdict.verdict();
  }

  /** The reviewer's words; empty if there are none. */
  public String note() {
    return effects().verdict.note();
  }

  public TimeRanges exclusions() {
    return effects().exclusions;
  }

  /** The points of the averaged beat that the user has set, in ms; NaN for one that is deleted. */
  public Map<Point, Double> fiducialsMs() {
    var points = new EnumMap<Point, Double>(Point.class);
    effects().fiducialsMs.forEach((mark, ms) -> mark.point().ifPresent(p -> points.put(p, ms)));
    return points;
  }

  /** The averaged beat's Q onset, if the user has set it; NaN if it is deleted. */
  public Optional<Double> qOnsetMs() {
    return Optional.ofNullable(effects().fiducialsMs.get(Landmark.Q));
  }

  /** The Q onsets of single beats that the user has set; a deleted one has the time NaN. */
  public List<Edit.SetPoint> qOnsets() {
    return effects().points.stream().filter(set -> set.point().equals(Landmark.Q)).toList();
  }

  /** What the edits that add, move or delete a beat do, in their order. */
  public List<Effects.BeatChange> ofBeats() {
    return effects().beats;
  }

  /** The types that the user has given to beats, in their order. */
  public List<Edit.SetBeatType> beatTypes() {
    return effects().types;
  }

  /** What was corrected, in a few words, such as "AC set, 2 beat edits"; empty if nothing. */
  public String describe() {
    Effects effects = effects();
    var parts = new ArrayList<String>();
    for (Landmark mark : Landmark.all()) {
      Double ms = effects.fiducialsMs.get(mark);
      if (ms != null) parts.add(mark + (ms.isNaN() ? " deleted" : " set"));
    }
    count(parts, effects.beats.size(), "beat edit");
    count(parts, effects.types.size(), "beat type");
    count(parts, effects.pointEdits, "point edit");
    count(parts, effects.exclusions.ranges().size(), "excluded range");
    return String.join(", ", parts);
  }

  Effects effects() {
    return new Effects(notTakenBack().stream().map(Numbered::edit).toList());
  }

  /** With an edit go those that it replaced, so that what it corrected is automatic again. */
  private List<Numbered> notTakenBack() {
    var kept = new ArrayList<Numbered>();
    for (int i = 0; i < edits.size(); i++) {
      if (!(edits.get(i) instanceof Edit.TakeBack back)) {
        kept.add(new Numbered(i + 1, edits.get(i)));
      } else if (back.number() <= i) {
        Edit gone = edits.get(back.number() - 1);
        kept.removeIf(
            one ->
                one.number == back.number()
                    || (one.number < back.number() && gone.replaces(one.edit)));
      }
    }
    return kept;
  }

  private static void count(List<String> parts, int count, String noun) {
    if (count > 0) parts.add(count + " " + noun + (count == 1 ? "" : "s"));
  }
}

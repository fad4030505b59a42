package org.seismoj.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.seismoj.signal.TimeRanges;

/** What a list of edits comes to, as each adds its own effect. {@link Corrections} tells it. */
public final class Effects {
  /** A beat that goes, and one that comes; either time may be NaN. */
  public record BeatChange(double removedS, double addedS) {}

  final Map<Landmark, Double> fiducialsMs = new HashMap<>();
  final List<BeatChange> beats = new ArrayList<>();

  /** The points of single beats; a deleted one has the time NaN. */
  final List<Edit.SetPoint> points = new ArrayList<>();

  final List<Edit.SetBeatType> types = new ArrayList<>();

  int pointEdits;
  Edit.SetVerdict verdict = new Edit.SetVerdict(Verdict.NONE, "");
  TimeRanges exclusions = TimeRanges.NONE;

  Effects(List<Edit> edits) {
    edits.forEach(edit -> edit.applyTo(this));
  }

  void setPoint(Edit.SetPoint edit) {
    points.add(edit);
    pointEdits++;
  }

  void changeBeat(double removedS, double addedS) {
    beats.add(new BeatChange(removedS, addedS));
    Predicate<Edit.SetPoint> ofBeat = set -> Math.abs(set.beatS() - removedS) <= Edit.SAME_BEAT_S;
    if (Double.isNaN(addedS)) points.removeIf(ofBeat);
    points.replaceAll(
        set -> ofBeat.test(set) ? new Edit.SetPoint(addedS, set.point(), set.timeS()) : set);
    Predicate<Edit> typed = set -> Math.abs(set.beatS() - removedS) <= Edit.SAME_BEAT_S;
    if (Double.isNaN(addedS)) types.removeIf(typed);
    types.replaceAll(set -> typed.test(set) ? new Edit.SetBeatType(addedS, set.type()) : set);
  }
}

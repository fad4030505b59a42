package org.seismoj.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.seismoj.beat.Beats;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.ValvePoints;

/**
 * The points after the user's edits.
 *
 * @param byHand for each point, the beats in which the user has set or deleted it
 */
public record EditedPoints(ValvePoints points, Map<Point, BitSet> byHand) {
  private static final String DELETED = "deleted by the user";

  public static EditedPoints of(ValvePoints automatic, Beats beats, Corrections corrections) {
    var byHand = new EnumMap<Point, BitSet>(Point.class);
    if (corrections.edits().isEmpty()) return new EditedPoints(automatic, byHand);
    var fiducials = new EnumMap<>(automatic.fiducials());
    var points = new BeatPoints(automatic.beats());
    var warnings = new ArrayList<>(automatic.warnings());
    corrections
        .fiducialsMs()
        .forEach(
            (point, timeMs) -> {
              if (!timeMs.isNaN()) return;
              fiducials.put(point, Fiducial.missing(DELETED));
              for (int beat = 0; beat < beats.count(); beat++) points.omit(point, beat, DELETED);
            });
    for (Edit.SetPoint edit : corrections.effects().points) {
      int beat = EditedBeats.beatAt(beats.timesS(), edit.beatS());
      if (beat < 0) {
        warnings.add(EditedBeats.noBeat(edit.beatS()));
        continue;
      }
      Point point = edit.point().point().orElse(null);
      if (point == null) continue;
      byHand.computeIfAbsent(point, p -> new BitSet()).set(beat);
      if (Double.isNaN(edit.timeS())) {
        points.omit(point, beat, DELETED);
      } else {
        points.set(point, beat, edit.timeS());
      }
    }
    for (int beat = 0; beat < beats.count(); beat++) {
      if (beats.excluded()[beat]) points.omit(beat, "excluded by the user");
    }
    return new EditedPoints(
        new ValvePoints(
            automatic.average(), fiducials, points, automatic.artefactFreePct(), warnings),
        byHand);
  }
}

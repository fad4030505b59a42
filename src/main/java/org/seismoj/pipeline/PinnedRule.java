package org.seismoj.pipeline;

import java.util.EnumMap;
import org.seismoj.base.Progress;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.ValvePoints;
import org.seismoj.point.tracked.TrackedRule;

/**
 * Makes any rule obey the points that the user has set on the averaged beat. The published rules
 * have no way to follow a chosen wave, so those points come from the tracked method.
 */
record PinnedRule(PointRule rule) implements PointRule {
  @Override
  public ValvePoints locate(Input input, Progress progress) {
    ValvePoints found = rule.locate(input, progress);
    if (input.pinsMs().isEmpty() || rule instanceof TrackedRule) return found;
    ValvePoints followed = new TrackedRule(false).locate(input, progress);
    var fiducials = new EnumMap<>(found.fiducials());
    var points = new BeatPoints(found.beats());
    for (Point point : input.pinsMs().keySet()) {
      fiducials.put(point, followed.fiducial(point));
      double[] timesS = followed.beats().timesS(point);
      for (int beat = 0; beat < timesS.length; beat++) {
        if (Double.isNaN(timesS[beat])) {
          points.omit(point, beat, followed.beats().reason(point, beat));
        } else {
          points.set(point, beat, timesS[beat]);
        }
      }
    }
    return new ValvePoints(
        found.average(), fiducials, points, found.artefactFreePct(), found.warnings());
  }
}

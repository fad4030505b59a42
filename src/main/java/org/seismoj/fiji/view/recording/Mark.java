package org.seismoj.fiji.view.recording;

import org.jspecify.annotations.Nullable;
import org.seismoj.point.Point;

/**
 * A beat or one of its points, where it is drawn and can be grasped.
 *
 * @param point null for the beat itself
 * @param lane what it is dragged along
 */
public record Mark(
    int beat, @Nullable Point point, double timeS, double x, double y, DrawnLane lane) {
  String name() {
    return point == null ? "Beat " + (beat + 1) : point.name();
  }
}

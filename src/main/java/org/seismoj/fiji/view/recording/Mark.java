package org.seismoj.fiji.view.recording;

import org.jspecify.annotations.Nullable;
import org.seismoj.edit.Landmark;

/**
 * A beat or one of its landmarks, where it is drawn and can be grasped.
 *
 * @param landmark null for the beat itself
 * @param lane what it is dragged along
 */
public record Mark(
    int beat, @Nullable Landmark landmark, double timeS, double x, double y, DrawnLane lane) {
  String name() {
    return landmark == null ? "Beat " + (beat + 1) : landmark.toString();
  }
}

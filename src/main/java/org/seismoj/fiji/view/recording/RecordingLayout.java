package org.seismoj.fiji.view.recording;

import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.plot.PixelScale;
import org.seismoj.sensor.Lead;

/**
 * What a drawing of the recording shows where, for the mouse.
 *
 * @param plot the lanes, and the row of beats above them
 * @param overview the strip that shows the whole recording
 */
public record RecordingLayout(
    Scene scene,
    DisplayState display,
    Rectangle plot,
    Rectangle overview,
    List<DrawnLane> lanes,
    List<Mark> marks) {

  public PixelScale x() {
    return display.time().onto(plot.x, plot.getMaxX());
  }

  PixelScale overviewX() {
    return display.time().whole().onto(overview.x, overview.getMaxX());
  }

  boolean isInOverview(MouseEvent e) {
    return e.getY() >= overview.y - 4;
  }

  boolean isOnTimeAxis(MouseEvent e) {
    return e.getY() > plot.getMaxY() && !isInOverview(e);
  }

  Optional<Mark> markAt(MouseEvent e) {
    ToDoubleFunction<Mark> distance = mark -> e.getPoint().distance(mark.x(), mark.y());
    return marks.stream()
        .filter(mark -> distance.applyAsDouble(mark) <= ViewCanvas.GRAB_PX)
        .min(Comparator.comparingDouble(distance));
  }

  /** The beat of the mark at a place, else the one whose waves lie there; or −1. */
  int beatAt(MouseEvent e) {
    if (!plot.contains(e.getPoint())) return -1;
    return markAt(e).map(Mark::beat).orElseGet(() -> scene.beatAt(x().value(e.getX())));
  }

  /** A lane that is shown closely enough to place marks on it. */
  Optional<DrawnLane> closeLane(Lead.Kind kind) {
    return lanes.stream().filter(lane -> lane.kind() == kind && lane.samples() != null).findFirst();
  }
}

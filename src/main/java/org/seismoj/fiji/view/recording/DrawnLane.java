package org.seismoj.fiji.view.recording;

import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;
import org.seismoj.fiji.view.window.Snap;
import org.seismoj.plot.PixelScale;
import org.seismoj.sensor.Lead;
import org.seismoj.signal.Trace;

/**
 * A lane where it was drawn.
 *
 * @param samples the visible ones, if the view is close enough for marks to lie on them
 */
record DrawnLane(Lead.Kind kind, Rectangle area, PixelScale y, @Nullable Trace samples) {
  /** The height of the trace at a time, kept within the lane; its middle where there is none. */
  double yAt(double timeS) {
    double px = samples == null ? Double.NaN : y.px(samples.at(timeS));
    return Double.isNaN(px) ? area.getCenterY() : Math.max(area.y, Math.min(area.getMaxY(), px));
  }

  /** Where a point that the user lets go at a time comes to rest. */
  double snapPoint(double timeS, double reachS) {
    return samples == null ? timeS : Snap.toNearestWave(samples, timeS, reachS);
  }

  /** Likewise for a beat. */
  double snapBeat(double timeS, double reachS) {
    return samples == null ? timeS : Snap.toTallestWave(samples, timeS, reachS);
  }
}

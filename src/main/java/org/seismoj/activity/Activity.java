package org.seismoj.activity;

import java.util.Arrays;
import java.util.List;
import org.seismoj.base.Progress;
import org.seismoj.recording.Motion;

/**
 * A recording's whole 5-s segments, from time 0.
 *
 * @param motionSdMg each one's standard deviation of the acceleration's magnitude; NaN if unknown
 */
public record Activity(
    double[] motionSdMg, Posture[] postures, double stillUnderMg, List<String> warnings) {
  public static final double SEGMENT_S = 5;

  public static Activity of(
      Motion motion, double durationS, double stillUnderMg, Progress progress) {
    double[] sd = new double[(int) (durationS / SEGMENT_S)];
    Arrays.fill(sd, Double.NaN);
    Posture[] postures = new Posture[sd.length];
    Arrays.fill(postures, Posture.UNKNOWN);
    return new Activity(sd, postures, stillUnderMg, List.of());
  }

  public int count() {
    return motionSdMg.length;
  }

  /** Whether a segment is known to be motionless. */
  public boolean isMotionless(int segment) {
    return motionSdMg[segment] < stillUnderMg;
  }

  /** The segment that holds a time, or −1. */
  public int segmentAt(double timeS) {
    return timeS >= 0 && timeS < count() * SEGMENT_S ? (int) (timeS / SEGMENT_S) : -1;
  }

  public Posture postureAt(double timeS) {
    int segment = segmentAt(timeS);
    return segment < 0 ? Posture.UNKNOWN : postures[segment];
  }
}

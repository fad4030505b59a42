package org.seismoj.activity;

import java.util.Arrays;
import java.util.List;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.recording.Motion;

/**
 * A recording's whole 5-s segments, from time 0.
 *
 * @param motionSdMg each one's standard deviation of the acceleration's magnitude; NaN if unknown
 * @param messages what stood in for gravity or a unit, or why nothing could
 */
public record Activity(
    double[] motionSdMg, Posture[] postures, double stillUnderMg, List<Message> messages) {
  public static final double SEGMENT_S = 5;

  /** Di Rienzo's limit for a motionless segment. */
  public static final double STILL_UNDER_MG = 4;

  /** Measures each segment's motion and posture, as far as the axes and their unit allow. */
  public static Activity of(
      Motion motion, double durationS, double stillUnderMg, Progress progress) {
    int count = (int) (durationS / SEGMENT_S + 1e-9);
    return new Gravity(SegmentMoments.of(motion, count, progress), motion, stillUnderMg).activity();
  }

  public int count() {
    return motionSdMg.length;
  }

  /**
   * Whether any segment's motion is known. If not, no segment is motionless, and none is moving.
   */
  public boolean isMeasured() {
    return Arrays.stream(motionSdMg).anyMatch(Double::isFinite);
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

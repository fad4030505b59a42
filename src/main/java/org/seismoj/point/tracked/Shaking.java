package org.seismoj.point.tracked;

import java.util.Arrays;
import org.seismoj.activity.Activity;

/**
 * Tells where the body moves so much that steps may imitate a heartbeat. Slow movement leaves the
 * beats readable, so this only raises what is asked of them. It needs acceleration with a unit.
 */
final class Shaking {
  /** Ten times the limit of stillness, and several times the size of a resting beat. */
  private static final double FROM_MG = 40;

  private Shaking() {}

  static boolean at(Activity activity, double timeS) {
    int segment = activity.segmentAt(timeS);
    return segment >= 0 && activity.motionSdMg()[segment] > FROM_MG;
  }

  static boolean inMostOf(Activity activity, double[] timesS, int[] beats) {
    return 2 * Arrays.stream(beats).filter(b -> at(activity, timesS[b])).count() > beats.length;
  }
}

package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.List;
import org.seismoj.signal.Trace;

/** Finds where the body moves too much for the heart to show, from accelerations in mg. */
final class MovementMask {
  /** No heart shakes the chest by this standard deviation; steps do, and as regularly. */
  private static final double MOVING_MG = 80;

  /** Movement is measured over this many blocks. */
  private static final int WINDOW = 5;

  /** A lull of no more blocks than this is part of the movement around it. */
  private static final int LULL = 25;

  private MovementMask() {}

  /** For each block of an epoch, whether it is still. Without accelerations, all are. */
  static boolean[] still(List<Trace> accelerations, double startS, int blocks) {
    boolean[] still = new boolean[blocks];
    Arrays.fill(still, true);
    int lastMoving = -LULL - 1;
    for (int b = 0; b < blocks; b += WINDOW) {
      double variance = 0;
      for (Trace axis : accelerations) variance += variance(axis, startS + b * MotionEpoch.BLOCK_S);
      if (variance < MOVING_MG * MOVING_MG) continue;
      int from = b - lastMoving <= LULL ? lastMoving : b;
      lastMoving = Math.min(blocks, b + WINDOW);
      Arrays.fill(still, from, lastMoving, false);
    }
    return still;
  }

  /** Of one window; 0 if a sample is missing. */
  private static double variance(Trace axis, double fromS) {
    int from = (int) axis.indexAt(fromS);
    int count = (int) (WINDOW * MotionEpoch.BLOCK_S * axis.rateHz());
    double[] x = axis.values();
    double sum = 0;
    double squares = 0;
    for (int i = from; i < from + count; i++) {
      sum += x[i];
      squares += x[i] * x[i];
    }
    return Double.isNaN(sum) ? 0 : (squares - sum * sum / count) / count;
  }
}

package org.seismoj.beat.finder;

import java.util.Arrays;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Trace;

/**
 * What is kept of an epoch's track.
 *
 * @param timesS the beats, at some place in the systolic complex that is the same for all
 * @param afterUnseen for each, whether another beat may hide between it and the one before
 * @param shape their mean on the epoch's first axis, with time 0 at that place
 * @param size as {@link BeatPruning#size}
 */
record EpochBeats(double[] timesS, boolean[] afterUnseen, Trace shape, double size) {
  private static final int BEFORE = 24;
  private static final int LENGTH = 64;

  static EpochBeats of(BeatTrack track) {
    var evidence = new BeatPruning(track);
    int[] ticks = evidence.believed();
    double[] timesS = Arrays.stream(ticks).mapToDouble(track::timeS).toArray();
    return new EpochBeats(
        timesS, evidence.afterUnseen(ticks), shape(track.epoch(), timesS), evidence.size());
  }

  /** The beats from one index up to another. */
  EpochBeats part(int from, int to) {
    return new EpochBeats(
        Arrays.copyOfRange(timesS, from, to),
        Arrays.copyOfRange(afterUnseen, from, to),
        shape,
        size);
  }

  /** The beats that lie in another epoch, as its ticks. */
  int[] ticksIn(MotionEpoch epoch) {
    return Arrays.stream(timesS)
        .mapToInt(t -> (int) Math.round((t - epoch.startS()) / MotionEpoch.TICK_S))
        .filter(tick -> tick >= 0 && tick < epoch.ticks())
        .toArray();
  }

  private static Trace shape(MotionEpoch epoch, double[] timesS) {
    float[] levelled = epoch.axes().get(0).levelled();
    double[] x = new double[levelled.length];
    for (int i = 0; i < x.length; i++) x[i] = levelled[i];
    double[] mean = new double[LENGTH];
    for (double timeS : timesS) {
      double first = WhitenedAxis.PAD + (timeS - epoch.startS()) * MotionEpoch.RATE_HZ - BEFORE;
      for (int k = 0; k < LENGTH; k++) mean[k] += Sinc.at(x, first + k) / timesS.length;
    }
    return new Trace(mean, MotionEpoch.RATE_HZ, -BEFORE / MotionEpoch.RATE_HZ);
  }
}

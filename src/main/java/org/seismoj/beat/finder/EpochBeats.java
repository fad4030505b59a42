package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.Optional;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TemplateMatching;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * What is kept of an epoch's track.
 *
 * @param timesS the beats, at some place in the systolic complex that is the same for all
 * @param afterUnseen for each, whether another beat may hide between it and the one before
 * @param shape their mean on the epoch's first axis, with time 0 at that place
 * @param firstSound the {@link FirstSound#evidence} on the same clock
 * @param size as {@link BeatPruning#size}
 */
record EpochBeats(
    double[] timesS, boolean[] afterUnseen, Trace shape, Trace firstSound, double size) {
  private static final int BEFORE = FirstSound.REACH + 12;
  private static final int LENGTH = BEFORE + FirstSound.REACH + 24;

  /** Two epochs share so many beats if they agree on the intervals between them this well. */
  private static final int FEWEST_SHARED = 3;

  private static final double SHARED_S = 0.015;

  static EpochBeats of(BeatTrack track) {
    var evidence = new BeatPruning(track);
    int[] ticks = evidence.believed();
    double[] timesS = Arrays.stream(ticks).mapToDouble(track::timeS).toArray();
    return new EpochBeats(
        timesS,
        evidence.afterUnseen(ticks),
        shape(track.epoch(), timesS),
        FirstSound.evidence(track.epoch(), track.ticks()),
        evidence.size());
  }

  /** Whether enough of them come after a time to make a template. */
  boolean reachesInto(double fromS) {
    return timesS[timesS.length - BeatTrack.FEWEST] > fromS;
  }

  /**
   * The beats of the next epoch, if they are plain. Their first sound and size stay as they are
   * here, so one axis is enough.
   */
  Optional<EpochBeats> continuedIn(MotionEpoch next) {
    return BeatTracker.plain(next, ticksIn(next))
        .map(track -> Arrays.stream(track.ticks()).mapToDouble(track::timeS).toArray())
        .map(
            found ->
                new EpochBeats(
                    found, new boolean[found.length], shape(next, found), firstSound, size))
        .filter(beats -> Math.abs(beats.offsetOf(timesS, 0)) < SHARED_S);
  }

  /** The beats from one index up to another. */
  EpochBeats part(int from, int to) {
    return new EpochBeats(
        Arrays.copyOfRange(timesS, from, to),
        Arrays.copyOfRange(afterUnseen, from, to),
        shape,
        firstSound,
        size);
  }

  /** How long after these beats a wave of another epoch's lies; NaN if they share too few. */
  double offsetOf(double[] othersS, double theirOffsetS) {
    double[] offsetsS =
        Arrays.stream(othersS)
            .map(t -> t + theirOffsetS)
            .filter(t -> t > timesS[0] + shape.startS() && t < timesS[timesS.length - 1])
            .map(t -> t - timesS[Sorted.nearest(timesS, t)])
            .toArray();
    double offsetS = Quantiles.median(offsetsS);
    long shared = Arrays.stream(offsetsS).filter(t -> Math.abs(t - offsetS) < SHARED_S).count();
    return shared >= Math.max(FEWEST_SHARED, offsetsS.length / 2) ? offsetS : Double.NaN;
  }

  /** The beats that lie in another epoch, as its ticks. */
  int[] ticksIn(MotionEpoch epoch) {
    return Arrays.stream(timesS)
        .mapToInt(t -> (int) Math.round((t - epoch.startS()) / MotionEpoch.TICK_S))
        .filter(tick -> tick >= 0 && tick < epoch.ticks())
        .toArray();
  }

  private static Trace shape(MotionEpoch epoch, double[] timesS) {
    double[] x = TemplateMatching.doubles(epoch.axes().get(0).levelled());
    double[] mean = new double[LENGTH];
    for (double timeS : timesS) {
      double first = WhitenedAxis.PAD + (timeS - epoch.startS()) * MotionEpoch.RATE_HZ - BEFORE;
      for (int k = 0; k < LENGTH; k++) mean[k] += Sinc.at(x, first + k) / timesS.length;
    }
    return new Trace(mean, MotionEpoch.RATE_HZ, -BEFORE / MotionEpoch.RATE_HZ);
  }
}

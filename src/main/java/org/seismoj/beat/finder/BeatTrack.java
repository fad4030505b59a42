package org.seismoj.beat.finder;

import java.util.Arrays;
import org.seismoj.signal.Peaks;
import org.seismoj.stats.Quantiles;

/**
 * The beats followed through an epoch.
 *
 * @param likeness what the {@link MatchedFilter} gave at every tick
 */
record BeatTrack(MotionEpoch epoch, int[] ticks, double[] likeness) {
  /** Fewer beats make no template. */
  static final int FEWEST = 4;

  /**
   * The best path through noise reaches a likeness of 2 to 3.5: the more, the less steady it is. So
   * a heart must show from {@code FAINT}, if its intervals change by only {@code STEADY}, up to
   * {@code CLEAR}, rising by {@code PER_LOG_CHANGE}.
   */
  private static final double FAINT = 2;

  private static final double STEADY = 0.016;
  private static final double PER_LOG_CHANGE = 0.65;
  private static final double CLEAR = 3.6;

  /** A few places can be alike by chance: this, over their number, is asked in addition. */
  private static final double CHANCE = 9;

  /**
   * The long intervals (85th percentile) are about twice the short ones (15th) in fibrillation or
   * with many ectopic beats, and four times or more between random knocks.
   */
  private static final double RANDOM = 3;

  /** A plain track has this likeness, no beat under a share of it, and no interval this far off. */
  private static final double PLAIN = 4;

  private static final double ALIKE = 0.5;
  private static final double UNEVEN = 0.25;

  private static final int NOISE_STEP = 7;
  private static final double WITHIN_ONE_SD = 0.68;

  double typical() {
    return BeatPlaces.median(likeness, ticks);
  }

  /** The likeness's standard deviation between the beats, from a sample of the visible places. */
  double noise() {
    double[] sizes = new double[likeness.length / NOISE_STEP];
    Arrays.setAll(
        sizes,
        i -> likeness[NOISE_STEP * i] == 0 ? Double.NaN : Math.abs(likeness[NOISE_STEP * i]));
    return Quantiles.of(sizes, WITHIN_ONE_SD);
  }

  /** About how much time the beats fill. */
  double coveredS() {
    return ticks.length * BeatPlaces.medianInterval(ticks) * MotionEpoch.TICK_S;
  }

  /** Whether the beats are more alike, or more regular, than chance makes them. */
  boolean isClear() {
    double asked = FAINT + PER_LOG_CHANGE * Math.log(Math.max(1, change() / STEADY));
    return typical() >= Math.min(CLEAR, asked) + CHANCE / ticks.length;
  }

  /** Whether they are clear, and come as a heart's do. */
  boolean isHeart() {
    double[] logs = BeatPlaces.logIntervals(ticks);
    return isClear() && Quantiles.of(logs, 0.85) - Quantiles.of(logs, 0.15) < Math.log(RANDOM);
  }

  /** Whether it leaves nothing to decide: alike, steady beats from one end to the other. */
  boolean isPlain() {
    double interval = BeatPlaces.medianInterval(ticks);
    double typical = typical();

    int before = 0;
    for (int tick : ticks) {
      double off = (tick - before) / interval - 1;
      boolean steady = off <= UNEVEN && (before == 0 || off >= -UNEVEN);
      if (!steady || likeness[tick] < ALIKE * typical) return false;
      before = tick;
    }
    return typical >= PLAIN && epoch.ticks() - before < (1 + UNEVEN) * interval;
  }

  /** The time of a beat, finer than a tick. */
  double timeS(int tick) {
    return epoch.timeAt(Peaks.refined(likeness, tick));
  }

  /** The median change of an interval, as a share, from the one before. */
  private double change() {
    double[] logs = BeatPlaces.logIntervals(ticks);
    double[] changes = new double[Math.max(0, logs.length - 1)];
    Arrays.setAll(changes, i -> Math.abs(logs[i + 1] - logs[i]));
    return Quantiles.median(changes);
  }
}

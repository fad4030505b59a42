package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.seismoj.signal.Peaks;
import org.seismoj.stats.Quantiles;

/**
 * Tells diastolic complexes that have passed for beats. Such an echo matches the template poorly;
 * and unlike a weak ectopic beat, it follows every beat, at the same delay.
 */
final class DiastolicEchoes {
  /** With this share of intervals shorter than a systole, the template may be half echo. */
  private static final double CROWDED = 0.1;

  /** True beats match one another at about 1; an echo matches them at 0.3 to 0.5. */
  private static final double POOR = 0.7;

  /** Two tracks mean the same complex if they place it within so many ticks. */
  private static final int SAME = 16;

  /** Systole's length varies by so many ticks. */
  private static final int JITTER = 10;

  /** All but this share of the beats must have the follower; in bigeminy half have none. */
  private static final double UBIQUITY = 0.3;

  private DiastolicEchoes() {}

  /** Whether so many beats follow closely on another that every second one may be an echo. */
  static boolean mayFill(BeatTrack track) {
    int[] ticks = track.ticks();
    long close =
        IntStream.range(1, ticks.length)
            .filter(i -> ticks[i] - ticks[i - 1] < SystoleLocator.LONGEST)
            .count();
    return close > CROWDED * ticks.length;
  }

  /** Whether those of {@code ticks} that a sparser track lacks are the echoes of its beats. */
  static boolean areLeftOut(BeatTrack sparse, int[] ticks) {
    double[] likeness = sparse.likeness();
    int[] kept = sparse.ticks();
    double leftOut =
        Quantiles.median(
            Arrays.stream(ticks)
                .filter(t -> Arrays.stream(kept).allMatch(k -> Math.abs(k - t) > 2 * SAME))
                .mapToDouble(t -> highest(likeness, t - SAME, t + SAME))
                .toArray());
    return leftOut < POOR * sparse.typical()
        && Quantiles.of(followers(sparse, 2 * SAME, SystoleLocator.LONGEST), UBIQUITY)
            > POOR * leftOut;
  }

  /** The track without the odd echo, such as an irregular rhythm lets into its pauses. */
  static BeatTrack withoutStrays(BeatTrack track) {
    int[] ticks = track.ticks();
    double early = Math.min(SystoleLocator.LONGEST, POOR * BeatPlaces.medianInterval(ticks));
    double poor = POOR * track.typical();
    IntPredicate isEcho =
        i -> {
          int delay = ticks[i] - ticks[i - 1];
          double height = track.likeness()[ticks[i]];
          return delay < early
              && height < poor
              && Quantiles.of(followers(track, delay - JITTER, delay + JITTER), UBIQUITY)
                  > POOR * height;
        };
    int[] kept =
        IntStream.range(0, ticks.length)
            .filter(i -> i == 0 || !isEcho.test(i))
            .map(i -> ticks[i])
            .toArray();
    return new BeatTrack(track.epoch(), kept, track.likeness());
  }

  /** For each beat, the best match from one delay to another after it. */
  private static double[] followers(BeatTrack track, int from, int to) {
    return Arrays.stream(track.ticks())
        .mapToDouble(t -> highest(track.likeness(), t + from, t + to))
        .toArray();
  }

  private static double highest(double[] x, int from, int to) {
    int top = Peaks.highest(x, from, to + 1);
    return top < 0 ? Double.NaN : x[top];
  }
}

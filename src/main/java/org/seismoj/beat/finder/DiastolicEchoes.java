package org.seismoj.beat.finder;

import java.util.Arrays;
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
  private static final int JITTER = 5;

  /** All but this share of the beats must have the follower; in bigeminy half have none. */
  private static final double UBIQUITY = 0.3;

  private DiastolicEchoes() {}

  /** Whether so many beats follow closely on another that every second one may be an echo. */
  static boolean mayFill(BeatTrack track) {
    int[] ticks = track.ticks();
    long close =
        IntStream.range(1, ticks.length)
            .filter(i -> ticks[i] - ticks[i - 1] < FirstSound.LONGEST_SYSTOLE)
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
        && IntStream.range(2 * SAME, FirstSound.LONGEST_SYSTOLE)
            .anyMatch(delay -> follower(sparse, delay) > POOR * leftOut);
  }

  /** The likeness less what follows most beats at the same delay, which leaves no echo in it. */
  static double[] cancelled(BeatTrack track) {
    double[] likeness = track.likeness().clone();
    int[] ticks = track.ticks();
    double latest = Math.min(FirstSound.LONGEST_SYSTOLE, POOR * BeatPlaces.medianInterval(ticks));
    for (int delay = RhythmSearch.SHORTEST; delay < latest; delay++) {
      double echo = Math.max(0, follower(track, delay));
      for (int tick : ticks) {
        if (tick + delay < likeness.length) likeness[tick + delay] -= echo;
      }
    }
    return likeness;
  }

  /** The match that most beats have at a delay after them. */
  private static double follower(BeatTrack track, int delay) {
    double[] matches = new double[track.ticks().length];
    for (int i = 0; i < matches.length; i++) {
      int place = track.ticks()[i] + delay;
      matches[i] = highest(track.likeness(), place - JITTER, place + JITTER);
    }
    return Quantiles.of(matches, UBIQUITY);
  }

  private static double highest(double[] x, int from, int to) {
    int top = Peaks.highest(x, from, to + 1);
    return top < 0 ? Double.NaN : x[top];
  }
}

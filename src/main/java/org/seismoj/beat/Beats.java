package org.seismoj.beat;

import java.util.Arrays;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.stats.Quantiles;

/**
 * A recording's beats.
 *
 * @param timesS each one's anchor, rising: R, or without an ECG the systolic complex
 * @param excluded whether it lies in a range that the user has excluded
 * @param intervalsMs the time since the beat before; NaN over a gap, an exclusion or a missed beat
 */
public record Beats(double[] timesS, boolean fromEcg, boolean[] excluded, double[] intervalsMs) {
  /** No interval is believed beyond this: 20 bpm. */
  private static final double LONGEST_MS = 3000;

  /** An interval is judged among so many on each side. */
  private static final int NEIGHBOURS = 8;

  /** A missed beat doubles an interval; breathing does not stretch one by this ratio. */
  private static final double STRETCHED = 1.55;

  /** In an irregular rhythm, an interval must also be a far outlier: Tukey's outer fence. */
  private static final double OUTLIER_IQRS = 3;

  /** A premature beat and its pause last two usual intervals; with a missed beat, nearer three. */
  private static final double COMPENSATED = 2.25;

  /**
   * Takes the intervals of beats. One that is far longer than those around it counts as holding a
   * missed beat, unless it is the pause after a premature beat. From times alone, a blocked beat
   * cannot be told from a missed one.
   */
  public static Beats of(double[] timesS, boolean fromEcg, TimeRanges gaps, TimeRanges exclusions) {
    boolean[] excluded = new boolean[timesS.length];
    double[] intervalsMs = new double[timesS.length];
    for (int i = 0; i < timesS.length; i++) {
      excluded[i] = exclusions.contains(timesS[i]);
      boolean whole =
          i > 0
              && 1000 * (timesS[i] - timesS[i - 1]) <= LONGEST_MS
              && !gaps.overlaps(timesS[i - 1], timesS[i])
              && !exclusions.overlaps(timesS[i - 1], timesS[i]);
      intervalsMs[i] = whole ? 1000 * (timesS[i] - timesS[i - 1]) : Double.NaN;
    }
    return new Beats(timesS, fromEcg, excluded, withoutMissedBeats(intervalsMs));
  }

  public int count() {
    return timesS.length;
  }

  /** The indices of the beats that are not excluded. */
  public int[] included() {
    return includedAmong(0, count());
  }

  /** Those of them from {@code fromS} up to {@code toS}. */
  public int[] includedBetween(double fromS, double toS) {
    return includedAmong(Sorted.firstFrom(timesS, fromS), Sorted.firstFrom(timesS, toS));
  }

  private int[] includedAmong(int from, int to) {
    int[] included = new int[Math.max(0, to - from)];
    int count = 0;
    for (int i = from; i < to; i++) {
      if (!excluded[i]) included[count++] = i;
    }
    return Arrays.copyOf(included, count);
  }

  private static double[] withoutMissedBeats(double[] intervalsMs) {
    double[] kept = intervalsMs.clone();
    double[] around = new double[2 * NEIGHBOURS];
    for (int i = 1; i < kept.length; i++) {
      int count = 0;
      boolean suspect = false;
      for (int j = Math.max(0, i - NEIGHBOURS); j <= i + NEIGHBOURS && j < kept.length; j++) {
        if (j == i || Double.isNaN(intervalsMs[j])) continue;
        around[count++] = intervalsMs[j];
        suspect |= intervalsMs[i] > STRETCHED * intervalsMs[j];
      }
      if (suspect && hidesBeat(intervalsMs[i], intervalsMs[i - 1], around, count)) {
        kept[i] = Double.NaN;
      }
    }
    return kept;
  }

  private static boolean hidesBeat(double intervalMs, double beforeMs, double[] around, int count) {
    double lower = Quantiles.inPlace(around, count, 0.25);
    double upper = Quantiles.inPlace(around, count, 0.75);
    boolean compensatory = beforeMs + intervalMs < COMPENSATED * upper;
    return !compensatory
        && intervalMs > STRETCHED * upper
        && intervalMs > upper + OUTLIER_IQRS * (upper - lower);
  }
}

package org.seismoj.scg;

import java.util.stream.IntStream;
import org.seismoj.signal.TimeRanges;

/**
 * A recording's beats.
 *
 * @param timesS each one's anchor, rising: R, or without an ECG the systolic complex
 * @param excluded whether it lies in a range that the user has excluded
 * @param intervalsMs the time since the beat before; NaN over a gap, an exclusion or a missed beat
 */
public record Beats(double[] timesS, boolean fromEcg, boolean[] excluded, double[] intervalsMs) {
  public static Beats of(double[] timesS, boolean fromEcg, TimeRanges gaps, TimeRanges exclusions) {
    boolean[] excluded = new boolean[timesS.length];
    double[] intervalsMs = new double[timesS.length];
    for (int i = 0; i < timesS.length; i++) {
      excluded[i] = exclusions.contains(timesS[i]);
      boolean whole =
          i > 0
              && !gaps.overlaps(timesS[i - 1], timesS[i])
              && !exclusions.overlaps(timesS[i - 1], timesS[i]);
      intervalsMs[i] = whole ? 1000 * (timesS[i] - timesS[i - 1]) : Double.NaN;
    }
    return new Beats(timesS, fromEcg, excluded, intervalsMs);
  }

  public int count() {
    return timesS.length;
  }

  /** The indices of the beats that are not excluded. */
  public int[] included() {
    return IntStream.range(0, count()).filter(i -> !excluded[i]).toArray();
  }
}

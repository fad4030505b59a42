package org.seismoj.io.table.time;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.stats.Quantiles;

/**
 * A radio sends samples in packets, and each packet gets one stamp, somewhat early or late. Some
 * programs write only that stamp. Others count on from it, so that packets overlap or stand apart
 * in time although no sample is repeated or lost.
 */
public final class PacketStamps {
  /** A clock that goes back by more was set. */
  static final double MOST_OVERLAP_S = 1;

  /** Fewer steps back are faults, and no habit. */
  private static final int LEAST_OVERLAPS = 3;

  /** How many rows an overlap may span. */
  private static final int MOST_ROWS = 4096;

  private PacketStamps() {}

  /**
   * The longest step by which packets overlap; 0 if the stamps that go back are rather those of
   * repeated rows, or of late rows that left a hole.
   */
  static double overlapS(Stamps stamps, double periodS, List<NumberColumn> values) {
    long back = 0;
    long overlaps = 0;
    double longestS = 0;
    long last = 0;
    for (long i = 1; i + 1 < stamps.count() && back < Stamps.SAMPLE; i++) {
      double step = stamps.stepTo(i);
      if (step >= 0 || step < -MOST_OVERLAP_S) continue;
      back++;
      // A clock that starts again with each packet gets nowhere.
      boolean advances = stamps.timeS(i) - stamps.timeS(last) > (i - last) * periodS / 4;
      last = i;
      if (!advances || !isOverlap(stamps, i, periodS, values)) continue;
      overlaps++;
      longestS = Math.max(longestS, periodS - step);
    }
    return overlaps >= LEAST_OVERLAPS && 2 * overlaps > back ? longestS : 0;
  }

  private static boolean isOverlap(
      Stamps stamps, long i, double periodS, List<NumberColumn> values) {
    if (Math.abs(stamps.stepTo(i + 1) - periodS) > periodS / 2) return false;
    long twin = i - 1;
    for (; twin > 0 && stamps.timeS(twin) > stamps.timeS(i) + periodS / 2; twin--) {
      if (stamps.stepTo(twin) > 1.5 * periodS || i - twin > MOST_ROWS) return false;
    }
    return !stamps.haveSame(values, twin, i) || !stamps.haveSame(values, twin + 1, i + 1);
  }

  /**
   * Times the rows that have values but no stamp, from the stamps around them.
   *
   * @param rows those with values, in order; NaN is the time of one without a stamp
   */
  public static Stamps filledIn(Stamps rows, ColumnStore store) {
    Stamps stamped =
        Stamps.ofRows(rows.count(), rows::timeS).where(i -> !Double.isNaN(rows.timeS(i)), store);
    if (stamped.count() < 2) return rows.picked(stamped.count(), stamped::row);
    double[] steps = stamped.sampledSteps();
    double[] spans = Stamps.ofRows(stamped.count(), i -> (double) stamped.row(i)).sampledSteps();
    double stepS = Quantiles.median(MathArrays.ebeDivide(steps, spans));
    double[] offS = new double[steps.length];
    Arrays.setAll(offS, k -> Math.abs(steps[k] - spans[k] * stepS));
    double jitterS = Quantiles.of(offS, 0.9);
    double breakS = 1.5 * stepS + 3 * jitterS;
    // Where most rows have a stamp, one without before or after all of them is a title or a total.
    boolean packets = 2 * stamped.count() <= rows.count() + 1 && stepS > 0;
    long from = packets ? 0 : stamped.row(0);
    long to = packets ? rows.count() : stamped.row(stamped.count() - 1) + 1;
    var times = new NumberColumn.Builder(store, true);
    long last = 0;
    for (long i = from; i < to; i++) {
      if (last + 1 < stamped.count() && stamped.row(last + 1) <= i) last++;
      double slope =
          packets || last + 1 == stamped.count()
              ? stepS
              : stamped.stepTo(last + 1) / (stamped.row(last + 1) - stamped.row(last));
      times.add(stamped.timeS(last) + (i - stamped.row(last)) * Math.min(slope, breakS));
    }
    return new Stamps(to - from, times.build()::get, i -> rows.row(from + i), packets ? breakS : 0);
  }
}

package org.seismoj.io.table.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.NumberColumn;

/**
 * Some rows of a table in some order, each with its time in seconds.
 *
 * @param packetS for {@link PacketStamps}, the longest step, either way, that is no gap; else 0
 */
public record Stamps(
    long count, LongToDoubleFunction times, LongUnaryOperator rows, double packetS) {
  /** How many stamps are looked at to learn how a clock ticks. */
  public static final int SAMPLE = 1 << 14;

  private static final LongUnaryOperator SAME = LongUnaryOperator.identity();

  Stamps(long count, LongToDoubleFunction times, LongUnaryOperator rows) {
    this(count, times, rows, 0);
  }

  /** The first {@code count} rows, as they stand. */
  public static Stamps ofRows(long count, LongToDoubleFunction times) {
    return new Stamps(count, times, SAME);
  }

  public double timeS(long index) {
    return times.applyAsDouble(index);
  }

  double stepTo(long index) {
    return timeS(index) - timeS(index - 1);
  }

  double spanS() {
    return timeS(count - 1) - timeS(0);
  }

  public long row(long index) {
    return rows.applyAsLong(index);
  }

  /** Whether the rows of two stamps hold the same values. */
  boolean haveSame(List<NumberColumn> values, long index, long other) {
    for (NumberColumn column : values) {
      if (Double.compare(column.get(row(index)), column.get(row(other))) != 0) return false;
    }
    return true;
  }

  /** Whether index and row are the same, so that columns can be used as they are. */
  boolean isFirstRows() {
    return rows.equals(SAME);
  }

  /** The stamps whose index passes {@code keep}, which is asked once for each, in order. */
  public Stamps where(LongPredicate keep, ColumnStore store) {
    long kept = 0;
    while (kept < count && keep.test(kept)) kept++;
    long next = kept + 1;
    while (next < count && !keep.test(next)) next++;
    if (next >= count) return new Stamps(kept, times, rows);
    var indices = new NumberColumn.Builder(store, true);
    for (long i = 0; i < kept; i++) indices.add((double) i);
    for (long i = next; i < count; i++) {
      if (i == next || keep.test(i)) indices.add((double) i);
    }
    NumberColumn chosen = indices.build();
    return picked(chosen.length(), i -> (long) chosen.get(i));
  }

  /** {@code newCount} stamps, each the one at the index that {@code pick} gives. */
  Stamps picked(long newCount, LongUnaryOperator pick) {
    return new Stamps(newCount, i -> timeS(pick.applyAsLong(i)), i -> row(pick.applyAsLong(i)));
  }

  /**
   * Steps between the first stamps and between the last, which have fewer decimals in some files.
   */
  double[] sampledSteps() {
    int steps = (int) Math.min(SAMPLE, count - 1);
    return IntStream.range(0, steps).mapToDouble(i -> stepTo(sampledIndex(i) + 1)).toArray();
  }

  /** The index of the stamp before one of the {@link #sampledSteps}. */
  long sampledIndex(int step) {
    return step < SAMPLE / 2 ? step : step + Math.max(0, count - 1 - SAMPLE);
  }

  /** The differences between successive values. */
  static double[] steps(double[] x) {
    return IntStream.range(1, x.length).mapToDouble(i -> x[i] - x[i - 1]).toArray();
  }

  /** The steps that go forward. */
  static double[] forward(double[] steps) {
    return Arrays.stream(steps).filter(step -> step > 0).toArray();
  }
}

package org.seismoj.io.table.time;

import java.util.stream.LongStream;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.NumberColumn;

/**
 * When an evenly sampling sensor took each sample: its stamps without their rounding and jitter,
 * but with its clock's drift and its gaps. Between two breaks, time is a broken line through the
 * stamps' means over blocks.
 */
final class SampleTimes {
  /** A block spans a second at least, and so many of the longest ordinary steps. */
  private static final int BLOCK_BREAKS = 16;

  /** A radio may be late for many packets in a row. */
  private static final double PACKET_BLOCK_S = 60;

  /** Time that strays no more than this from a straight line is taken as even. */
  private static final double STRAIGHT_S = 0.0005;

  private static final int FIRST_STAMPS = 100;

  private final Stamps stamps;
  private final double breakS;
  private final double stepS;

  /** Whether the clock ticks more slowly than rows come from the start, and is not just rounded. */
  private final boolean ticks;

  private final NumberColumn.Builder newIndices;
  private final NumberColumn.Builder newTimes;
  private final NumberColumn indices;
  private final NumberColumn times;
  private double lastIndex = -1;
  private double lastS = Double.NEGATIVE_INFINITY;
  private double spannedS;
  private long runs;

  private record Knot(double index, double atS) {
    double at(double otherIndex, double slope) {
      return atS + (otherIndex - index) * slope;
    }

    double slopeTo(Knot other) {
      return (other.atS - atS) / (other.index - index);
    }
  }

  /** Fits ordered stamps, whose step {@link #meanStepS} has measured. */
  SampleTimes(Stamps stamps, double breakS, double stepS, ColumnStore store) {
    this.stamps = stamps;
    this.breakS = breakS;
    this.stepS = stepS;
    long first = Math.min(stamps.count(), FIRST_STAMPS);
    ticks =
        2 * LongStream.range(1, first).filter(i -> stamps.timeS(i) == stamps.timeS(i - 1)).count()
            > first;
    newIndices = new NumberColumn.Builder(store, true);
    newTimes = new NumberColumn.Builder(store, true);
    long from = 0;
    double before = stamps.timeS(0);
    for (long i = 1; i <= stamps.count(); i++) {
      double atS = i < stamps.count() ? stamps.timeS(i) : Double.POSITIVE_INFINITY;
      if (atS - before > breakS) {
        fitRun(from, i);
        from = i;
      }
      before = atS;
    }
    indices = newIndices.build();
    times = newTimes.build();
  }

  /**
   * The mean time between rows, outside breaks; NaN if it cannot be told. Where rows share stamps,
   * only whole ticks count, as the first and the last are partly filled.
   */
  static double meanStepS(Stamps stamps, double breakS) {
    double spanS = 0;
    long rows = 0;
    long tick = stamps.timeS(1) > stamps.timeS(0) ? 0 : -1;
    double before = stamps.timeS(0);
    for (long i = 1; i < stamps.count(); i++) {
      double step = stamps.timeS(i) - before;
      if (step == 0) continue;
      if (tick >= 0 && step <= breakS) {
        spanS += step;
        rows += i - tick;
      }
      boolean partly =
          step > breakS && i + 1 < stamps.count() && stamps.timeS(i + 1) == stamps.timeS(i);
      tick = partly ? -1 : i;
      before = stamps.timeS(i);
    }
    return spanS / rows;
  }

  double startS() {
    return times.get(0);
  }

  /** The mean step of the fitted times, which is finer than that of the stamps. */
  double stepS() {
    return spannedS / (stamps.count() - runs);
  }

  /** Whether the samples need no moving to lie on an even grid. */
  boolean isStraight() {
    if (runs > 1) return false;
    double slackS = Math.max(STRAIGHT_S, breakS / 50);
    for (long k = 0; k < times.length(); k++) {
      if (Math.abs(times.get(k) - startS() - indices.get(k) * stepS()) > slackS) return false;
    }
    return true;
  }

  /** The same rows, with the fitted times. */
  Stamps fitted(ColumnStore store) {
    var all = new NumberColumn.Builder(store, true);
    all.add(startS());
    for (long k = 1; k < times.length(); k++) {
      var left = new Knot(indices.get(k - 1), times.get(k - 1));
      var right = new Knot(indices.get(k), times.get(k));
      for (long i = all.length(); i <= right.index(); i++) {
        all.add(left.at((double) i, left.slopeTo(right)));
      }
    }
    return new Stamps(stamps.count(), all.build()::get, stamps.rows());
  }

  private void fitRun(long from, long to) {
    double leastS = stamps.packetS() > 0 ? PACKET_BLOCK_S : 1;
    long blockRows = (long) Math.ceil(Math.max(leastS, BLOCK_BREAKS * breakS) / stepS);
    long count = to - from;
    long blocks = count < Math.max(2, blockRows) ? 1 : Math.max(2, count / blockRows);
    Knot knot = mean(from, from + count / blocks, from);
    Knot next = blocks == 1 ? knot : mean(from + count / blocks, from + 2 * count / blocks, from);
    double slope = blocks == 1 ? stepS : knot.slopeTo(next);
    add((double) from, knot.at((double) from, slope));
    double startS = lastS;
    for (long block = 2; block < blocks; block++) {
      knot = next;
      add(knot.index(), knot.atS());
      next = mean(from + block * count / blocks, from + (block + 1) * count / blocks, from);
      slope = knot.slopeTo(next);
    }
    add(to - 1.0, next.at(to - 1.0, slope));
    spannedS += lastS - startS;
    runs++;
  }

  /** Of the rows of one tick, only the first was taken at its time; at a run's start, none. */
  private Knot mean(long from, long to, long runStart) {
    double origin = stamps.timeS(from);
    boolean partly = from == runStart && to > from + 1 && stamps.timeS(from + 1) == origin;
    double before = from > runStart ? stamps.timeS(from - 1) : partly ? origin : Double.NaN;
    double indexSum = 0;
    double timeSum = 0;
    long count = 0;
    for (long i = from; i < to; i++) {
      double atS = stamps.timeS(i);
      if (!ticks || atS != before) {
        indexSum += (double) (i - from);
        timeSum += atS - origin;
        count++;
      }
      before = atS;
    }
    return count == 0
        ? new Knot((double) from, origin)
        : new Knot(from + indexSum / count, origin + timeSum / count);
  }

  /** Adds a knot, and keeps time moving where the fits of two runs overlap. */
  private void add(double index, double atS) {
    if (index <= lastIndex) return;
    lastS = Math.max(atS, lastS + (index - lastIndex) * stepS / 8);
    lastIndex = index;
    newIndices.add(index);
    newTimes.add(lastS);
  }
}

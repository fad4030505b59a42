package org.seismoj.io.table.time;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.signal.Sorted;

/** Stamps sorted by time, kept as stretches so that a long table with a few faults needs little. */
final class PlacedRows {
  private final Stamps stamps;
  private final TreeMap<Double, Stretch> byStart = new TreeMap<>();
  private double lastS;

  /** The stamps from {@code from} up to {@code to}, all {@code shiftS} later than they say. */
  private static final class Stretch {
    private final long from;
    private final double shiftS;
    private long to;

    Stretch(long from, long to, double shiftS) {
      this.from = from;
      this.to = to;
      this.shiftS = shiftS;
    }
  }

  /** Starts with the first {@code count} stamps, which are in order. */
  PlacedRows(Stamps stamps, long count) {
    this.stamps = stamps;
    byStart.put(stamps.timeS(0), new Stretch(0, count, 0));
    lastS = stamps.timeS(count - 1);
  }

  double firstS() {
    return byStart.firstKey();
  }

  double lastS() {
    return lastS;
  }

  int stretches() {
    return byStart.size();
  }

  /**
   * Whether the next stamp would carry on the last stretch at the same time, as coarse stamps do.
   */
  boolean continues(long index, double shiftS) {
    Stretch last = byStart.lastEntry().getValue();
    return last.to == index && last.shiftS == shiftS && timeS(last, index) >= lastS;
  }

  /** Places a stamp that {@link #continues} the last, or whose time no other has. */
  void add(long index, double shiftS) {
    double timeS = stamps.timeS(index) + shiftS;
    Stretch before = stretchAt(timeS);
    if (before != null && timeS < lastS) {
      long cut = floor(before, timeS) + 1;
      if (cut < before.to) {
        byStart.put(timeS(before, cut), new Stretch(cut, before.to, before.shiftS));
      }
      before.to = cut;
    }
    if (before != null && before.to == index && before.shiftS == shiftS) before.to++;
    else byStart.put(timeS, new Stretch(index, index + 1, shiftS));
    lastS = Math.max(lastS, timeS);
  }

  /** Whether a time lies where a row is missing, given the usual step. */
  boolean hasRoomAt(double timeS, double stepS) {
    Stretch stretch = stretchAt(timeS);
    Double nextStart = byStart.higherKey(timeS);
    double before = Double.NEGATIVE_INFINITY;
    double after = nextStart == null ? Double.POSITIVE_INFINITY : nextStart;
    if (stretch != null) {
      long index = floor(stretch, timeS);
      before = timeS(stretch, index);
      if (index + 1 < stretch.to) after = timeS(stretch, index + 1);
    }
    return after - before > 1.4 * stepS && Math.min(timeS - before, after - timeS) > stepS / 4;
  }

  /** The index of the placed stamp that has just this time, or −1. */
  long indexAt(double timeS) {
    Stretch stretch = stretchAt(timeS);
    if (stretch == null) return -1;
    long index = floor(stretch, timeS);
    return timeS(stretch, index) == timeS ? index : -1;
  }

  Stamps stamps(ColumnStore store) {
    var times = new NumberColumn.Builder(store, true);
    var rows = new NumberColumn.Builder(store, true);
    for (Stretch stretch : byStart.values()) {
      for (long i = stretch.from; i < stretch.to; i++) {
        times.add(timeS(stretch, i));
        rows.add((double) stamps.row(i));
      }
    }
    NumberColumn row = rows.build();
    return new Stamps(row.length(), times.build()::get, i -> (long) row.get(i));
  }

  private @Nullable Stretch stretchAt(double timeS) {
    Map.Entry<Double, Stretch> entry = byStart.floorEntry(timeS);
    return entry == null ? null : entry.getValue();
  }

  /** The last index of a stretch whose time is not after {@code timeS}. */
  private long floor(Stretch stretch, double timeS) {
    if (timeS(stretch, stretch.to - 1) <= timeS) return stretch.to - 1;
    long first = stretch.from;
    return first
        + Sorted.firstThat(stretch.to - first - 1, i -> timeS(stretch, first + i + 1) > timeS);
  }

  private double timeS(Stretch stretch, long index) {
    return stamps.timeS(index) + stretch.shiftS;
  }
}

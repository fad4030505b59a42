package org.seismoj.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.seismoj.signal.Signal;

/** A sequence of numbers of any length, kept in chunks by a {@link Store}. */
final class Column {
  private static final int SHIFT = 12;
  private static final int CHUNK = 1 << SHIFT;

  private final Store.Chunk[] chunks;
  private final long length;

  private Column(Store.Chunk[] chunks, long length) {
    this.chunks = chunks;
    this.length = length;
  }

  long length() {
    return length;
  }

  double get(long index) {
    return chunks[(int) (index >> SHIFT)].get((int) (index & (CHUNK - 1)));
  }

  void copy(long from, double[] into, int offset, int count) {
    int done = 0;
    while (done < count) {
      int first = (int) ((from + done) & (CHUNK - 1));
      int part = Math.min(count - done, CHUNK - first);
      chunks[(int) ((from + done) >> SHIFT)].copy(first, into, offset + done, part);
      done += part;
    }
  }

  /** The first {@code count} values, as a column. */
  Column first(long count) {
    return new Column(chunks, count);
  }

  Signal asSignal(double rateHz, double startS) {
    return new Even(this, rateHz, startS);
  }

  private record Even(Column column, double rateHz, double startS) implements Signal {
    @Override
    public long length() {
      return column.length;
    }

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      column.copy(from, into, offset, count);
    }
  }

  /** Collects a column's values in order. */
  static final class Builder {
    private final Store store;
    private final boolean exact;
    private final List<Store.Chunk> chunks = new ArrayList<>();
    private final double[] tail = new double[CHUNK];
    private int filled;

    /** Times and row numbers must be {@code exact}; for samples, 7 digits do. */
    Builder(Store store, boolean exact) {
      this.store = store;
      this.exact = exact;
    }

    void add(double value) {
      tail[filled++] = value;
      if (filled == CHUNK) flush();
    }

    void addAll(double[] values, int count) {
      int done = 0;
      while (done < count) {
        int part = Math.min(count - done, CHUNK - filled);
        System.arraycopy(values, done, tail, filled, part);
        filled += part;
        done += part;
        if (filled == CHUNK) flush();
      }
    }

    void addMissing(long count) {
      long left = count;
      for (; left > 0 && filled > 0; left--) add(Double.NaN);
      chunks.addAll(Collections.nCopies((int) (left >> SHIFT), new Store.Constant(Double.NaN)));
      for (left &= CHUNK - 1; left > 0; left--) add(Double.NaN);
    }

    long length() {
      return ((long) chunks.size() << SHIFT) + filled;
    }

    /** Ends the column; nothing may be added afterwards. */
    Column build() {
      long length = length();
      if (filled > 0) flush();
      return new Column(chunks.toArray(Store.Chunk[]::new), length);
    }

    private void flush() {
      chunks.add(store.keep(tail, filled, exact));
      filled = 0;
    }
  }
}

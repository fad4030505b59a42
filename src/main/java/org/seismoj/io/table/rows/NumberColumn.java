package org.seismoj.io.table.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.seismoj.signal.Signal;

/** A sequence of numbers of any length, kept in chunks by a {@link ColumnStore}. */
public final class NumberColumn {
  private static final int SHIFT = 12;
  private static final int CHUNK = 1 << SHIFT;
  private static final ColumnStore.Chunk GAP = new ColumnStore.Constant(Double.NaN);

  private final ColumnStore.Chunk[] chunks;
  private final long length;

  private NumberColumn(ColumnStore.Chunk[] chunks, long length) {
    this.chunks = chunks;
    this.length = length;
  }

  public long length() {
    return length;
  }

  public double get(long index) {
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
  public NumberColumn first(long count) {
    return new NumberColumn(chunks, count);
  }

  public Signal asSignal(double rateHz, double startS) {
    return new Even(this, rateHz, startS);
  }

  private record Even(NumberColumn column, double rateHz, double startS) implements Signal {
    @Override
    public long length() {
      return column.length;
    }

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      column.copy(from, into, offset, count);
    }

    @Override
    public boolean isKnownEmpty(long from, long count) {
      long last = (Math.min(column.length, from + count) - 1) >> SHIFT;
      for (long chunk = Math.max(0, from) >> SHIFT; chunk <= last; chunk++) {
        if (!GAP.equals(column.chunks[(int) chunk])) return false;
      }
      return true;
    }
  }

  /** Collects a column's values in order. */
  public static final class Builder {
    private final ColumnStore store;
    private final boolean exact;
    private final List<ColumnStore.Chunk> chunks = new ArrayList<>();
    private final double[] tail = new double[CHUNK];
    private int filled;

    /** Times and row numbers must be {@code exact}; for samples, 7 digits do. */
    public Builder(ColumnStore store, boolean exact) {
      this.store = store;
      this.exact = exact;
    }

    public void add(double value) {
      tail[filled++] = value;
      if (filled == CHUNK) flush();
    }

    public void addAll(double[] values, int count) {
      int done = 0;
      while (done < count) {
        int part = Math.min(count - done, CHUNK - filled);
        System.arraycopy(values, done, tail, filled, part);
        filled += part;
        done += part;
        if (filled == CHUNK) flush();
      }
    }

    public void addMissing(long count) {
      long left = count;
      for (; left > 0 && filled > 0; left--) add(Double.NaN);
      chunks.addAll(Collections.nCopies((int) (left >> SHIFT), GAP));
      for (left &= CHUNK - 1; left > 0; left--) add(Double.NaN);
    }

    public long length() {
      return ((long) chunks.size() << SHIFT) + filled;
    }

    /** Ends the column; nothing may be added afterwards. */
    public NumberColumn build() {
      long length = length();
      if (filled > 0) flush();
      return new NumberColumn(chunks.toArray(ColumnStore.Chunk[]::new), length);
    }

    private void flush() {
      chunks.add(store.keep(tail, filled, exact));
      filled = 0;
    }
  }
}

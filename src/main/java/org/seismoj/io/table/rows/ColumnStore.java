package org.seismoj.io.table.rows;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.binary.SampleStorage;
import org.seismoj.recording.Recording;

/**
 * Keeps the chunks of one recording's columns. The first stay in the heap; the rest go to a
 * temporary file that is mapped into memory, and that vanishes with the recording. Once the reader
 * is done, chunks are read only through what {@link #handOver} gave.
 */
public final class ColumnStore implements Closeable {
  private static final long HEAP_BYTES = 32 << 20;
  private static final int PAGE_BYTES = 8 << 20;

  private long heapLeft;
  private final SampleStorage storage = new SampleStorage();
  private @Nullable Page page;

  /** Some values of a column. */
  sealed interface Chunk {
    double get(int index);

    default void copy(int from, double[] into, int offset, int count) {
      for (int i = 0; i < count; i++) into[offset + i] = get(from + i);
    }
  }

  /** One value throughout, as in a gap. */
  record Constant(double value) implements Chunk {
    @Override
    public double get(int index) {
      return value;
    }
  }

  private record InHeap(double[] values) implements Chunk {
    @Override
    public double get(int index) {
      return values[index];
    }

    @Override
    public void copy(int from, double[] into, int offset, int count) {
      System.arraycopy(values, from, into, offset, count);
    }
  }

  private record InFile(Page page, int start, boolean exact) implements Chunk {
    @Override
    public double get(int index) {
      return exact
          ? page.bytes.getDouble(start + Double.BYTES * index)
          : page.bytes.getFloat(start + Float.BYTES * index);
    }
  }

  /** A part of the file: filled in the heap, then written and mapped. */
  private static final class Page {
    private ByteBuffer bytes;

    Page(ByteBuffer bytes) {
      this.bytes = bytes.order(ByteOrder.nativeOrder());
    }
  }

  public ColumnStore() {
    this(HEAP_BYTES);
  }

  public ColumnStore(long heapBytes) {
    heapLeft = heapBytes;
  }

  /** Keeps a copy of values; in the file in single precision, unless they must be {@code exact}. */
  Chunk keep(double[] values, int count, boolean exact) {
    int same = 1;
    while (same < count && Double.compare(values[same], values[0]) == 0) same++;
    if (same >= count) return new Constant(values[0]);
    heapLeft -= (long) Double.BYTES * count;
    if (heapLeft >= 0) return new InHeap(Arrays.copyOf(values, count));
    Page open = pageWithRoom(Double.BYTES * count);
    ByteBuffer bytes = open.bytes;
    int start = bytes.position();
    if (exact) {
      bytes.asDoubleBuffer().put(values, 0, count);
    } else {
      for (int i = 0; i < count; i++) bytes.putFloat(start + Float.BYTES * i, (float) values[i]);
    }
    bytes.position(start + count * (exact ? Double.BYTES : Float.BYTES));
    return new InFile(open, start, exact);
  }

  private Page pageWithRoom(int bytes) {
    if (page == null) {
      page = new Page(ByteBuffer.allocate(PAGE_BYTES));
    } else if (page.bytes.remaining() < bytes) {
      ByteBuffer full = page.bytes;
      page.bytes = written(full.flip()).order(ByteOrder.nativeOrder());
      page = new Page(full.clear());
    }
    return page;
  }

  private ByteBuffer written(ByteBuffer bytes) {
    try {
      return storage.spilled(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The recording, which from now on keeps the chunks. */
  public Recording handOver(Recording recording) {
    return storage.handOver(recording);
  }

  @Override
  public void close() throws IOException {
    storage.close();
  }
}

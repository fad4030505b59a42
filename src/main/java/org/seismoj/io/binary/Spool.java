package org.seismoj.io.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** Keeps what a reader has decoded: a little in the heap, and more in a temporary file. */
public final class Spool {
  private static final int BUFFER_BYTES = 1 << 16;

  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final SampleStorage storage;
  private long spilled;

  /** A storage has one temporary file, so one spool is finished before the next begins. */
  public Spool(SampleStorage storage) {
    this.storage = storage;
  }

  public void add(double value) throws IOException {
    if (buffer.remaining() < Double.BYTES) flush();
    buffer.putDouble(value);
  }

  public void add(byte[] bytes, int from, int count) throws IOException {
    for (int done = 0, part; done < count; done += part) {
      if (!buffer.hasRemaining()) flush();
      part = Math.min(count - done, buffer.remaining());
      buffer.put(bytes, from + done, part);
    }
  }

  /** What was added. */
  public Bytes finish() throws IOException {
    if (spilled == 0 && storage.mayCopy(buffer.position())) {
      return Bytes.of(Arrays.copyOf(buffer.array(), buffer.position()));
    }
    FileChannel file = flush();
    return Bytes.mapped(storage, file, file.position() - spilled, spilled);
  }

  private FileChannel flush() throws IOException {
    spilled += buffer.position();
    FileChannel file = storage.spill(buffer.flip());
    buffer.clear();
    return file;
  }
}

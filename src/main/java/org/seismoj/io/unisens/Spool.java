package org.seismoj.io.unisens;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.SpillFile;

/** Keeps numbers that were read from text. Many go to a temporary file, so the heap stays small. */
final class Spool implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final SpillFile file = new SpillFile();

  void add(double value) throws IOException {
    if (!buffer.hasRemaining()) flush();
    buffer.putDouble(value);
  }

  /** What was added, as frames of {@code width} numbers. They outlast {@link #close}. */
  Frames toFrames(int width) throws IOException {
    Bytes bytes =
        file.isEmpty()
            ? Bytes.of(Arrays.copyOf(buffer.array(), buffer.position()))
            : Bytes.mapped(flush());
    return new Frames(bytes, 0, Coding.DOUBLE, width);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private FileChannel flush() throws IOException {
    FileChannel all = file.append(buffer.flip());
    buffer.clear();
    return all;
  }
}

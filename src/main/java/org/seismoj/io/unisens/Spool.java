package org.seismoj.io.unisens;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Frames;

/** Keeps numbers that were read from text. Many go to a temporary file, so the heap stays small. */
final class Spool implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private @Nullable FileChannel file;

  void add(double value) throws IOException {
    if (!buffer.hasRemaining()) flush();
    buffer.putDouble(value);
  }

  /** What was added, as frames of {@code width} numbers. They outlast {@link #close}. */
  Frames toFrames(int width) throws IOException {
    Bytes bytes =
        file == null
            ? Bytes.of(Arrays.copyOf(buffer.array(), buffer.position()))
            : Bytes.mapped(flush());
    return new Frames(bytes, 0, Coding.DOUBLE, width);
  }

  @Override
  public void close() throws IOException {
    if (file != null) file.close();
  }

  private FileChannel flush() throws IOException {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("seismoj", ".samples"), READ, WRITE, DELETE_ON_CLOSE);
      }
      buffer.flip();
      while (buffer.hasRemaining()) file.write(buffer);
    } catch (IOException e) {
      throw new IOException(
          "needs room in the temporary folder " + System.getProperty("java.io.tmpdir"), e);
    }
    buffer.clear();
    return file;
  }
}

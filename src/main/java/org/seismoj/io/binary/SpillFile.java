package org.seismoj.io.binary;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** A temporary file for samples, made at the first write. What is mapped of it outlasts closing. */
public final class SpillFile implements Closeable {
  private @Nullable FileChannel file;

  public boolean isEmpty() {
    return file == null;
  }

  /** Appends what remains of a buffer, and returns the file, whose position is its end. */
  public FileChannel append(ByteBuffer bytes) throws IOException {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("seismoj", ".samples"), READ, WRITE, DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) file.write(bytes);
      return file;
    } catch (IOException e) {
      throw new IOException(
          "needs room for its samples in the temporary folder "
              + System.getProperty("java.io.tmpdir"),
          e);
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) file.close();
  }
}

package org.seismoj.io.binary;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.recording.FileBacked;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;
import org.seismoj.signal.SignalView;
import org.seismoj.signal.TimeRanges;

/**
 * What one recording keeps outside the heap: mapped files, and a temporary file for decoded
 * samples. A reader fills it, and gives it to the recording with {@link #handOver}; nothing that is
 * mapped may leave the reader another way. The mappings end when that recording is closed, or when
 * nothing refers to them any more.
 */
public final class SampleStorage implements Closeable {

  /**
   * So many bytes of small files and spools are kept in the heap, as Windows locks a mapped file.
   */
  private static final long COPY_BUDGET = 4 << 20;

  private final Mappings mappings = new Mappings();
  private final ReadWriteLock lock = new ReentrantReadWriteLock();

  private @Nullable FileChannel spill;
  private long copied;
  private boolean mapped;
  private boolean released;

  /** Whether so many more bytes may stay in the heap; if so, they are counted. */
  boolean mayCopy(long bytes) {
    if (copied + bytes > COPY_BUDGET) return false;
    copied += bytes;
    return true;
  }

  /** Maps a part of a file, of less than 2 GB; the channel may be closed afterwards. */
  ByteBuffer map(FileChannel file, long from, long length) throws IOException {
    mapped = true;
    return mappings.map(file, from, length);
  }

  /** Moves what remains of a buffer to the temporary file, and maps it from there. */
  public ByteBuffer spilled(ByteBuffer bytes) throws IOException {
    int length = bytes.remaining();
    FileChannel file = spill(bytes);
    return map(file, file.position() - length, length);
  }

  /** Appends what remains of a buffer to the temporary file, whose position is its end. */
  FileChannel spill(ByteBuffer bytes) throws IOException {
    try {
      if (spill == null) {
        spill =
            FileChannel.open(
                Files.createTempFile("seismoj", ".samples"), READ, WRITE, DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) spill.write(bytes);
      return spill;
    } catch (IOException e) {
      throw new IOException(
          "needs room for its samples in the temporary folder "
              + System.getProperty("java.io.tmpdir"),
          e);
    }
  }

  /** The recording with signals that keep this storage until {@link Recording#close}. */
  public Recording handOver(Recording recording) {
    return mapped ? recording.withSignals(Guarded::new) : recording;
  }

  /** Ends the writing; what is mapped stays. */
  @Override
  public void close() throws IOException {

    if (spill != null) spill.close();
  }

  /** Ends the mappings, once the reads through {@link #handOver}'s signals are done. */
  void release() {
    lock.writeLock().lock();
    try {
      released = true;
      mappings.unmap();
    } finally {
      lock.writeLock().unlock();
    }
  }

  private <T> T whileMapped(Supplier<T> reading) {
    lock.readLock().lock();
    try {
      if (released) throw new InputException("the recording has been closed; open it again");
      return reading.get();
    } finally {
      lock.readLock().unlock();
      Reference.reachabilityFence(this);
    }
  }

  /** A signal that reads from mapped memory only while that is there. */
  private final class Guarded extends SignalView implements FileBacked {
    Guarded(Signal source) {
      super(source);
    }

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      whileMapped(
          () -> {
            source.copy(from, into, offset, count);
            return into;
          });
    }

    @Override
    public void readMeans(long first, int factor, double[] into, int offset, int count) {
      whileMapped(
          () -> {
            source.readMeans(first, factor, into, offset, count);
            return into;
          });
    }

    @Override
    public TimeRanges gaps() {
      return whileMapped(source::gaps);
    }

    @Override
    public void close() {
      release();
    }
  }
}

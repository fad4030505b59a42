package org.seismoj.io.table.source;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.seismoj.base.InputException;
import org.seismoj.base.Words;

/**
 * A table's bytes: a file, or an entry of a zip; either may be gzipped.
 *
 * @param file the file on disk that holds it
 * @param name what messages call it
 * @param stem its own name, without folder and endings
 * @param size the bytes that {@code opener} gives
 * @param storedSize the bytes that it takes on disk
 */
public record TableSource(
    Path file, String name, String stem, long size, long storedSize, Opener opener) {
  private static final int BUFFER_BYTES = 1 << 15;

  /** Opens the bytes. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  static TableSource of(Path file, String name) throws IOException {
    long size = Files.size(file);
    String stem = stemOf(String.valueOf(file.getFileName()));
    return new TableSource(file, name, stem, size, size, () -> Files.newInputStream(file));
  }

  static String stemOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1)
        .replaceFirst("(?i)(\\.[a-z]{3})?(\\.gz)?$", "");
  }

  public InputException fault(String cause, Object... values) {
    return new InputException(name + ": " + Words.fill(cause, values));
  }

  public InputException fault(long line, String cause, Object... values) {
    return new InputException(name + ", line " + line + ": " + Words.fill(cause, values));
  }

  public InputException tooLong(long line) {
    return fault(line, "is longer than the limit of {} characters", TableLimits.LINE_BYTES);
  }

  /** The first unpacked bytes, as a table of their own. */
  public TableSource head(int bytes) throws IOException {
    try (Unpacked in = open()) {
      byte[] head = in.readNBytes(bytes);
      return new TableSource(
          file, name, stem, head.length, head.length, () -> new ByteArrayInputStream(head));
    }
  }

  public Unpacked open() throws IOException {
    var stored = new Counted(opener.open());
    try {
      var in = new BufferedInputStream(stored);
      in.mark(2);
      boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return new Unpacked(gzipped ? new GZIPInputStream(in, BUFFER_BYTES) : in, stored, this);
    } catch (EOFException | ZipException e) {
      stored.close();
      throw new InputException(name + ": its packed data are damaged", e);
    }
  }

  /** Counts the bytes that are read in blocks, which is how all are read here. */
  private static class Counted extends FilterInputStream {
    long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      return read;
    }
  }

  /** The unpacked bytes, within the limits. Packed data that are cut off just end. */
  public static final class Unpacked extends Counted {
    private final Counted stored;
    private final TableSource source;
    private boolean cutOff;

    private Unpacked(InputStream in, Counted stored, TableSource source) {
      super(in);
      this.stored = stored;
      this.source = source;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (count > TableLimits.UNPACKED_BYTES) {
        throw source.fault("is over the limit of " + (TableLimits.UNPACKED_BYTES >> 30) + " GB");
      }
      if (count > TableLimits.FREE_UNPACKED_BYTES
          && count > TableLimits.PACKING_RATIO * fractionRead() * source.storedSize()) {
        throw source.fault(
            "unpacks to over {} times its size, which is the limit", TableLimits.PACKING_RATIO);
      }
      try {
        return cutOff ? -1 : super.read(into, offset, length);
      } catch (EOFException e) {
        cutOff = true;
        return -1;
      } catch (ZipException e) {
        throw new InputException(source.name() + ": its packed data are damaged", e);
      }
    }

    public double fractionRead() {
      return stored.count >= source.size() ? 1 : stored.count / (double) source.size();
    }

    public boolean wasCutOff() {
      return cutOff;
    }
  }
}

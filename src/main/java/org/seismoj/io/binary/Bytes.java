package org.seismoj.io.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/**
 * A file's content, of any size. Numbers are little-endian unless it is told otherwise. Safe to
 * read from several threads.
 */
public final class Bytes {
  /** A buffer holds less than 2 GB, so a file is mapped in parts of 1 GB. */
  private static final int PART_BITS = 30;

  /** Parts overlap by this many bytes, so that no single read spans two. */
  static final int LONGEST_READ = 1 << 16;

  private final ByteBuffer[] parts;
  private final long size;

  private Bytes(ByteBuffer[] parts, long size) {
    this.parts = parts;
    this.size = size;
  }

  /** A view of an array that nobody changes afterwards. */
  public static Bytes of(byte[] content) {
    ByteBuffer whole = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    return new Bytes(new ByteBuffer[] {whole}, content.length);
  }

  /** Maps a stretch of a file into memory; the channel may be closed afterwards. */
  static Bytes mapped(SampleStorage storage, FileChannel file, long origin, long size)
      throws IOException {
    var parts = new ByteBuffer[(int) (size >> PART_BITS) + 1];
    for (int i = 0; i < parts.length; i++) {
      long from = (long) i << PART_BITS;
      long length = Math.min(size - from, (1L << PART_BITS) + LONGEST_READ);
      parts[i] = storage.map(file, origin + from, length).order(ByteOrder.LITTLE_ENDIAN);
    }
    return new Bytes(parts, size);
  }

  /** The same bytes, whose numbers have this order. */
  public Bytes inOrder(ByteOrder order) {
    return new Bytes(
        Stream.of(parts).map(part -> part.duplicate().order(order)).toArray(ByteBuffer[]::new),
        size);
  }

  public long size() {
    return size;
  }

  /** The byte at a place, from 0 to 255. */
  public int uint8(long at) {
    return partOf(at).get(placeOf(at)) & 0xff;
  }

  /** The two bytes at a place, with their sign. */
  public short int16(long at) {
    return partOf(at).getShort(placeOf(at));
  }

  public int int32(long at) {
    return partOf(at).getInt(placeOf(at));
  }

  public long int64(long at) {
    return partOf(at).getLong(placeOf(at));
  }

  /** A copy of {@code count} bytes. */
  public byte[] slice(long from, int count) {
    byte[] copy = new byte[count];
    for (int done = 0; done < count; done += LONGEST_READ) {
      long at = from + done;
      partOf(at).get(placeOf(at), copy, done, Math.min(LONGEST_READ, count - done));
    }
    return copy;
  }

  /**
   * A copy of a header of fixed size, in this byte order.
   *
   * @throws EOFException if it does not lie within the bytes
   */
  public ByteBuffer header(long from, int count) throws EOFException {
    require(from, count);
    return ByteBuffer.wrap(slice(from, count)).order(parts[0].order());
  }

  /** Throws unless a stretch that a header names lies within the bytes. */
  public void require(long from, long count) throws EOFException {
    if (from < 0 || count < 0 || count > size - from) throw new EOFException();
  }

  /** What the zlib stream that begins at a place unpacks to. */
  public InputStream inflating(long from) {
    return new InflaterInputStream(
        new InputStream() {
          private long at = from;

          @Override
          public int read() {
            return at < size ? uint8(at++) : -1;
          }

          @Override
          public int read(byte[] into, int offset, int count) {
            int part = (int) Math.min(Math.min(count, LONGEST_READ), size - at);
            if (part <= 0) return -1;
            partOf(at).get(placeOf(at), into, offset, part);
            at += part;
            return part;
          }
        });
  }

  /** Copies 16-bit numbers that take {@link #LONGEST_READ} bytes at most. */
  void copy(long from, short[] into, int offset, int count) {
    ByteBuffer part = partOf(from);
    part.slice(placeOf(from), 2 * count)
        .order(part.order())
        .asShortBuffer()
        .get(into, offset, count);
  }

  private ByteBuffer partOf(long at) {
    return parts[(int) (at >> PART_BITS)];
  }

  private static int placeOf(long at) {
    return (int) at & ((1 << PART_BITS) - 1);
  }
}

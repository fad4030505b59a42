package org.seismoj.io.biopac;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Limit;

/**
 * The headers that stand before the samples of an {@code .acq} file: one for the graph, and one for
 * each channel. BIOPAC's Application Note 156 describes them up to AcqKnowledge 3.9; what changed
 * with version 4 is known from the notes of the bioread project.
 *
 * @param bytes the file, in its byte order
 * @param revision the number of the file's layout
 * @param rateHz the rate of which each channel has a whole fraction
 * @param end the place after the headers
 */
record AcqHeader(
    Bytes bytes,
    int revision,
    double rateHz,
    boolean compressed,
    List<AcqChannel> channels,
    long end) {
  /** The revision that came with AcqKnowledge 4. */
  static final int VERSION_4 = 61;

  private static final int FIRST_REVISION = 30;
  private static final int WITH_DIVIDERS = 38;
  private static final int WITH_COMPRESSION = 41;
  private static final int WITH_PADDING = 124;

  /** Some files have unknown bytes before the list of data types; never more than this. */
  private static final int TYPE_SEARCH = 4096;

  /**
   * One channel's header.
   *
   * @param divider it has a sample at every so many of the file's
   */
  record AcqChannel(
      String name, String unit, long count, int divider, Coding coding, Calibration calibration) {
    int sampleBytes() {
      return coding.bits() / 8;
    }
  }

  /** The byte order in which a file's first six bytes give a revision. */
  static Optional<ByteOrder> orderOf(byte[] start) {
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .filter(
            order -> {
              int revision = start.length < 6 ? 0 : ByteBuffer.wrap(start).order(order).getInt(2);
              return revision >= FIRST_REVISION && revision < 256;
            })
        .findFirst();
  }

  static AcqHeader read(Path file, Bytes content) throws EOFException {
    Bytes bytes =
        content.inOrder(
            orderOf(content.header(0, 6).array())
                .orElseThrow(
                    () ->
                        InputException.in(
                            file, "does not begin as a BIOPAC file of AcqKnowledge 2 or later")));
    ByteBuffer graph = bytes.header(0, 24);
    int revision = graph.getInt(2);
    int count = graph.getShort(10);
    double rateHz = 1000 / graph.getDouble(16);
    Limit.CHANNELS.check(file, count);
    if (count < 1 || !(rateHz > 0)) throw new EOFException();
    if (graph.getShort(12) == 2) throw InputException.in(file, "holds a spectrum, not a recording");
    boolean modern = revision >= VERSION_4;
    boolean compressed =
        revision >= WITH_COMPRESSION && bytes.header(modern ? 972 : 1936, 4).getInt() != 0;
    long at = graph.getInt(6);
    int paddings = revision >= WITH_PADDING ? bytes.header(2398, 2).getShort() : 0;
    for (int i = 0; i < paddings; i++) at += bytes.header(at, 4).getInt();
    var headers = new ArrayList<ByteBuffer>();
    int dividerAt = modern ? 152 : 250;
    for (int i = 0; i < count; i++) {
      headers.add(bytes.header(at, revision >= WITH_DIVIDERS ? dividerAt + 2 : 108));
      at += headers.get(i).getInt(0);
    }
    // What other programs have put into the file begins with its own length.
    at += modern ? bytes.header(at, 4).getInt() : bytes.header(at, 2).getShort();
    at = typesFrom(bytes, at, count);
    var channels = new ArrayList<AcqChannel>();
    for (ByteBuffer header : headers) {
      int divider = revision >= WITH_DIVIDERS ? Math.max(1, header.getShort(dividerAt)) : 1;
      channels.add(channel(header, divider, bytes.int16(at) == Short.BYTES));
      at += 4;
    }
    return new AcqHeader(bytes, revision, rateHz, compressed, channels, at);
  }

  /** Whole numbers are scaled; others are stored in their unit. */
  private static AcqChannel channel(ByteBuffer header, int divider, boolean whole)
      throws EOFException {
    double scale = header.getDouble(92);
    var calibration =
        whole ? new Calibration(-header.getDouble(100) / scale, scale) : Calibration.NONE;
    boolean usable = calibration.isUsable();
    if (header.getInt(88) < 0) throw new EOFException();
    return new AcqChannel(
        Fields.text(header, 6, 40),
        usable ? Fields.text(header, 68, 20) : "",
        header.getInt(88),
        divider,
        whole ? Coding.INT16 : Coding.DOUBLE,
        usable ? calibration : Calibration.NONE);
  }

  /**
   * Finds a size and a type for each channel: 2 and 2 for whole numbers, 8 and 0 or 1 for others.
   */
  private static long typesFrom(Bytes bytes, long from, int count) throws EOFException {
    for (long at = from; at < from + TYPE_SEARCH; at++) {
      ByteBuffer types = bytes.header(at, 4 * count);
      boolean valid = true;
      while (valid && types.hasRemaining()) {
        int size = types.getShort();
        int type = types.getShort();
        valid = size == Short.BYTES ? type == 2 : size == Double.BYTES && (type == 0 || type == 1);
      }
      if (valid) return at;
    }
    throw new EOFException();
  }
}

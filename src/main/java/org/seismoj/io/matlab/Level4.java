package org.seismoj.io.matlab;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Fields;

/**
 * Reads the oldest kind of file, which LabChart and PhysioNet still write: for each variable five
 * numbers, its name and its values.
 */
final class Level4 {
  private static final int HEADER_BYTES = 20;
  private static final int LONGEST_NAME = 256;
  private static final List<Coding> CODINGS =
      List.of(Coding.DOUBLE, Coding.FLOAT, Coding.INT32, Coding.INT16, Coding.UINT16, Coding.UINT8);

  private Level4() {}

  /** The byte order in which a file begins with a variable's header. */
  static Optional<ByteOrder> orderOf(byte[] start) {
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .filter(
            order -> start.length > HEADER_BYTES && isHeader(ByteBuffer.wrap(start).order(order)))
        .findFirst();
  }

  static void read(Bytes bytes, Workspace workspace) throws EOFException {
    for (long at = 0; at < bytes.size(); ) {
      ByteBuffer header = bytes.header(at, HEADER_BYTES);
      if (!isHeader(header)) throw new EOFException();
      workspace.count();
      int type = header.getInt(0);
      long rows = header.getInt(4);
      long columns = header.getInt(8);
      int parts = 1 + header.getInt(12);
      int nameBytes = header.getInt(16);
      String name = Fields.text(bytes.header(at + HEADER_BYTES, nameBytes), 0, nameBytes);
      at += HEADER_BYTES + nameBytes;
      Coding coding = CODINGS.get(type / 10 % 10);
      bytes.require(at, rows * columns);
      Matrix matrix = Matrix.byColumns(name, rows, columns, bytes, at, coding);
      if (type % 10 == 1 && workspace.takesText(rows * columns)) workspace.addText(matrix);
      if (type % 10 == 0 && parts == 1 && Matrix.mayMatter(rows, columns)) workspace.add(matrix);
      at += parts * rows * columns * (coding.bits() / 8);
    }
  }

  /** The type's digits are the byte order, 0, the coding, and full, text or sparse. */
  private static boolean isHeader(ByteBuffer header) {
    int type = header.getInt(0) - (header.order().equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
    return type >= 0
        && type / 10 < CODINGS.size()
        && type % 10 <= 2
        && (header.getInt(4) | header.getInt(8)) >= 0
        && header.getInt(12) >>> 1 == 0
        && header.getInt(16) > 1
        && header.getInt(16) <= LONGEST_NAME;
  }
}

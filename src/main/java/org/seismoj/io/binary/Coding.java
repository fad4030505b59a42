package org.seismoj.io.binary;

/** How numbers are stored one after another; {@link Bytes} has the order of their bytes. */
public enum Coding {
  INT8(8),
  UINT8(8),
  /** Unsigned, with half the range added. */
  OFFSET8(8),
  INT16(16),
  UINT16(16),
  /** Unsigned, with half the range added. */
  OFFSET16(16),
  INT24(24),
  INT32(32),
  UINT32(32),
  INT64(64),
  FLOAT(32),
  DOUBLE(64),
  /** Two numbers in three bytes, whose middle one holds the high bits of both. */
  PACKED_212(12),
  /** Three numbers in two 16-bit words; the third is split over their high bits. */
  PACKED_310(10),
  /** Three numbers in a 32-bit word. */
  PACKED_311(10);

  private final int bits;

  Coding(int bits) {
    this.bits = bits;
  }

  /** The width of one number. */
  public int bits() {
    return bits;
  }

  /** How many whole numbers some bytes hold. */
  public long countIn(long bytes) {
    return switch (this) {
      case PACKED_310 -> bytes / 4 * 3 + bytes % 4 / 2;
      case PACKED_311 -> bytes / 4 * 3 + Math.max(0, bytes % 4 - 1);
      default -> bytes * 8 / bits;
    };
  }

  /** The number at {@code index} of those that begin at byte {@code origin}. */
  double decode(Bytes bytes, long origin, long index) {
    long at = origin + index * (bits / 8);
    return switch (this) {
      case INT8 -> (byte) bytes.uint8(at);
      case UINT8 -> bytes.uint8(at);
      case OFFSET8 -> bytes.uint8(at) - 0x80;
      case INT16 -> bytes.int16(at);
      case UINT16 -> bytes.int16(at) & 0xffff;
      case OFFSET16 -> (bytes.int16(at) & 0xffff) - 0x8000;
      case INT24 -> (bytes.int16(at + 1) << 8) | bytes.uint8(at);
      case INT32 -> bytes.int32(at);
      case UINT32 -> (double) Integer.toUnsignedLong(bytes.int32(at));
      case INT64 -> (double) bytes.int64(at);
      case FLOAT -> Float.intBitsToFloat(bytes.int32(at));
      case DOUBLE -> Double.longBitsToDouble(bytes.int64(at));
      case PACKED_212 -> unpack212(bytes, origin + (index >> 1) * 3, (int) index & 1);
      case PACKED_310 -> unpack310(bytes, origin + index / 3 * 4, (int) (index % 3));
      case PACKED_311 -> unpack311(bytes, origin + index / 3 * 4, (int) (index % 3));
    };
  }

  boolean isFloatingPoint() {
    return this == FLOAT || this == DOUBLE;
  }

  private static int unpack212(Bytes bytes, long group, int member) {
    return member == 0
        ? signed(bytes.int16(group), 12)
        : signed(((bytes.uint8(group + 1) >> 4) << 8) | bytes.uint8(group + 2), 12);
  }

  private static int unpack310(Bytes bytes, long group, int member) {
    return member < 2
        ? signed(bytes.int16(group + 2L * member) >> 1, 10)
        : signed((bytes.uint8(group + 1) >> 3) | ((bytes.uint8(group + 3) >> 3) << 5), 10);
  }

  private static int unpack311(Bytes bytes, long group, int member) {
    return signed(bytes.int16(group + member) >> (2 * member), 10);
  }

  /** The value of a word's lowest bits, in two's complement. */
  private static int signed(int word, int width) {
    return (word << (32 - width)) >> (32 - width);
  }
}

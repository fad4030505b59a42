package org.seismoj.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes PNG with a resolution, several times as fast as ImageIO in a process that is new. */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
  private static final byte PER_METRE = 1;
  private static final double METRES_PER_INCH = 0.0254;

  private Png() {}

  /** Writes an image of the type {@code TYPE_3BYTE_BGR}, and leaves the stream open. */
  static void write(BufferedImage image, int dpi, OutputStream stream) throws IOException {
    var out = new DataOutputStream(stream);
    int perMetre = (int) Math.round(dpi / METRES_PER_INCH);
    ByteBuffer size = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    ByteBuffer resolution = ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre);
    out.writeLong(SIGNATURE);
    chunk(out, "IHDR", size.put(EIGHT_BIT_RGB).array());
    chunk(out, "pHYs", resolution.put(PER_METRE).array());
    chunk(out, "IDAT", deflated(image));
    chunk(out, "IEND", new byte[0]);
  }

  private static byte[] deflated(BufferedImage image) throws IOException {
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    // A row's first byte stays 0: it is not filtered.
    byte[] row = new byte[1 + 3 * image.getWidth()];
    var bytes = new ByteArrayOutputStream();
    var deflater = new Deflater(Deflater.BEST_SPEED);
    try (var out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      for (int from = 0; from < pixels.length; from += row.length - 1) {
        toRgb(pixels, from, row);
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void toRgb(byte[] bgr, int from, byte[] row) {
    for (int i = 0; i < row.length - 1; i += 3) {
      row[i + 1] = bgr[from + i + 2];
      row[i + 2] = bgr[from + i + 1];
      row[i + 3] = bgr[from + i];
    }
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    var crc = new CRC32();
    crc.update(name);
    crc.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) crc.getValue());
  }
}

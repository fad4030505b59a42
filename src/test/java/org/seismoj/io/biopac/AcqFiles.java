package org.seismoj.io.biopac;

import static org.seismoj.io.BinaryFiles.padded;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a BIOPAC file at 1000 Hz with a marker at 0.1 s. Its channels are an ECG of whole numbers,
 * i / 2 + 1 mV; an SCG of doubles at half the rate, −i g; and breathing at an eighth, which ends
 * early.
 */
public final class AcqFiles {
  static final int[] COUNTS = {203, 102, 20};
  private static final int[] DIVIDERS = {1, 2, 8};
  private static final String[] NAMES = {"ECG", "SCG", "Resp"};
  private static final String[] UNITS = {"mV", "g", "V"};

  private AcqFiles() {}

  public static byte[] of(int revision, boolean compressed) throws IOException {
    boolean modern = revision >= AcqHeader.VERSION_4;
    ByteBuffer file =
        ByteBuffer.allocate(8000).order(modern ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    file.putInt(2, revision).putInt(6, 2400).putShort(10, (short) 3).putDouble(16, 1);
    file.putInt(modern ? 972 : 1936, compressed ? 1 : 0);
    for (int c = 0, at = 2400; c < 3; c++, at += 256) {
      file.putInt(at, 256).put(at + 6, padded(NAMES[c], 40)).put(at + 68, padded(UNITS[c], 20));
      file.putInt(at + 88, COUNTS[c]).putDouble(at + 92, 0.5).putDouble(at + 100, 1);
      file.putShort(at + (modern ? 152 : 250), (short) DIVIDERS[c]);
    }
    file.position(2400 + 3 * 256).putInt(4);
    for (int number : new int[] {2, 2, 8, 1, 2, 2}) file.putShort((short) number);
    for (int tick = 0; !compressed && tick < COUNTS[0]; tick++) {
      for (int c = 0; c < 3; c++) {
        if (tick % DIVIDERS[c] == 0 && tick / DIVIDERS[c] < COUNTS[c]) {
          sample(file, c, tick / DIVIDERS[c]);
        }
      }
    }
    int more = revision >= 128 ? 16 : 0;
    file.putInt(0).putInt(modern ? 2 : 1).put(new byte[modern ? 17 + more : 0]);
    file.putInt(100)
        .put(new byte[modern ? 10 + more : 6])
        .putShort((short) (modern ? 5 : 4))
        .put(padded("Tilt", 5));
    for (int c = 0; compressed && c < 3; c++) {
      ByteBuffer samples = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < COUNTS[c]; i++) sample(samples, c, i);
      var packed = new ByteArrayOutputStream();
      try (var out = new DeflaterOutputStream(packed)) {
        out.write(samples.array(), 0, samples.position());
      }
      file.put(new byte[44]).putInt(4).putInt(2).putInt(samples.position()).putInt(packed.size());
      file.put(padded(NAMES[c], 4)).put(padded(UNITS[c], 2)).put(packed.toByteArray());
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  private static void sample(ByteBuffer into, int channel, int index) {
    if (channel == 1) {
      into.putDouble(-index);
    } else {
      into.putShort((short) index);
    }
  }
}

package org.seismoj.fiji.view.beatimage;

import ij.process.LUT;

/** Blue through white to red, which stay apart in the common kinds of colour blindness. */
final class DivergingLut {
  private static final int SIZE = 256;

  /** At even steps, with equal lightness on both sides. */
  private static final int[] STOPS = {0x14467F, 0x5C9BCB, 0xFAFAFA, 0xE08463, 0x8E1523};

  private DivergingLut() {}

  static LUT create() {
    return new LUT(channel(16), channel(8), channel(0));
  }

  private static byte[] channel(int shift) {
    byte[] levels = new byte[SIZE];
    for (int i = 0; i < SIZE; i++) {
      double place = i * (STOPS.length - 1.0) / (SIZE - 1);
      int stop = Math.min(STOPS.length - 2, (int) place);
      int from = (STOPS[stop] >> shift) & 0xFF;
      int to = (STOPS[stop + 1] >> shift) & 0xFF;
      levels[i] = (byte) Math.round(from + (place - stop) * (to - from));
    }
    return levels;
  }
}

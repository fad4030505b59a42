package org.seismoj.fiji.view.window;

import ij.process.LUT;
import org.seismoj.plot.Palette;

/** The figures' palettes for ImageJ's images. */
public final class Luts {
  private Luts() {}

  public static LUT of(Palette palette) {
    int[] colours = palette.colours();
    return new LUT(levels(colours, 16), levels(colours, 8), levels(colours, 0));
  }

  private static byte[] levels(int[] colours, int shift) {
    byte[] levels = new byte[colours.length];
    for (int i = 0; i < levels.length; i++) levels[i] = (byte) (colours[i] >> shift);
    return levels;
  }
}

package org.seismoj.plot;

import java.util.stream.IntStream;

/** Colours for the values of an image, which stay apart in the common kinds of colour blindness. */
public enum Palette {
  /** Blue through white to red, with equal lightness on both sides: for values around zero. */
  DIVERGING(0x14467F, 0x5C9BCB, 0xFAFAFA, 0xE08463, 0x8E1523),
  /** White to dark blue, ever darker, so that it also prints in grey: for a size or a power. */
  SEQUENTIAL(0xFFFFFF, 0xDCEEE0, 0x8CCBC8, 0x3F8FBA, 0x28498F, 0x10163A);

  private static final int LEVELS = 256;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed or given out.
  private final int[] stops;

  Palette(int... stops) {
    this.stops = stops;
  }

  /** Its 256 colours as RGB, from the lowest value to the highest. */
  public int[] colours() {
    return IntStream.range(0, LEVELS).map(this::colour).toArray();
  }

  private int colour(int level) {
    double place = level * (stops.length - 1.0) / (LEVELS - 1);
    int stop = Math.min(stops.length - 2, (int) place);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (stops[stop] >> shift) & 0xFF;
      int to = (stops[stop + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (place - stop) * (to - from)) << shift;
    }
    return rgb;
  }
}

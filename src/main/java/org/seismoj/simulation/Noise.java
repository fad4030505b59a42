package org.seismoj.simulation;

/**
 * Random values that depend only on a stream's number and a place in it, so any block can be made
 * alone.
 */
final class Noise {
  /** The standard deviation of the sum of four uniform 16-bit numbers. */
  private static final double SUM_SD = 65_536 / Math.sqrt(3);

  private Noise() {}

  /** Scrambles a number, as SplitMix64 does. */
  static long mix(long value) {
    long z = (value + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Nearly normal, with mean 0 and standard deviation 1. */
  static double white(long stream, long index) {
    long bits = mix(stream * 0xD1342543DE82EF95L + index);
    long sum = (bits & 0xFFFF) + (bits >>> 16 & 0xFFFF) + (bits >>> 32 & 0xFFFF) + (bits >>> 48);
    return (sum - 2 * 0xFFFF) * (1 / SUM_SD);
  }

  /** A smooth curve through a white value at each whole {@code place}. */
  static double smooth(long stream, double place) {
    long before = (long) Math.floor(place);
    double from = white(stream, before);
    return from + (white(stream, before + 1) - from) * ease(place - before);
  }

  /** Goes from 0 to 1 as {@code u} does, and is level at both ends. */
  static double ease(double u) {
    return u * u * (3 - 2 * u);
  }
}

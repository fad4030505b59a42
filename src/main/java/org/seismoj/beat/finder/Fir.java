package org.seismoj.beat.finder;

/** Sliding weighted sums, in a form that the compiler turns into vector instructions. */
final class Fir {
  /** Java 17 vectorises a loop only if all its arrays share one index, so each lag is copied. */
  private final float[][] lagged;

  private final float[] sums;

  /** For one thread, and results of up to {@code longest} values. */
  Fir(int longest) {
    lagged = new float[2][longest];
    sums = new float[longest];
  }

  /** Adds Σ taps[k]·x[from + i + k] to {@code into[offset + i]}, for i up to {@code count}. */
  void add(float[] x, int from, float[] taps, float[] into, int offset, int count) {
    System.arraycopy(into, offset, sums, 0, count);
    for (int k = 0; k < taps.length; k += 2) {
      boolean pair = k + 1 < taps.length;
      System.arraycopy(x, from + k, lagged[0], 0, count);
      if (pair) System.arraycopy(x, from + k + 1, lagged[1], 0, count);
      addTwo(sums, lagged[0], taps[k], lagged[1], pair ? taps[k + 1] : 0, count);
    }
    System.arraycopy(sums, 0, into, offset, count);
  }

  /** The taps of a low-pass whose edge is a share of the rate: a sinc under a Hann window. */
  static float[] lowPass(double edge, int reach) {
    float[] taps = new float[2 * reach + 1];
    for (int k = 0; k < taps.length; k++) {
      double angle = Math.PI * (k - reach);
      double sinc = k == reach ? 2 * edge : Math.sin(2 * edge * angle) / angle;
      taps[k] = (float) (sinc * (1 + Math.cos(angle / (reach + 1))) / 2);
    }
    return taps;
  }

  /** The taps that interpolate midway between their middle two. */
  static float[] halfSample(int reach) {
    float[] taps = new float[2 * reach];
    for (int k = 0; k < taps.length; k++) {
      double angle = Math.PI * (k - reach + 0.5);
      taps[k] = (float) (Math.sin(angle) / angle * Math.cos(angle / (taps.length + 1)));
    }
    return taps;
  }

  /** Adds {@code factor} times {@code x} to {@code sums}. */
  static void addTimes(float[] sums, float[] x, float factor) {
    for (int i = 0; i < sums.length; i++) sums[i] += factor * x[i];
  }

  private static void addTwo(float[] sums, float[] x, float a, float[] y, float b, int count) {
    for (int i = 0; i < count; i++) sums[i] += a * x[i] + b * y[i];
  }
}

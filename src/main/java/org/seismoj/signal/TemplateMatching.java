package org.seismoj.signal;

import java.util.Arrays;

/**
 * Slides a template along samples, and sums their products at each place: a cross-correlation. It
 * works in single precision, in a form that the compiler turns into vector instructions.
 */
public final class TemplateMatching {
  /** Java 17 vectorises a loop only if all its arrays share one index, so each lag is copied. */
  private final float[][] lagged;

  private final float[] sums;

  /** For one thread, and results of up to {@code longest} values. */
  public TemplateMatching(int longest) {
    lagged = new float[2][longest];
    sums = new float[longest];
  }

  /** The match of a template of odd length, centred on each sample. Missing samples count as 0. */
  public static double[] everywhere(double[] x, double[] template) {
    float[] sums = new float[x.length];
    new TemplateMatching(x.length)
        .add(floats(x, template.length / 2), 0, floats(template, 0), sums, 0, x.length);
    return doubles(sums);
  }

  /** The match of a template of odd length, centred on one sample. */
  public static double at(double[] x, double[] template, int middle) {
    return Correlation.dot(template, 0, x, middle - template.length / 2, template.length);
  }

  /** Where within {@code reach} of {@code near} it matches best; {@code near} if nowhere over 0. */
  public static int bestPlace(double[] x, double[] template, int near, int reach) {
    double[] matches = new double[2 * reach + 1];
    Arrays.setAll(matches, k -> at(x, template, near - reach + k));
    int best = Peaks.highest(matches, 0, matches.length);
    return best >= 0 && matches[best] > 0 ? near - reach + best : near;
  }

  /** Adds Σ template[k]·x[from + i + k] to {@code into[offset + i]}, for i up to {@code count}. */
  public void add(float[] x, int from, float[] template, float[] into, int offset, int count) {
    System.arraycopy(into, offset, sums, 0, count);
    for (int k = 0; k < template.length; k += 2) {
      boolean pair = k + 1 < template.length;
      System.arraycopy(x, from + k, lagged[0], 0, count);
      if (pair) System.arraycopy(x, from + k + 1, lagged[1], 0, count);
      addTwo(sums, lagged[0], template[k], lagged[1], pair ? template[k + 1] : 0, count);
    }
    System.arraycopy(sums, 0, into, offset, count);
  }

  /** Adds {@code factor} times {@code x} to {@code sums}. */
  public static void addTimes(float[] sums, float[] x, float factor) {
    for (int i = 0; i < sums.length; i++) sums[i] += factor * x[i];
  }

  private static void addTwo(float[] sums, float[] x, float a, float[] y, float b, int count) {
    for (int i = 0; i < count; i++) sums[i] += a * x[i] + b * y[i];
  }

  /** In single precision, between {@code pad} zeros at each end; a missing sample becomes 0. */
  public static float[] floats(double[] x, int pad) {
    float[] padded = new float[x.length + 2 * pad];
    for (int i = 0; i < x.length; i++) padded[pad + i] = Double.isNaN(x[i]) ? 0 : (float) x[i];
    return padded;
  }

  public static double[] doubles(float[] x) {
    double[] values = new double[x.length];
    for (int i = 0; i < x.length; i++) values[i] = x[i];
    return values;
  }
}

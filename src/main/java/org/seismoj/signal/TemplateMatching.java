package org.seismoj.signal;

/**
 * Slides a template along samples, and sums their products at each place: a cross-correlation. It
 * works in single precision, in a form that the compiler turns into vector instructions.
 */
public final class TemplateMatching {
  /** A whole number of the widest vectors, in samples. */
  private static final int STRIDE = 16;

  /** Java 17 vectorises a loop only if its indices differ by whole vectors, so lags are copied. */
  private final float[][] lagged;

  private final float[] sums;

  /** For one thread, and results of up to {@code longest} values. */
  public TemplateMatching(int longest) {
    lagged = new float[2][longest + 2 * STRIDE];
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
    int best = near;
    double top = 0;
    for (int place = near - reach; place <= near + reach; place++) {
      double match = at(x, template, place);
      if (match > top) {
        top = match;
        best = place;
      }
    }
    return best;
  }

  /** Adds Σ template[k]·x[from + i + k] to {@code into[offset + i]}, for i up to {@code count}. */
  public void add(float[] x, int from, float[] template, float[] into, int offset, int count) {
    System.arraycopy(into, offset, sums, 0, count);
    int done = 0;
    for (; done + 3 * STRIDE <= template.length; done += 3 * STRIDE) {
      for (int k = done; k < done + STRIDE; k++) {
        System.arraycopy(x, from + k, lagged[0], 0, count + 2 * STRIDE);
        addThree(
            sums, lagged[0], template[k], template[k + STRIDE], template[k + 2 * STRIDE], count);
      }
    }
    for (int k = done; k < template.length; k += 2) {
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

  private static void addThree(float[] sums, float[] x, float a, float b, float c, int count) {
    for (int i = 0; i < count; i++) sums[i] += a * x[i] + b * x[i + STRIDE] + c * x[i + 2 * STRIDE];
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

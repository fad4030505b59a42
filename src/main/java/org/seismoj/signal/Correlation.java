package org.seismoj.signal;

/** How alike two stretches of samples are. */
public final class Correlation {
  private Correlation() {}

  /** Pearson's r of {@code count} pairs; NaN if a sample is missing or a stretch is flat. */
  public static double pearson(double[] a, int aFrom, double[] b, int bFrom, int count) {
    double sumA = 0;
    double sumB = 0;
    double aa = 0;
    double bb = 0;
    double ab = 0;
    for (int i = 0; i < count; i++) {
      double x = a[aFrom + i] - a[aFrom];
      double y = b[bFrom + i] - b[bFrom];
      sumA += x;
      sumB += y;
      aa += x * x;
      bb += y * y;
      ab += x * y;
    }
    return (count * ab - sumA * sumB)
        / Math.sqrt((count * aa - sumA * sumA) * (count * bb - sumB * sumB));
  }

  /** The sum of products of {@code count} pairs. */
  public static double dot(double[] a, int aFrom, double[] b, int bFrom, int count) {
    // Two sums, so that an addition need not wait for the one before.
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i < count - 1; i += 2) {
      even += a[aFrom + i] * b[bFrom + i];
      odd += a[aFrom + i + 1] * b[bFrom + i + 1];
    }
    return i < count ? even + odd + a[aFrom + i] * b[bFrom + i] : even + odd;
  }
}

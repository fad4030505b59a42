package org.seismoj.signal;

/** The two ways to {@link Signal#readMeans}: from any samples, and quicker from whole numbers. */
public final class TriangularMeans {
  /** Up to this factor, the weighted sum of 16-bit numbers fits an {@code int}. */
  public static final int LARGEST_WHOLE_FACTOR = 255;

  private TriangularMeans() {}

  /** How many samples, from a factor before the first mean, {@code count} means are taken from. */
  public static int span(int factor, int count) {
    return (count + 1) * factor;
  }

  static void of(Signal signal, long first, int factor, double[] into, int offset, int count) {
    double[] raw = signal.read(first - factor, span(factor, count));
    for (int i = 0; i < count; i++) into[offset + i] = mean(raw, (i + 1) * factor, factor);
  }

  /**
   * The means of a {@link #span} of numbers. A triangle is the second difference of the running sum
   * of the running sum, and whole sums stay exact even where they overflow.
   */
  public static void of(short[] numbers, int factor, double[] into, int offset) {
    double weight = factor * factor;
    int once = 0;
    int twice = 0;
    int early = 0;
    int middle = 0;
    int next = factor - 1;
    int done = -1;
    for (int i = 0; i < numbers.length; i++) {
      once += numbers[i];
      twice += once;
      if (i < next) continue;
      if (done >= 0) into[offset + done] = (twice - 2 * middle + early) / weight;
      done++;
      next += factor;
      early = middle;
      middle = twice;
    }
  }

  private static double mean(double[] raw, int centre, int reach) {
    double box = raw[centre];
    double sum = box;
    for (int k = 1; k < reach; k++) {
      box += raw[centre - k] + raw[centre + k];
      sum += box;
    }
    return Double.isFinite(sum) ? sum / (reach * reach) : meanOfPresent(raw, centre, reach / 2);
  }

  private static double meanOfPresent(double[] raw, int centre, int reach) {
    double sum = 0;
    int count = 0;
    for (int i = centre - reach; i <= centre + reach; i++) {
      if (Double.isFinite(raw[i])) {
        sum += raw[i];
        count++;
      }
    }
    return sum / count;
  }
}

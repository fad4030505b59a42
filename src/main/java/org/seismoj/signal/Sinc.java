package org.seismoj.signal;

import java.util.Arrays;

/** Band-limited interpolation by a Kaiser-windowed sinc, flat to 0.8 of the Nyquist frequency. */
public final class Sinc {
  /** Samples used on each side of a place. */
  public static final int REACH = 8;

  private static final int TAPS = 2 * REACH;

  /** Places are rounded to this fraction of a sample. */
  private static final int PHASES = 1024;

  private static final double KAISER_BETA = 5;
  private static final double[] WEIGHTS = tabulate();

  private Sinc() {}

  /**
   * The value at a fractional index. Near an end or a missing sample it is linear; NaN outside the
   * array or where a neighbour is missing.
   */
  public static double at(double[] x, double index) {
    int left = (int) index;
    if (left >= REACH - 1 && left < x.length - REACH) {
      double sum = weighted(x, left - REACH + 1, TAPS * (int) ((index - left) * PHASES + 0.5));
      if (!Double.isNaN(sum)) return sum;
    }
    return linear(x, index);
  }

  /** The weights that interpolate midway between the middle two of {@code 2 * REACH} samples. */
  public static double[] midway() {
    return Arrays.copyOfRange(WEIGHTS, PHASES / 2 * TAPS, (PHASES / 2 + 1) * TAPS);
  }

  static double of(double u) {
    return u == 0 ? 1 : Math.sin(Math.PI * u) / (Math.PI * u);
  }

  /** Written out, since a loop this short costs more than its body. */
  private static double weighted(double[] x, int i, int row) {
    double[] w = WEIGHTS;
    double even = w[row] * x[i] + w[row + 2] * x[i + 2];
    double odd = w[row + 1] * x[i + 1] + w[row + 3] * x[i + 3];
    even += w[row + 4] * x[i + 4] + w[row + 6] * x[i + 6];
    odd += w[row + 5] * x[i + 5] + w[row + 7] * x[i + 7];
    even += w[row + 8] * x[i + 8] + w[row + 10] * x[i + 10];
    odd += w[row + 9] * x[i + 9] + w[row + 11] * x[i + 11];
    even += w[row + 12] * x[i + 12] + w[row + 14] * x[i + 14];
    odd += w[row + 13] * x[i + 13] + w[row + 15] * x[i + 15];
    return even + odd;
  }

  private static double linear(double[] x, double index) {
    double nearest = Math.rint(index);
    double place = Math.abs(index - nearest) < 1e-6 ? nearest : index;
    if (!(place >= 0 && place <= x.length - 1)) return Double.NaN;
    int left = (int) place;
    return place == left ? x[left] : x[left] + (place - left) * (x[left + 1] - x[left]);
  }

  /**
   * The windowed sinc at {@code u} zero crossings from its centre, out to {@code reach} of them.
   */
  static double kernel(double u, int reach) {
    if (Math.abs(u) >= reach) return 0;
    return of(u) * besselI0(KAISER_BETA * Math.sqrt(1 - u * u / (reach * reach)));
  }

  /** Scales {@code count} weights so that a constant stays what it is. */
  static void normalise(double[] weights, int from, int count) {
    double sum = 0;
    for (int k = from; k < from + count; k++) sum += weights[k];
    for (int k = from; k < from + count; k++) weights[k] /= sum;
  }

  private static double[] tabulate() {
    double[] weights = new double[(PHASES + 1) * TAPS];
    for (int phase = 0; phase <= PHASES; phase++) {
      for (int k = 0; k < TAPS; k++) {
        weights[phase * TAPS + k] = kernel(k - REACH + 1 - phase / (double) PHASES, REACH);
      }
      normalise(weights, phase * TAPS, TAPS);
    }
    return weights;
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-10; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}

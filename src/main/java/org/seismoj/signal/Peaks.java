package org.seismoj.signal;

import java.util.Arrays;

/** Local extremes of sampled values. NaN is never a peak, nor the side of one. */
public final class Peaks {
  private Peaks() {}

  /** The indices, from {@code from} up to {@code to}, of samples above both neighbours. */
  public static int[] maxima(double[] x, int from, int to) {
    return extremes(x, from, to, 1);
  }

  /** The indices of all peaks above a height. */
  public static int[] above(double[] x, double height) {
    int[] peaks = new int[x.length / 2];
    int count = 0;
    for (int i = 1; i < x.length - 1; i++) {
      if (x[i] > height && x[i] > x[i - 1] && x[i] >= x[i + 1]) peaks[count++] = i;
    }
    return Arrays.copyOf(peaks, count);
  }

  /** Up to {@code wanted} of the highest positive peaks, at least {@code apart} from each other. */
  public static int[] tallest(double[] x, int wanted, int apart) {
    int[] peaks = above(x, 0);
    double[] heights = Indices.values(x, peaks);
    int[] chosen = new int[wanted];
    int count = 0;
    while (count < wanted) {
      int top = highest(heights, 0, heights.length);
      if (top < 0) break;
      chosen[count++] = peaks[top];
      for (int i = top; i >= 0 && peaks[top] - peaks[i] < apart; i--) heights[i] = Double.NaN;
      for (int i = top; i < peaks.length && peaks[i] - peaks[top] < apart; i++) {
        heights[i] = Double.NaN;
      }
    }
    Arrays.sort(chosen, 0, count);
    return Arrays.copyOf(chosen, count);
  }

  /** The indices, from {@code from} up to {@code to}, of samples below both neighbours. */
  public static int[] minima(double[] x, int from, int to) {
    return extremes(x, from, to, -1);
  }

  /** The index of the largest value from {@code from} up to {@code to}, or −1 if there is none. */
  public static int highest(double[] x, int from, int to) {
    int best = -1;
    double top = Double.NEGATIVE_INFINITY;
    for (int i = Math.max(0, from); i < Math.min(to, x.length); i++) {
      if (x[i] > top) {
        top = x[i];
        best = i;
      }
    }
    return best;
  }

  /** The place of the peak or trough at {@code i}, finer than a sample, by a parabola. */
  public static double refined(double[] x, int i) {
    return i < 1 || i >= x.length - 1 ? i : i + vertex(x[i - 1], x[i], x[i + 1]);
  }

  /** Where the parabola through three neighbours turns, from −1 to 1 about the middle one. */
  public static double vertex(double before, double middle, double after) {
    double offset = (before - after) / (2 * (before - 2 * middle + after));
    return Math.abs(offset) <= 1 ? offset : 0;
  }

  private static int[] extremes(double[] x, int from, int to, int sign) {
    int end = Math.min(to, x.length - 1);
    int[] found = new int[Math.max(0, end - Math.max(1, from)) / 2 + 1];
    int count = 0;
    for (int i = Math.max(1, from); i < end; i++) {
      if (sign * x[i] > sign * x[i - 1] && sign * x[i] >= sign * x[i + 1]) found[count++] = i;
    }
    return Arrays.copyOf(found, count);
  }
}

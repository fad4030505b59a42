package org.seismoj.signal;

import java.util.Arrays;

/** Local extremes of sampled values. NaN is never a peak, nor the side of one. */
public final class Peaks {
  /** The highest of every so many peaks is noted, so that a search need not see them all. */
  private static final int GROUP = 32;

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
    double[] tops = new double[(peaks.length + GROUP - 1) / GROUP];
    noteTops(heights, 0, peaks.length, tops);
    int[] chosen = new int[wanted];
    int count = 0;
    while (count < wanted) {
      int group = highest(tops, 0, tops.length);
      if (group < 0) break;
      int top = highest(heights, group * GROUP, (group + 1) * GROUP);
      chosen[count++] = peaks[top];
      int from = top;
      int to = top + 1;
      while (from > 0 && peaks[top] - peaks[from - 1] < apart) from--;
      while (to < peaks.length && peaks[to] - peaks[top] < apart) to++;
      Arrays.fill(heights, from, to, Double.NaN);
      noteTops(heights, from, to, tops);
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

  /**
   * Renews the highest of each group that has one of the heights from {@code from} up to {@code
   * to}.
   */
  private static void noteTops(double[] heights, int from, int to, double[] tops) {
    for (int group = from / GROUP; group * GROUP < to; group++) {
      int top = highest(heights, group * GROUP, (group + 1) * GROUP);
      tops[group] = top < 0 ? Double.NaN : heights[top];
    }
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

package org.seismoj.stats;

import java.util.Arrays;

/**
 * Quantiles of the values that are not NaN, interpolated as in NumPy and R; NaN if there are none.
 */
public final class Quantiles {
  private Quantiles() {}

  public static double median(double[] values) {
    return of(values, 0.5);
  }

  /** The quantile at {@code p}, from 0 to 1. Leaves {@code values} as they are. */
  public static double of(double[] values, double p) {
    double[] present = present(values);
    return inPlace(present, present.length, p);
  }

  /** A copy without the NaNs. */
  public static double[] present(double[] values) {
    double[] kept = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) kept[count++] = value;
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** For hot loops: reorders the first {@code count} values, none NaN, and allocates nothing. */
  public static double inPlace(double[] values, int count, double p) {
    if (count == 0) return Double.NaN;
    double place = p * (count - 1);
    int below = (int) place;
    select(values, 0, count, below);
    if (place == below) return values[below];
    double above = values[below + 1];
    for (int i = below + 2; i < count; i++) {
      if (values[i] < above) above = values[i];
    }
    return values[below] + (place - below) * (above - values[below]);
  }

  /** The quantiles at {@code number} even steps from 0 to 1. Reorders like {@link #inPlace}. */
  public static double[] evenlySpaced(double[] values, int count, int number) {
    double[] places = new double[number];
    Arrays.setAll(places, k -> (count - 1.0) * k / (number - 1));
    return at(values, count, places);
  }

  /** The values that sorting would put at some rising places, which may lie between two. */
  static double[] at(double[] values, int count, double... places) {
    int[] whole = new int[2 * places.length];
    int needed = 0;
    for (double place : places) {
      for (int k = (int) place; k < place + 1; k++) {
        if (needed == 0 || k > whole[needed - 1]) whole[needed++] = k;
      }
    }
    selectAll(values, 0, count, Arrays.copyOf(whole, needed));
    double[] found = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      double below = values[(int) places[i]];
      found[i] = below + places[i] % 1 * (values[(int) Math.ceil(places[i])] - below);
    }
    return found;
  }

  /** Puts the right value at each of some rising places, at a fraction of the cost of sorting. */
  private static void selectAll(double[] a, int from, int to, int[] places) {
    if (places.length == 0) return;
    int half = places.length / 2;
    select(a, from, to, places[half]);
    selectAll(a, from, places[half], Arrays.copyOfRange(places, 0, half));
    selectAll(a, places[half] + 1, to, Arrays.copyOfRange(places, half + 1, places.length));
  }

  /** Quickselect: puts the k-th smallest at k, with nothing smaller after it. */
  private static void select(double[] a, int first, int end, int k) {
    int from = first;
    int to = end;
    while (to - from > 1) {
      if (k == from || k == to - 1) {
        selectEnd(a, from, to, k);
        return;
      }
      long pivot = middleOf(rank(a[from]), rank(a[(from + to) >>> 1]), rank(a[to - 1]));
      int rest = gatherBelow(a, from, to, pivot);
      if (rest == from) {
        rest = gatherBelow(a, from, to, pivot + 1);
        if (k < rest) return;
      }
      if (k < rest) {
        to = rest;
      } else {
        from = rest;
      }
    }
  }

  /** The smallest or the largest takes one pass. */
  private static void selectEnd(double[] a, int from, int to, int k) {
    double sign = k == from ? 1 : -1;
    int best = from;
    for (int i = from + 1; i < to; i++) {
      if (sign * a[i] < sign * a[best]) best = i;
    }
    double value = a[best];
    a[best] = a[k];
    a[k] = value;
  }

  /**
   * Moves the values of a rank under {@code pivot} to the front, and returns where they end. It
   * counts by arithmetic, since a branch here would be mispredicted every other time.
   */
  private static int gatherBelow(double[] a, int from, int to, long pivot) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = a[i];
      a[i] = a[end];
      a[end] = value;
      end += (int) ((rank(value) - pivot) >>> 63);
    }
    return end;
  }

  /** A whole number that rises with the value. Dropping the last bit keeps differences in range. */
  private static long rank(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (bits ^ ((bits >> 63) >>> 1)) >> 1;
  }

  private static long middleOf(long a, long b, long c) {
    return a < b ? (b < c ? b : a < c ? c : a) : (a < c ? a : b < c ? c : b);
  }
}

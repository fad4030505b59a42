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
    select(values, count, below);
    if (place == below) return values[below];
    double above = values[below + 1];
    for (int i = below + 2; i < count; i++) {
      if (values[i] < above) above = values[i];
    }
    return values[below] + (place - below) * (above - values[below]);
  }

  /** Hoare's selection: puts the k-th smallest at k, with nothing smaller after it. */
  private static void select(double[] a, int count, int k) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      double pivot = a[k];
      int i = low;
      int j = high;
      while (i <= j) {
        while (a[i] < pivot) i++;
        while (pivot < a[j]) j--;
        if (i <= j) {
          double swapped = a[i];
          a[i++] = a[j];
          a[j--] = swapped;
        }
      }
      if (j < k) low = i;
      if (k < i) high = j;
    }
  }
}

package org.seismoj.signal;

import java.util.Arrays;
import java.util.function.LongPredicate;

/** Look-ups in rising arrays, such as beats' times. */
public final class Sorted {
  private Sorted() {}

  /** The index of the first value at or above {@code value}; the length if there is none. */
  public static int firstFrom(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return found >= 0 ? found : -found - 1;
  }

  /** The index of the nearest value; −1 in an empty array. */
  public static int nearest(double[] rising, double value) {
    int above = firstFrom(rising, value);
    boolean below =
        above == rising.length || (above > 0 && value - rising[above - 1] <= rising[above] - value);
    return below ? above - 1 : above;
  }

  /** The first index under {@code count} that passes a test which all later ones pass; or count. */
  public static long firstThat(long count, LongPredicate test) {
    long low = 0;
    for (long high = count; low < high; ) {
      long middle = (low + high) >>> 1;
      if (test.test(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

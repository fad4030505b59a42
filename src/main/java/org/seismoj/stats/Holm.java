package org.seismoj.stats;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Holm's step-down adjustment for a family of tests. */
public final class Holm {
  private Holm() {}

  /** The adjusted p values, in the given order. NaN stays NaN, and does not count as a test. */
  public static double[] adjust(double[] p) {
    int[] rising =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] adjusted = p.clone();
    double highest = 0;
    for (int k = 0; k < rising.length; k++) {
      highest = Math.max(highest, Math.min(1, (rising.length - k) * p[rising[k]]));
      adjusted[rising[k]] = highest;
    }
    return adjusted;
  }
}

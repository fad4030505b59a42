package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.seismoj.stats.Quantiles;

/** How found beats agree with true ones, within 75 ms of a steady lag. */
record Agreement(
    int hits, int missed, int invented, double lagMs, DoubleSummaryStatistics intervalErrorsMs) {
  private static final double TOLERANCE_S = 0.075;

  static Agreement of(double[] foundS, double[] trueS) {
    double lagS = Quantiles.median(Arrays.stream(trueS).map(t -> offsetS(foundS, t)).toArray());
    var errorsMs = new DoubleSummaryStatistics();
    int hits = 0;
    double beforeS = Double.NaN;
    for (double timeS : trueS) {
      double offsetS = offsetS(foundS, timeS + lagS);
      if (Math.abs(offsetS) <= TOLERANCE_S) hits++;
      else offsetS = Double.NaN;
      if (!Double.isNaN(offsetS - beforeS)) errorsMs.accept(1000 * Math.abs(offsetS - beforeS));
      beforeS = offsetS;
    }
    return new Agreement(hits, trueS.length - hits, foundS.length - hits, 1000 * lagS, errorsMs);
  }

  /** From a time to the nearest of some; infinite if there are none. */
  static double offsetS(double[] timesS, double timeS) {
    double nearest = Double.POSITIVE_INFINITY;
    for (double other : timesS) {
      if (Math.abs(other - timeS) < Math.abs(nearest)) nearest = other - timeS;
    }
    return nearest;
  }

  static double[] between(double[] timesS, double fromS, double toS) {
    return Arrays.stream(timesS).filter(t -> t > fromS && t < toS).toArray();
  }
}

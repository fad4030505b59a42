package org.seismoj.ecg;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.seismoj.signal.Sorted;
import org.seismoj.stats.Quantiles;

/**
 * How found times agree with a reference, paired one to one within 150 ms.
 *
 * @param errorsMs of each pair, without sign
 */
record Match(int missed, int invented, double[] errorsMs) {
  static final Match NOTHING = new Match(0, 0, new double[0]);

  private static final double TOLERANCE_S = 0.15;

  /** Both are rising, and may hold NaN. */
  static Match of(double[] givenS, double[] referenceS) {
    double[] foundS = Quantiles.present(givenS);
    var errorsMs = DoubleStream.builder();
    for (int i = 0; i < referenceS.length && foundS.length > 0; i++) {
      double nearestS = foundS[Sorted.nearest(foundS, referenceS[i])];
      double errorS = Math.abs(nearestS - referenceS[i]);
      if (errorS <= TOLERANCE_S && Sorted.nearest(referenceS, nearestS) == i) {
        errorsMs.add(1000 * errorS);
      }
    }
    double[] pairs = errorsMs.build().toArray();
    return new Match(referenceS.length - pairs.length, foundS.length - pairs.length, pairs);
  }

  Match plus(Match other) {
    double[] both =
        DoubleStream.concat(Arrays.stream(errorsMs), Arrays.stream(other.errorsMs)).toArray();
    return new Match(missed + other.missed, invented + other.invented, both);
  }

  int mistakes() {
    return missed + invented;
  }

  double foundPct() {
    return 100.0 * errorsMs.length / (errorsMs.length + missed);
  }

  double f1Pct() {
    return 200.0 * errorsMs.length / (2 * errorsMs.length + mistakes());
  }

  double meanErrorMs() {
    return Arrays.stream(errorsMs).average().orElse(Double.NaN);
  }
}

package org.seismoj.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;

/**
 * How well repeated measurements of a person agree, from the one-way analysis of variance. People
 * may have different numbers of them.
 *
 * @param people those who have at least two
 * @param icc Shrout and Fleiss's ICC(1,1), with its 95 % interval
 * @param withinSd the standard deviation within a person
 */
public record Repeatability(
    int people, int measurements, double mean, Estimate icc, double withinSd) {
  /** Of each person's values; NaN is no value. Without two people, there is no ICC. */
  public static Repeatability of(List<double[]> all) {
    List<double[]> people =
        all.stream().map(Quantiles::present).filter(own -> own.length > 1).toList();
    int n = people.size();
    int total = people.stream().mapToInt(own -> own.length).sum();
    double mean = people.stream().flatMapToDouble(Arrays::stream).sum() / total;
    double between = 0;
    double within = 0;
    double squaredCounts = 0;
    for (double[] own : people) {
      double ownMean = Arrays.stream(own).sum() / own.length;
      between += own.length * Math.pow(ownMean - mean, 2);
      for (double value : own) within += Math.pow(value - ownMean, 2);
      squaredCounts += (double) own.length * own.length;
    }
    double withinVariance = within / (total - n);
    double f = between / (n - 1) / withinVariance;
    Estimate icc = Estimate.NONE;
    if (n > 1 && !Double.isNaN(f)) {
      double k = (total - squaredCounts / total) / (n - 1); // A person's count, if all are equal.
      var chance = new FDistribution(null, n - 1.0, (double) total - n);
      icc =
          new Estimate(
              icc(f, k),
              icc(f / chance.inverseCumulativeProbability(0.975), k),
              icc(f / chance.inverseCumulativeProbability(0.025), k));
    }
    return new Repeatability(n, total, mean, icc, Math.sqrt(withinVariance));
  }

  /** Two measurements of a person differ by less than this in 95 % of cases. */
  public double coefficient() {
    return BlandAltman.Z_95 * Math.sqrt(2) * withinSd;
  }

  private static double icc(double f, double k) {
    return 1 - k / (f + k - 1);
  }
}

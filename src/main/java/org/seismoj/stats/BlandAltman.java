package org.seismoj.stats;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The agreement of paired measurements.
 *
 * @param means of each pair that is complete
 * @param differences the second of each, less the first
 */
public record BlandAltman(double[] means, double[] differences) {
  static final double Z_95 = 1.96;

  /** NaN is no value. */
  public static BlandAltman of(double[] first, double[] second) {
    IntToDoubleFunction mean = i -> (first[i] + second[i]) / 2;
    IntToDoubleFunction difference = i -> second[i] - first[i];
    return new BlandAltman(
        Quantiles.present(IntStream.range(0, first.length).mapToDouble(mean).toArray()),
        Quantiles.present(IntStream.range(0, first.length).mapToDouble(difference).toArray()));
  }

  /** The standard deviation of the differences; NaN for fewer than two. */
  public double sd() {
    return differences.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(differences));
  }

  /** The mean difference, between the limits of agreement, which hold 95 % of differences. */
  public Estimate bias() {
    double bias = StatUtils.mean(differences);
    return new Estimate(bias, bias - Z_95 * sd(), bias + Z_95 * sd());
  }
}

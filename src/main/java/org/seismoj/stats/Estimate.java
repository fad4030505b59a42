package org.seismoj.stats;

/** A value with its 95 % confidence limits, which are NaN where the data set none. */
public record Estimate(double value, double low, double high) {
  public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);
}

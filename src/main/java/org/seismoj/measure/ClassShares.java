package org.seismoj.measure;

/**
 * The shares of Mozzini's beat classes, in per cent; NaN without beats.
 *
 * @param class1Pct systolic and diastolic points found
 * @param class2Pct systolic points only
 * @param class3Pct not analysable
 */
public record ClassShares(int beats, double class1Pct, double class2Pct, double class3Pct) {
  public double analysedPct() {
    return class1Pct + class2Pct;
  }
}

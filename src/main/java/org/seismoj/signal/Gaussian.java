package org.seismoj.signal;

import java.util.Arrays;

/** Smoothing by a Gaussian, which unlike a sharp filter adds no peak of its own. */
public final class Gaussian {
  private final double[] weights;

  /** A smoother whose standard deviation is given in samples. */
  public Gaussian(double sigma) {
    int reach = (int) Math.ceil(3 * sigma);
    weights = new double[2 * reach + 1];
    Arrays.setAll(weights, k -> Math.exp(-0.5 * (k - reach) * (k - reach) / (sigma * sigma)));
    Sinc.normalise(weights, 0, weights.length);
  }

  /** A smoothed copy. The end values are taken to go on; NaN spreads over three deviations. */
  public double[] smooth(double[] x) {
    int reach = weights.length / 2;
    double[] padded = new double[x.length + 2 * reach];
    System.arraycopy(x, 0, padded, reach, x.length);
    Arrays.fill(padded, 0, reach, x[0]);
    Arrays.fill(padded, reach + x.length, padded.length, x[x.length - 1]);
    double[] smoothed = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      smoothed[i] = Correlation.dot(weights, 0, padded, i, weights.length);
    }
    return smoothed;
  }
}

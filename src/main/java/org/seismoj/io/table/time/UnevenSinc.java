package org.seismoj.io.table.time;

/**
 * Band-limited interpolation between unevenly spaced samples: the best linear estimate for a signal
 * whose power lies mostly below a third of the rate. It bridges a lost sample of a 25 Hz wave at
 * 100 Hz within a few percent, where a straight line gives zero.
 */
final class UnevenSinc {
  /** Samples used on each side of a place. */
  static final int REACH = 5;

  /** The band that the signal is expected in, as a share of the Nyquist frequency. */
  private static final double BAND = 0.64;

  /**
   * Noise expected beside it, as a share of its power. It keeps close samples from being overrated.
   */
  private static final double NOISE = 0.003;

  private final double[][] factor = new double[2 * REACH][2 * REACH];
  private final double[] weights = new double[2 * REACH];
  private int first;
  private int count;

  /** Prepares for the value at {@code timeS} from the samples {@code from} up to {@code to}. */
  void aim(double[] times, int from, int to, double timeS, double stepS) {
    first = from;
    count = to - from;
    // Cholesky's factor of the samples' covariance, with the forward substitution alongside.
    for (int i = 0; i < count; i++) {
      double[] row = factor[i];
      for (int j = 0; j <= i; j++) {
        double sum = j == i ? 1 + NOISE : covariance((times[from + i] - times[from + j]) / stepS);
        for (int k = 0; k < j; k++) sum -= row[k] * factor[j][k];
        row[j] = j == i ? Math.sqrt(sum) : sum / factor[j][j];
      }
      double sum = covariance((times[from + i] - timeS) / stepS);
      for (int k = 0; k < i; k++) sum -= row[k] * weights[k];
      weights[i] = sum / row[i];
    }
    double total = 0;
    for (int i = count - 1; i >= 0; i--) {
      for (int k = i + 1; k < count; k++) weights[i] -= factor[k][i] * weights[k];
      weights[i] /= factor[i][i];
      total += weights[i];
    }
    // Gravity must pass unchanged.
    for (int i = 0; i < count; i++) weights[i] += (1 - total) / count;
  }

  /** The value at the place aimed at; NaN if a sample near it is missing. */
  double of(double[] samples) {
    double sum = 0;
    for (int i = 0; i < count; i++) sum += weights[i] * samples[first + i];
    return sum;
  }

  private static double covariance(double steps) {
    double angle = Math.PI * BAND * steps;
    return angle == 0 ? 1 : Math.sin(angle) / angle;
  }
}

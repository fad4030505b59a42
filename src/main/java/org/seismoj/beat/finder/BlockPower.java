package org.seismoj.beat.finder;

import org.seismoj.signal.Smoother;
import org.seismoj.stats.Quantiles;

/** The local power of padded samples, in blocks of a tenth of a second. */
final class BlockPower {
  /** Samples in a block. */
  static final int BLOCK = 10;

  /** Levelling looks this many blocks to each side: about one beat in all. */
  private static final int REACH = 4;

  /** The power at this quantile is added everywhere, so that a pause stays quieter than a beat. */
  private static final double QUIET_QUANTILE = 0.25;

  /** Beats alone raise a band's local power to about this many times the quiet one. */
  private static final double DISTURBED = 4;

  private BlockPower() {}

  /** The mean square of each block. */
  static double[] power(float[] x) {
    double[] power = new double[(x.length - 2 * WhitenedAxis.PAD) / BLOCK];
    for (int block = 0; block < power.length; block++) {
      int first = WhitenedAxis.PAD + block * BLOCK;
      double sum = 0;
      for (int i = first; i < first + BLOCK; i++) sum += (double) x[i] * x[i];
      power[block] = sum / BLOCK;
    }
    return power;
  }

  /**
   * Divides samples by their local size, and zeroes those that are not visible.
   *
   * @return the size that the quieter blocks had
   */
  static double level(float[] x, boolean[] visible) {
    return level(x, visible, Double.POSITIVE_INFINITY);
  }

  /** Levels one of several bands, and lets it give way to the others where it is disturbed. */
  static double levelBand(float[] x, boolean[] visible) {
    return level(x, visible, DISTURBED);
  }

  private static double level(float[] x, boolean[] visible, double disturbed) {
    double[] gain = Smoother.triangle(REACH).smooth(power(x));
    double floor = quiet(gain, visible);
    for (int block = 0; block < gain.length; block++) {
      double power = gain[block] + floor;
      double trust = power > disturbed * floor ? disturbed * floor / power : 1;
      gain[block] = gain[block] > 0 ? Math.sqrt(trust / power) : 0;
    }
    for (int block = 0; block < gain.length; block++) {
      double from = Math.min(gain[block], gain[Math.max(0, block - 1)]);
      double to = Math.min(gain[block], gain[Math.min(gain.length - 1, block + 1)]);
      ramp(x, WhitenedAxis.PAD + block * BLOCK, visible[block] ? from : 0, visible[block] ? to : 0);
    }
    return Math.sqrt(floor);
  }

  /** The power of the quieter visible blocks; 0 if there are none. */
  static double quiet(double[] power, boolean[] visible) {
    double[] seen = new double[power.length];
    int count = 0;
    for (int block = 0; block < power.length; block++) {
      if (visible[block]) seen[count++] = power[block];
    }
    return count == 0 ? 0 : Quantiles.inPlace(seen, count, QUIET_QUANTILE);
  }

  private static void ramp(float[] x, int first, double from, double to) {
    float start = (float) from;
    float step = (float) ((to - from) / BLOCK);
    for (int i = 0; i < BLOCK; i++) x[first + i] *= start + i * step;
  }
}

package org.seismoj.signal;

import java.util.Arrays;

/**
 * Removes a signal's baseline as Di Rienzo 2012 does: by subtracting the approximation of a
 * discrete wavelet transform with Daubechies' db4. Each run between gaps is continued by its mirror
 * image.
 */
public final class WaveletBaseline {
  /** Level 6 at 200 Hz holds what lies below this. */
  private static final double EDGE_HZ = 200.0 / 128;

  /** The scaling filter of db4. */
  private static final double[] TAPS = {
    0.2303778133088965,
    0.7148465705529157,
    0.6308807679298589,
    -0.027983769416859854,
    -0.18703481171909309,
    0.030841381835560764,
    0.0328830116668852,
    -0.010597401785069032
  };

  /**
   * The transform depends on where its grid lies. From this sample, it is MATLAB's and PyWavelets'.
   */
  private static final int GRID_ORIGIN = TAPS.length - 2;

  private WaveletBaseline() {}

  /** The level whose approximation ends nearest, in octaves, to 1.56 Hz. */
  public static int levelAt(double rateHz) {
    return (int) Math.max(1, Math.round(Math.log(rateHz / 2 / EDGE_HZ) / Math.log(2)));
  }

  /** A view of the signal without its baseline, computed as it is read. NaN stays NaN. */
  public static Signal removedFrom(Signal signal) {
    int level = levelAt(signal.rateHz());
    return BlockwiseSignal.of(
        signal, reach(level), (samples, first) -> remove(samples, first, level));
  }

  /** In place; {@code first} is the index of {@code samples[0]} in the whole signal. */
  static void remove(double[] samples, long first, int level) {
    int from = 0;
    while (from < samples.length) {
      int to = from;
      while (to < samples.length && !Double.isNaN(samples[to])) to++;
      if (to > from) removeFromRun(samples, from, to - from, first + from, level);
      from = to + 1;
    }
  }

  /** How far a sample's influence goes. */
  private static int reach(int level) {
    return (TAPS.length - 1) << level;
  }

  private static void removeFromRun(double[] samples, int from, int count, long first, int level) {
    int cell = 1 << level;
    int lead = reach(level) + Math.floorMod(first - GRID_ORIGIN, cell);
    double[] padded = new double[((lead + count + reach(level)) / cell + 1) * cell];
    for (int i = 0; i < lead; i++) padded[i] = samples[from + mirrored(i - lead, count)];
    System.arraycopy(samples, from, padded, lead, count);
    for (int i = lead + count; i < padded.length; i++) {
      padded[i] = samples[from + mirrored(i - lead, count)];
    }
    double[] baseline = approximation(padded, level);
    for (int i = 0; i < count; i++) samples[from + i] -= baseline[lead + i];
  }

  private static int mirrored(int index, int count) {
    int folded = Math.floorMod(index, 2 * count);
    return folded < count ? folded : 2 * count - 1 - folded;
  }

  /** Overwrites and returns {@code x}; within {@link #reach} of its ends, the result is wrong. */
  private static double[] approximation(double[] x, int level) {
    if (level == 0) return x;
    int whole = (x.length - TAPS.length) / 2 + 1;
    double[] coarse = new double[x.length / 2];
    for (int k = 0; k < whole; k++) {
      for (int m = 0; m < TAPS.length; m++) coarse[k] += TAPS[m] * x[2 * k + m];
    }
    approximation(coarse, level - 1);
    Arrays.fill(x, 0);
    for (int k = 0; k < whole; k++) {
      for (int m = 0; m < TAPS.length; m++) x[2 * k + m] += TAPS[m] * coarse[k];
    }
    return x;
  }
}

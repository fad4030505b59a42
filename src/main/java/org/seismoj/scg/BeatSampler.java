package org.seismoj.scg;

import java.util.Arrays;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sinc;

/**
 * Reads beats as rows on an even grid about their anchors, which need not fall on a sample. A row
 * runs from {@link #FROM_MS} to {@link #TO_MS}. Each thread needs its own sampler.
 */
public final class BeatSampler {
  /** Early enough to show the P wave, and the whole beat of a device whose ECG is late. */
  public static final int FROM_MS = -300;

  /** Late enough for the mitral valve to have opened at 35 bpm. */
  public static final int TO_MS = 700;

  private final Signal signal;
  private final int stepMs;
  private final double[] samples;

  /** The step must divide 1000. */
  public BeatSampler(Signal signal, int stepMs) {
    this.signal = signal;
    this.stepMs = stepMs;
    samples = new double[(int) (signal.rateHz() * (TO_MS - FROM_MS) / 1000) + 2 * Sinc.REACH + 3];
  }

  /** The length of a row with this step. */
  public static int columns(int stepMs) {
    return (TO_MS - FROM_MS) / stepMs + 1;
  }

  /** The column nearest to a time after the anchor, or else the first or last. */
  public static int column(double timeMs, int stepMs) {
    long nearest = Math.round((timeMs - FROM_MS) / stepMs);
    return (int) Math.max(0, Math.min(columns(stepMs) - 1, nearest));
  }

  /** A new, whole row; NaN where the signal is missing. */
  public double[] row(double anchorS) {
    double[] row = new double[columns(stepMs)];
    fill(anchorS, row, 0, row.length);
    return row;
  }

  /** Fills the columns from {@code from} up to {@code to}, and makes the others NaN. */
  public void fill(double anchorS, double[] row, int from, int to) {
    double step = signal.rateHz() * stepMs / 1000;
    double start = signal.indexAt(anchorS + FROM_MS / 1000.0) + from * step;
    long first = (long) Math.floor(start) - Sinc.REACH;
    signal.read(first, samples, 0, samples.length);
    Arrays.fill(row, Double.NaN);
    double offset = start - (double) first;
    for (int k = from; k < to; k++) row[k] = Sinc.at(samples, offset + (k - from) * step);
  }
}

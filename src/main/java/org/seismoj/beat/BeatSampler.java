package org.seismoj.beat;

import org.seismoj.signal.Correlation;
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

  /** Samples from one column to the next. */
  private final double step;

  private final double[] samples;

  /** The step must divide 1000. */
  public BeatSampler(Signal signal, int stepMs) {
    this.signal = signal;
    this.stepMs = stepMs;
    step = signal.rateHz() * stepMs / 1000;
    samples = new double[(int) (columns(stepMs) * step) + 2 * Sinc.REACH + 2];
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

  /** Fills the columns from {@code from} up to {@code to}, and leaves the others as they are. */
  public void fill(double anchorS, double[] row, int from, int to) {
    double start = signal.indexAt(anchorS + FROM_MS / 1000.0) + from * step;
    long first = (long) Math.floor(start) - Sinc.REACH;
    signal.read(first, samples, 0, (int) ((to - from) * step) + 2 * Sinc.REACH + 2);
    interpolate(start - (double) first, row, from, to);
  }

  private void interpolate(double offset, double[] row, int from, int to) {
    for (int k = from; k < to; k++) row[k] = Sinc.at(samples, offset + (k - from) * step);
  }

  /**
   * The mean square of a stretch of a beat, from the samples as they are; NaN if one is missing.
   */
  public double power(double anchorS, double fromMs, double toMs) {
    int count = Math.max(1, (int) ((toMs - fromMs) / 1000 * signal.rateHz()));
    signal.read(Math.round(signal.indexAt(anchorS + fromMs / 1000)), samples, 0, count);
    return Correlation.dot(samples, 0, samples, 0, count) / count;
  }
}

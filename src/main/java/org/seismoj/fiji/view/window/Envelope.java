package org.seismoj.fiji.view.window;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lowest and highest value in each of some columns; an empty one has low above high. */
record Envelope(float[] low, float[] high) {
  public static Envelope empty(int columns) {
    var envelope = new Envelope(new float[columns], new float[columns]);
    Arrays.fill(envelope.low, Float.POSITIVE_INFINITY);
    Arrays.fill(envelope.high, Float.NEGATIVE_INFINITY);
    return envelope;
  }

  public int columns() {
    return low.length;
  }

  public boolean has(int column) {
    return column >= 0 && column < low.length && low[column] <= high[column];
  }

  /** Widens a column to hold the samples from {@code from} up to {@code to}, but for NaN. */
  public void include(int column, double[] samples, int from, int to) {
    double least = low[column];
    double most = high[column];
    for (int i = from; i < to; i++) {
      if (samples[i] < least) least = samples[i];
      if (samples[i] > most) most = samples[i];
    }
    low[column] = (float) least;
    high[column] = (float) most;
  }

  /** Widens a column to hold one of another envelope. */
  public void include(int column, Envelope other, int otherColumn) {
    low[column] = Math.min(low[column], other.low[otherColumn]);
    high[column] = Math.max(high[column], other.high[otherColumn]);
  }

  double lowest() {
    return IntStream.range(0, columns()).mapToDouble(i -> low[i]).min().orElseThrow();
  }

  double highest() {
    return IntStream.range(0, columns()).mapToDouble(i -> high[i]).max().orElseThrow();
  }
}

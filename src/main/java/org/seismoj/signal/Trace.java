package org.seismoj.signal;

/** A signal short enough to hold in an array. Nobody changes {@code values} once it is shared. */
public record Trace(double[] values, double rateHz, double startS) implements Signal {
  @Override
  public long length() {
    return values.length;
  }

  @Override
  public void copy(long from, double[] into, int offset, int count) {
    System.arraycopy(values, (int) from, into, offset, count);
  }

  /** The band-limited value at any time; NaN outside the trace or at a missing sample. */
  public double at(double timeS) {
    return Sinc.at(values, indexAt(timeS));
  }

  /** {@code count} band-limited values from {@code fromS} on. Does not guard against aliasing. */
  public Trace resampled(double fromS, double newRateHz, int count) {
    double[] resampled = new double[count];
    double first = indexAt(fromS);
    double step = rateHz / newRateHz;
    for (int i = 0; i < count; i++) resampled[i] = Sinc.at(values, first + i * step);
    return new Trace(resampled, newRateHz, fromS);
  }
}

package org.seismoj.signal;

import java.util.Arrays;

/** Views of a signal, which hold no samples of their own; and a repair of samples once read. */
public final class Signals {
  private Signals() {}

  /** Each sample times {@code factor}. */
  public static Signal scaled(Signal signal, double factor) {
    return factor == 1 ? signal : new Moved(signal, factor, 0);
  }

  /** The same samples, {@code laterS} later. */
  public static Signal shifted(Signal signal, double laterS) {
    return laterS == 0 ? signal : new Moved(signal, 1, laterS);
  }

  /** The zero-phase Butterworth band-pass of a signal. */
  public static Signal bandPassed(Signal signal, Band band, int order) {
    return Butterworth.bandPass(band, order, signal.rateHz()).apply(signal);
  }

  /**
   * The signal at its rate divided by the largest whole number that leaves {@code leastRateHz}. It
   * is flat, and free of aliases, to 0.3 of the new rate; gaps and ends grow by 4 new samples.
   */
  public static Signal decimated(Signal signal, double leastRateHz) {
    int factor = (int) (signal.rateHz() / leastRateHz + 1e-9);
    return factor < 2 ? signal : Decimated.of(signal, factor);
  }

  /** A new array of values that are all missing. */
  public static double[] missing(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /**
   * Marks as missing each run of {@code shortest} or more equal samples, and a margin beside it.
   */
  public static void eraseFlatRuns(double[] x, int shortest, int margin) {
    int from = 0;
    for (int i = 1; i <= x.length; i++) {
      if (i < x.length && x[i] == x[from]) continue;
      if (i - from >= shortest) {
        Arrays.fill(x, Math.max(0, from - margin), Math.min(x.length, i + margin), Double.NaN);
      }
      from = i;
    }
  }

  private record Moved(Signal source, double factor, double laterS) implements Signal {
    @Override
    public double rateHz() {
      return source.rateHz();
    }

    @Override
    public double startS() {
      return source.startS() + laterS;
    }

    @Override
    public long length() {
      return source.length();
    }

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      source.copy(from, into, offset, count);
      scale(into, offset, count);
    }

    @Override
    public void readMeans(long first, int step, double[] into, int offset, int count) {
      source.readMeans(first, step, into, offset, count);
      scale(into, offset, count);
    }

    private void scale(double[] x, int offset, int count) {
      if (factor == 1) return;
      for (int i = offset; i < offset + count; i++) x[i] *= factor;
    }

    @Override
    public boolean isKnownEmpty(long from, long count) {
      return source.isKnownEmpty(from, count);
    }

    @Override
    public TimeRanges gaps() {
      return source.gaps().shifted(laterS);
    }
  }

  private record Decimated(Signal source, int factor, double[] taps) implements Signal {
    private static final int REACH = 4;
    private static final int CHUNK = 1024;

    static Decimated of(Signal source, int factor) {
      double[] taps = new double[2 * REACH * factor - 1];
      int centre = taps.length / 2;
      Arrays.setAll(taps, k -> Sinc.kernel((k - centre) / (double) factor, REACH));
      Sinc.normalise(taps, 0, taps.length);
      return new Decimated(source, factor, taps);
    }

    @Override
    public double rateHz() {
      return source.rateHz() / factor;
    }

    @Override
    public double startS() {
      return source.startS();
    }

    @Override
    public long length() {
      return (source.length() + factor - 1) / factor;
    }

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      double[] x = new double[Math.min(count, CHUNK) * factor + taps.length];
      for (int done = 0; done < count; done += CHUNK) {
        int part = Math.min(CHUNK, count - done);
        source.read((from + done) * factor - taps.length / 2, x, 0, part * factor + taps.length);
        for (int i = 0; i < part; i++) into[offset + done + i] = weighted(x, i * factor);
      }
    }

    private double weighted(double[] x, int first) {
      int centre = taps.length / 2;
      double sum = taps[centre] * x[first + centre];
      for (int k = 0; k < centre; k++) sum += taps[k] * (x[first + k] + x[first + 2 * centre - k]);
      return sum;
    }
  }
}

package org.seismoj.ecg;

import java.util.BitSet;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Trace;

/**
 * A stretch of an ECG in memory, at a working rate and without holes. Where samples are missing,
 * flat or saturated, or lie outside the recording, a straight line joins the nearest good ones, so
 * that no filter sees a step.
 *
 * @param bridged which samples are on such a line
 */
record EcgBlock(Trace trace, BitSet bridged) {
  /** Longer than the clipped top of an R wave. */
  private static final double FLAT_S = 0.15;

  /** A straight line this short changes no wave. */
  private static final double NEGLIGIBLE_S = 0.02;

  private static final int CHUNK = 512;

  /**
   * Reads at a whole multiple or fraction of the ECG's rate, from {@code leastRateHz} to twice it.
   */
  static EcgBlock read(Signal ecg, double fromS, double toS, double leastRateHz) {
    int factor = Math.max(1, (int) (ecg.rateHz() / leastRateHz));
    long first = (long) Math.floor(ecg.indexAt(fromS) / factor) * factor;
    double rateHz = ecg.rateHz() / factor;
    int count = (int) Math.ceil((toS - fromS) * rateHz) + 1;
    double[] x = factor == 1 ? ecg.read(first, count) : decimated(ecg, first, count, factor);
    // Decimation has smeared the step into two samples on each side.
    Signals.eraseFlatRuns(x, (int) Math.max(3, FLAT_S * rateHz), 2);
    BitSet bridged = bridge(x);
    var stretch = new EcgBlock(new Trace(x, rateHz, ecg.timeAt((double) first)), bridged);
    return rateHz < leastRateHz
        ? stretch.upsampled((int) Math.ceil(leastRateHz / rateHz))
        : stretch;
  }

  /** The same stretch with other values, such as smoothed ones. */
  EcgBlock with(double[] values) {
    return new EcgBlock(new Trace(values, trace.rateHz(), trace.startS()), bridged);
  }

  /** How many samples make a duration. */
  int samples(double durationS) {
    return (int) Math.round(durationS * trace.rateHz());
  }

  /** How many samples from {@code from} to {@code to}, both included, are bridged. */
  int bridgedIn(int from, int to) {
    int count = 0;
    for (int i = bridged.nextSetBit(Math.max(0, from));
        i >= 0 && i <= to;
        i = bridged.nextSetBit(i + 1)) {
      count++;
    }
    return count;
  }

  /** Whether no more than a lost sample or two lies between two times. */
  boolean isSound(double fromS, double toS) {
    int from = (int) Math.max(0, trace.indexAt(fromS));
    int to = (int) Math.ceil(trace.indexAt(toS));
    return !Double.isNaN(fromS) && bridgedIn(from, to) <= samples(NEGLIGIBLE_S);
  }

  /** The highest less the lowest of the values from {@code from} to {@code to}, both included. */
  static double span(double[] x, int from, int to) {
    double low = x[from];
    double high = x[from];
    for (int i = from; i <= to; i++) {
      if (x[i] < low) low = x[i];
      if (x[i] > high) high = x[i];
    }
    return high - low;
  }

  /** Plain means will do, since an ECG has little left to alias. */
  private static double[] decimated(Signal ecg, long first, int count, int factor) {
    double[] x = new double[count];
    for (int done = 0; done < count; done += CHUNK) {
      ecg.readMeans(first + (long) done * factor, factor, x, done, Math.min(CHUNK, count - done));
    }
    return x;
  }

  private static BitSet bridge(double[] x) {
    var bridged = new BitSet();
    int from = 0;
    while (from < x.length) {
      int to = from;
      while (to < x.length && !Double.isFinite(x[to])) to++;
      if (to > from) {
        bridged.set(from, to);
        drawLine(x, from, to);
      }
      from = to + 1;
    }
    return bridged;
  }

  private static void drawLine(double[] x, int from, int to) {
    double left = from > 0 ? x[from - 1] : to < x.length ? x[to] : 0;
    double step = to < x.length ? (x[to] - left) / (to - from + 1) : 0;
    for (int i = from; i < to; i++) x[i] = left + step * (i - from + 1);
  }

  private EcgBlock upsampled(int factor) {
    double[] x = trace.values();
    double[] fine = new double[(x.length - 1) * factor + 1];
    var fineBridged = new BitSet();
    for (int i = 0; i < fine.length; i++) {
      fine[i] = Sinc.at(x, i / (double) factor);
      if (bridged.get((i + factor / 2) / factor)) fineBridged.set(i);
    }
    return new EcgBlock(new Trace(fine, trace.rateHz() * factor, trace.startS()), fineBridged);
  }
}

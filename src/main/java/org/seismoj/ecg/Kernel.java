package org.seismoj.ecg;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seismoj.signal.Trace;

/** A short symmetric smoothing filter. Unlike a recursive one, it cannot ring after an artefact. */
final class Kernel {
  /** Samples smoothed at a time, so that they stay in the processor's nearest cache. */
  private static final int CHUNK = 1024;

  private final double[] weights;

  private Kernel(int reach, IntToDoubleFunction weight) {
    double[] raw = IntStream.rangeClosed(-reach, reach).mapToDouble(weight).toArray();
    double sum = Arrays.stream(raw).sum();
    weights = Arrays.stream(raw).map(w -> w / sum).toArray();
  }

  /** A bell with the given standard deviation in time. */
  static Kernel gaussian(double sdS, double rateHz) {
    double sd = sdS * rateHz;
    return new Kernel((int) Math.ceil(2.7 * sd), k -> Math.exp(-0.5 * k * k / (sd * sd)));
  }

  /** Keeps a QRS complex, up to 25 Hz, and removes mains hum, from 50 Hz. */
  static Kernel belowMains(double rateHz) {
    double halfAmplitudeHz = 35;
    double reach = 0.05 * rateHz;
    return new Kernel(
        (int) reach,
        k -> {
          double angle = 2 * Math.PI * halfAmplitudeHz * k / rateHz;
          double hamming = 0.54 + 0.46 * Math.cos(Math.PI * k / reach);
          return k == 0 ? 1 : hamming * Math.sin(angle) / angle;
        });
  }

  /** One kernel that does the work of this one and then the other. */
  Kernel then(Kernel other) {
    int reach = other.weights.length / 2;
    double[] padded = new double[weights.length + 2 * reach];
    System.arraycopy(weights, 0, padded, reach, weights.length);
    double[] both = other.apply(padded);
    return new Kernel(both.length / 2, k -> both[k + both.length / 2]);
  }

  Trace apply(Trace trace) {
    return new Trace(apply(trace.values()), trace.rateHz(), trace.startS());
  }

  /** A smoothed copy; the first and last value are taken to go on. */
  double[] apply(double[] x) {
    double[] smoothed = new double[x.length];
    double[] shifted = new double[Math.min(CHUNK, x.length)];
    double[] sum = new double[shifted.length];
    for (int from = 0; from < x.length; from += CHUNK) {
      int count = Math.min(CHUNK, x.length - from);
      Arrays.fill(sum, 0);
      for (int k = 0; k < weights.length; k++) {
        copyClamped(x, from + k - weights.length / 2, shifted, count);
        accumulate(sum, shifted, weights[k], count);
      }
      System.arraycopy(sum, 0, smoothed, from, count);
    }
    return smoothed;
  }

  private static void copyClamped(double[] x, int from, double[] into, int count) {
    int before = Math.min(count, Math.max(0, -from));
    int inside = Math.max(0, Math.min(count, x.length - from) - before);
    Arrays.fill(into, 0, before, x[0]);
    if (inside > 0) System.arraycopy(x, from + before, into, before, inside);
    Arrays.fill(into, before + inside, count, x[x.length - 1]);
  }

  /** Java 17 uses vector instructions only where the arrays share one index: hence the copies. */
  static void accumulate(double[] sum, double[] x, double weight, int count) {
    for (int i = 0; i < count; i++) sum[i] += weight * x[i];
  }
}

package org.seismoj.ecg;

import java.util.function.IntToDoubleFunction;
import org.seismoj.signal.Trace;

/** A short symmetric smoothing filter. Unlike a recursive one, it cannot ring after an artefact. */
final class Kernel {
  /** Samples smoothed at a time, so that they stay in the processor's nearest cache. */
  private static final int CHUNK = 512;

  private final double[] weights;

  private Kernel(int reach, IntToDoubleFunction weight) {
    weights = new double[2 * reach + 1];
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = weight.applyAsDouble(k - reach);
      sum += weights[k];
    }
    for (int k = 0; k < weights.length; k++) weights[k] /= sum;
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

  /** A smoothed copy of finite values; the first and last value are taken to go on. */
  double[] apply(double[] x) {
    int reach = weights.length / 2;
    double[] smoothed = new double[x.length];
    double[][] scratch = new double[3][Math.min(CHUNK, x.length)];
    int inner = Math.max(0, x.length - 2 * reach);
    for (int done = 0; done < inner; done += CHUNK) {
      smoothChunk(x, reach + done, Math.min(CHUNK, inner - done), scratch, smoothed);
    }
    for (int i = 0; i < Math.min(reach, x.length); i++) {
      smoothed[i] = nearEnd(x, i);
      smoothed[x.length - 1 - i] = nearEnd(x, x.length - 1 - i);
    }
    return smoothed;
  }

  /** Java 17 uses vector instructions only where the arrays share one index: hence the copies. */
  private void smoothChunk(double[] x, int from, int count, double[][] scratch, double[] into) {
    int reach = weights.length / 2;
    for (int k = reach; k >= 0; k--) {
      System.arraycopy(x, from - k, scratch[0], 0, count);
      System.arraycopy(x, from + k, scratch[1], 0, count);
      double weight = k == 0 ? weights[reach] / 2 : weights[reach + k];
      addPair(scratch[2], k == reach ? 0 : 1, scratch[0], scratch[1], weight);
    }
    System.arraycopy(scratch[2], 0, into, from, count);
  }

  private static void addPair(double[] sum, double kept, double[] a, double[] b, double weight) {
    for (int i = 0; i < sum.length; i++) sum[i] = kept * sum[i] + weight * (a[i] + b[i]);
  }

  private double nearEnd(double[] x, int i) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * x[Math.max(0, Math.min(x.length - 1, i + k - weights.length / 2))];
    }
    return sum;
  }
}

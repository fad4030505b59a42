package org.seismoj.signal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A short symmetric FIR filter. Unlike a recursive one, it cannot ring after an artefact. */
public final class Smoother {
  /** Samples smoothed at a time, so that they stay in the processor's nearest cache. */
  private static final int CHUNK = 640;

  private final double[] weights;

  /**
   * From the weights at up to {@code reach} samples from the middle; they are scaled to sum to 1.
   */
  private Smoother(int reach, IntToDoubleFunction weight) {
    weights = new double[2 * reach + 1];
    Arrays.setAll(weights, k -> weight.applyAsDouble(k - reach));
    Sinc.normalise(weights, 0, weights.length);
  }

  /** A bell whose standard deviation is given in samples. It adds no peak of its own. */
  public static Smoother gaussian(double sd) {
    return new Smoother((int) Math.ceil(3 * sd), k -> Math.exp(-0.5 * k * k / (sd * sd)));
  }

  /** A triangle that reaches so many samples to each side. */
  public static Smoother triangle(int reach) {
    return new Smoother(reach, k -> reach + 1 - Math.abs(k));
  }

  /** A sinc under a Hamming window, which halves the amplitude at a share of the rate. */
  public static Smoother lowPass(double edge, double reach) {
    return new Smoother(
        (int) reach, k -> Sinc.of(2 * edge * k) * (0.54 + 0.46 * Math.cos(Math.PI * k / reach)));
  }

  /** The weights in single precision, for {@link TemplateMatching#add}. */
  public float[] taps() {
    return TemplateMatching.floats(weights, 0);
  }

  public Trace smooth(Trace trace) {
    return new Trace(smooth(trace.values()), trace.rateHz(), trace.startS());
  }

  /** A smoothed copy. The end values are taken to go on; NaN spreads over the filter's reach. */
  public double[] smooth(double[] x) {
    int reach = weights.length / 2;
    double[] smoothed = new double[x.length];
    int most = Math.min(CHUNK, x.length);
    double[] around = new double[most + 2 * reach];
    double[] early = new double[most];
    double[] late = new double[most];
    double[] sums = new double[most];
    for (int done = 0; done < x.length; done += most) {
      readHeld(x, done - reach, around);
      // Java 17 uses vector instructions only where the arrays share one index: hence the copies.
      System.arraycopy(around, reach, sums, 0, most);
      scale(sums, weights[reach]);
      for (int k = 1; k <= reach; k++) {
        System.arraycopy(around, reach - k, early, 0, most);
        System.arraycopy(around, reach + k, late, 0, most);
        addPair(sums, early, late, weights[reach + k]);
      }
      System.arraycopy(sums, 0, smoothed, done, Math.min(most, x.length - done));
    }
    return smoothed;
  }

  private static void readHeld(double[] x, int from, double[] into) {
    int before = Math.max(0, -from);
    int end = Math.min(into.length, x.length - from);
    Arrays.fill(into, 0, before, x[0]);
    System.arraycopy(x, from + before, into, before, end - before);
    Arrays.fill(into, end, into.length, x[x.length - 1]);
  }

  private static void scale(double[] x, double weight) {
    for (int i = 0; i < x.length; i++) x[i] *= weight;
  }

  private static void addPair(double[] sums, double[] a, double[] b, double weight) {
    for (int i = 0; i < sums.length; i++) sums[i] += weight * (a[i] + b[i]);
  }
}

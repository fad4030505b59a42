package org.seismoj.measure;

import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.seismoj.signal.Band;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Indices;

/**
 * The power spectrum of the intervals, by Welch's method: a cubic spline through them at 4 Hz, cut
 * into segments of 128 s that overlap by half or more, each less its straight trend and under a
 * Hann window. A shorter series is one segment.
 *
 * @param densityMs2PerHz at multiples of {@link #STEP_HZ}, from 0; empty if there is no spectrum
 * @param segmentS the length of a segment
 */
public record IntervalSpectrum(double[] densityMs2PerHz, double segmentS) {
  public static final Band LF = new Band(0.04, 0.15);
  public static final Band HF = new Band(0.15, 0.4);

  private static final double RATE_HZ = 4;
  private static final int SEGMENT = 512;

  public static final double STEP_HZ = RATE_HZ / SEGMENT;

  /** The Task Force asks for two minutes and for one, of which the intervals span a little less. */
  private static final double SHORTEST_FOR_LF_S = 110;

  private static final double SHORTEST_FOR_HF_S = 50;

  /** A straight line bridges missing intervals. It lacks power, so a segment may hold little. */
  private static final double MOST_BRIDGED = 0.2;

  private static final double HIGHEST_HZ = 0.5;
  private static final IntervalSpectrum NONE = new IntervalSpectrum(new double[0], 0);

  /** From each beat's time, and its interval or NaN. */
  static IntervalSpectrum of(double[] timesS, double[] intervalsMs) {
    int[] known = Indices.where(timesS.length, i -> !Double.isNaN(intervalsMs[i]));
    double[] knotsS = Indices.values(timesS, known);
    double spanS = known.length < 3 ? 0 : knotsS[known.length - 1] - knotsS[0];
    if (spanS < SHORTEST_FOR_HF_S) return NONE;
    double[] ms = Indices.values(intervalsMs, known);
    PolynomialFunction[] pieces = new SplineInterpolator().interpolate(knotsS, ms).getPolynomials();
    double[] even = new double[(int) (spanS * RATE_HZ) + 1];
    double[] bridged = new double[even.length];
    int k = 0;
    for (int i = 0; i < even.length; i++) {
      double timeS = knotsS[0] + i / RATE_HZ;
      while (k < pieces.length - 1 && knotsS[k + 1] <= timeS) k++;
      double afterS = timeS - knotsS[k];
      if (known[k + 1] == known[k] + 1) {
        even[i] = pieces[k].value(afterS);
      } else {
        even[i] = ms[k] + (ms[k + 1] - ms[k]) * afterS / (knotsS[k + 1] - knotsS[k]);
        bridged[i] = 1;
      }
    }
    return welch(even, bridged);
  }

  public double lfMs2() {
    return segmentS < SHORTEST_FOR_LF_S ? Double.NaN : powerMs2(LF);
  }

  public double hfMs2() {
    return powerMs2(HF);
  }

  /** LF over HF; NaN if HF is 0. */
  public double ratio() {
    return hfMs2() > 0 ? lfMs2() / hfMs2() : Double.NaN;
  }

  private double powerMs2(Band band) {
    if (densityMs2PerHz.length == 0) return Double.NaN;
    int from = (int) Math.ceil(band.lowHz() / STEP_HZ);
    int to = (int) Math.ceil(band.highHz() / STEP_HZ);
    return Arrays.stream(densityMs2PerHz, from, to).sum() * STEP_HZ;
  }

  private static IntervalSpectrum welch(double[] even, double[] bridged) {
    int length = Math.min(SEGMENT, even.length);
    double[] hann = new double[length];
    Arrays.setAll(hann, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length));
    double[] weights = Arrays.stream(hann).map(w -> w * w).toArray();
    double weight = Correlation.dot(hann, 0, hann, 0, length);
    int spare = even.length - length;
    int steps = (int) Math.ceil(spare / (length / 2.0));
    double[] sum = new double[(int) (HIGHEST_HZ / STEP_HZ) + 1];
    double[][] parts = new double[2][SEGMENT];
    int used = 0;
    for (int step = 0; step <= steps; step++) {
      int from = (int) ((long) spare * step / Math.max(1, steps));
      if (Correlation.dot(bridged, from, weights, 0, length) > MOST_BRIDGED * weight) continue;
      for (double[] part : parts) Arrays.fill(part, 0);
      System.arraycopy(even, from, parts[0], 0, length);
      taper(parts[0], hann);
      FastFourierTransformer.transformInPlace(
          parts, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int k = 0; k < sum.length; k++) {
        sum[k] += parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k];
      }
      used++;
    }
    if (used == 0) return NONE;
    for (int k = 0; k < sum.length; k++) sum[k] *= (k == 0 ? 1 : 2) / (RATE_HZ * weight * used);
    return new IntervalSpectrum(sum, length / RATE_HZ);
  }

  /** Takes the straight trend from the values that lie under a window, and applies the window. */
  private static void taper(double[] x, double[] window) {
    int n = window.length;
    double centre = (n - 1) / 2.0;
    double mean = 0;
    double slope = 0;
    for (int i = 0; i < n; i++) {
      mean += x[i];
      slope += (i - centre) * x[i];
    }
    mean /= n;
    slope /= n * (n * n - 1.0) / 12;
    for (int i = 0; i < n; i++) x[i] = window[i] * (x[i] - mean - slope * (i - centre));
  }
}

package org.seismoj.point;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/**
 * A course over one beat with a value for each millisecond, addressed by the time after the anchor.
 * Stretches include both ends, and are cut to the curve; it is taken as 0 where it is not known.
 */
public final class Curve {
  /** Keeps noise above the SCG's band out of the curvature. */
  private static final double BEND_SMOOTHING_MS = 5;

  private final double[] values;
  private final double startMs;

  private Curve(double[] values, double startMs) {
    this.values = values;
    this.startMs = startMs;
  }

  /** From a trace whose time 0 is the anchor. */
  public static Curve of(Trace trace) {
    int count = (int) Math.round((trace.length() - 1) * 1000 / trace.rateHz()) + 1;
    double[] values =
        trace.rateHz() == 1000
            ? trace.values().clone()
            : trace.resampled(trace.startS(), 1000, count).values();
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) values[i] = 0;
    }
    return new Curve(values, 1000 * trace.startS());
  }

  /** The value at the nearest millisecond. */
  public double at(double timeMs) {
    return values[index(timeMs)];
  }

  public Curve map(DoubleUnaryOperator function) {
    double[] mapped = new double[values.length];
    for (int i = 0; i < mapped.length; i++) mapped[i] = function.applyAsDouble(values[i]);
    return new Curve(mapped, startMs);
  }

  /** Combined with a curve of the same beat. */
  public Curve with(Curve other, DoubleBinaryOperator function) {
    double[] both = new double[values.length];
    Arrays.setAll(both, i -> function.applyAsDouble(values[i], other.values[i]));
    return new Curve(both, startMs);
  }

  public Curve negated() {
    double[] negated = new double[values.length];
    for (int i = 0; i < negated.length; i++) negated[i] = -values[i];
    return new Curve(negated, startMs);
  }

  /** Smoothed by a Gaussian. */
  public Curve smoothed(double sigmaMs) {
    return new Curve(Smoother.gaussian(sigmaMs).smooth(values), startMs);
  }

  /** The change per millisecond. */
  public Curve slope() {
    double[] slope = new double[values.length];
    for (int i = 1; i < slope.length - 1; i++) slope[i] = (values[i + 1] - values[i - 1]) / 2;
    return new Curve(slope, startMs);
  }

  /** The curvature, positive at a peak and at a shoulder. */
  public Curve bend() {
    return smoothed(BEND_SMOOTHING_MS).slope().slope().negated();
  }

  /** The times of the peaks in a stretch, rising, finer than a millisecond. */
  public double[] peaksMs(double fromMs, double toMs) {
    int[] peaks = Peaks.maxima(values, index(fromMs), index(toMs) + 1);
    double[] timesMs = new double[peaks.length];
    for (int n = 0; n < peaks.length; n++) timesMs[n] = startMs + Peaks.refined(values, peaks[n]);
    return timesMs;
  }

  /** The time of the highest peak in a stretch; NaN if there is no peak. */
  public double highestPeakMs(double fromMs, double toMs) {
    double best = Double.NaN;
    for (double peak : peaksMs(fromMs, toMs)) {
      if (Double.isNaN(best) || at(peak) > at(best)) best = peak;
    }
    return best;
  }

  public double max(double fromMs, double toMs) {
    double max = at(fromMs);
    for (int i = index(fromMs), last = index(toMs); i <= last; i++) max = Math.max(max, values[i]);
    return max;
  }

  public double min(double fromMs, double toMs) {
    double min = at(fromMs);
    for (int i = index(fromMs), last = index(toMs); i <= last; i++) min = Math.min(min, values[i]);
    return min;
  }

  public double quantile(double fromMs, double toMs, double share) {
    return Quantiles.of(Arrays.copyOfRange(values, index(fromMs), index(toMs) + 1), share);
  }

  /** The root mean square of a stretch. */
  public double rms(double fromMs, double toMs) {
    int first = index(fromMs);
    int last = index(toMs);
    double sum = 0;
    for (int i = first; i <= last; i++) sum += values[i] * values[i];
    return Math.sqrt(sum / (last - first + 1));
  }

  private int index(double timeMs) {
    return (int) Math.max(0, Math.min(values.length - 1, Math.round(timeMs - startMs)));
  }
}

package org.seismoj.breath;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.seismoj.signal.Indices;
import org.seismoj.stats.ClockHours;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Quantiles;

/**
 * How a per-beat series swings over a breath: a cosine of the phase, fitted to the beats'
 * departures from their neighbours, so that slower changes do not count.
 *
 * @param phases like {@code departures}, of the beats that were fitted
 * @param size from the cosine's trough to its peak; NaN, like the rest, with too few beats
 * @param peakPhase NaN also if the swing may be chance
 * @param p of the test that there is no swing
 */
public record Swing(double[] phases, double[] departures, double size, double peakPhase, double p) {
  /** The parts of a breath, in their order. */
  public static final List<String> QUARTERS =
      List.of("early_inspiration", "late_inspiration", "early_expiration", "late_expiration");

  private static final double LEVEL = 0.05;
  private static final int FEWEST_BEATS = 20;

  /** More beats, spread over the recording, no longer change the result. */
  private static final int MOST_BEATS = 6000;

  /** A beat departs from the median of its run of about so many, which spans several breaths. */
  private static final int RUN = 40;

  /** A point on a wrong wave counts no more than so many median departures. */
  private static final double CLIPPED = 6;

  /** The quarter that a phase lies in; empty for NaN. */
  public static String quarter(double phase) {
    return Double.isNaN(phase) ? "" : QUARTERS.get((int) (QUARTERS.size() * phase));
  }

  /** The beats that have a phase; of very many, runs that are spread over the recording. */
  public static int[] sample(double[] phases) {
    int[] known = Indices.where(phases.length, i -> !Double.isNaN(phases[i]));
    return Indices.thinned(known, MOST_BEATS, RUN);
  }

  /** From each beat's phase and value, over those of a {@link #sample} that have a value. */
  public static Swing of(double[] allPhases, double[] values, int[] sample) {
    int[] beats = Indices.kept(sample, i -> Double.isFinite(values[i]));
    double[] phases = Indices.values(allPhases, beats);
    double[] departures = departures(Indices.values(values, beats));
    double[] hours = MathArrays.scale(ClockHours.PER_DAY, phases);
    Cosinor fit = beats.length < FEWEST_BEATS ? null : Cosinor.fit(hours, departures).orElse(null);
    if (fit == null) return new Swing(phases, departures, Double.NaN, Double.NaN, Double.NaN);
    double peak = fit.p() < LEVEL ? fit.acrophaseH().value() / ClockHours.PER_DAY : Double.NaN;
    return new Swing(phases, departures, 2 * fit.amplitude().value(), peak, fit.p());
  }

  /** The cosine's value at a phase. */
  public double at(double phase) {
    return size / 2 * Math.cos(2 * Math.PI * (phase - peakPhase));
  }

  private static double[] departures(double[] x) {
    int runs = Math.max(1, x.length / RUN);
    for (int k = 0; k < runs; k++) {
      int from = k * x.length / runs;
      int to = (k + 1) * x.length / runs;
      double level = Quantiles.median(Arrays.copyOfRange(x, from, to));
      for (int i = from; i < to; i++) x[i] -= level;
    }
    double[] sizes = new double[x.length];
    for (int i = 0; i < x.length; i++) sizes[i] = Math.abs(x[i]);
    double limit = CLIPPED * Quantiles.inPlace(sizes, sizes.length, 0.5);
    for (int i = 0; limit > 0 && i < x.length; i++) x[i] = Math.max(-limit, Math.min(limit, x[i]));
    double mean = StatUtils.mean(x);
    for (int i = 0; i < x.length; i++) x[i] -= mean;
    return x;
  }
}

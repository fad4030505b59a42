package org.seismoj.io.table.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.stats.Quantiles;

/**
 * How a sensor's ordered stamps relate to its samples. Most sensors sample evenly, and their stamps
 * are rounded or tell when a sample was delivered. Some stamps do tell uneven sampling.
 *
 * @param periodS about the time between two samples
 * @param breakS a longer step between stamps means that samples are missing
 * @param uneven whether the samples were taken just when their stamps say
 */
record Cadence(double periodS, double breakS, boolean uneven) {
  /** Points in the differences that measure how rough a signal is. */
  private static final int POINTS = 7;

  private static final int ROUGHNESS_SAMPLES = 2048;

  /** Stamps are believed if they make the signal clearly smoother; noise leaves the ratio at 1. */
  private static final double SMOOTHER = 0.9;

  /** Steps within this share of each other leave nothing to decide. */
  private static final double EXACT = 0.01;

  static Cadence of(Stamps stamps, List<NumberColumn> values) {
    if (stamps.packetS() > 0) return new Cadence(Double.NaN, stamps.packetS(), false);
    double[] steps = stamps.sampledSteps();
    double[] forward = Stamps.forward(steps);
    if (forward.length == 0) return new Cadence(Double.NaN, Double.NaN, false);
    double median = Quantiles.median(forward);
    boolean shared = forward.length < steps.length;
    double usual = meanBelow(forward, 1.6 * median);
    if (!shared && isLattice(steps, usual)) {
      boolean exact =
          Arrays.stream(steps)
              .allMatch(step -> step > 1.5 * usual || Math.abs(step / usual - 1) < EXACT);
      return new Cadence(
          usual, 1.5 * usual, !exact && roughnessRatio(stamps, values, 1.5 * usual) < SMOOTHER);
    }
    // The longest step that recurs is the clock's tick or the time between deliveries.
    int rarer = Math.max(forward.length / 100, Math.min(10, forward.length / 4));
    double breakS = 1.75 * Quantiles.of(forward, 1 - rarer / (double) forward.length);
    double mean = meanBelow(steps, breakS);
    if (shared || !(roughnessRatio(stamps, values, Double.POSITIVE_INFINITY) < SMOOTHER)) {
      return new Cadence(mean, breakS, false);
    }
    return new Cadence(mean > 1.1 * median ? usual : mean, breakS, true);
  }

  private static double meanBelow(double[] steps, double limit) {
    return Arrays.stream(steps).filter(step -> step < limit).average().orElse(Double.NaN);
  }

  /** Whether the steps are whole numbers of one step: an even clock with lost rows. */
  private static boolean isLattice(double[] steps, double periodS) {
    int off = 0;
    int longer = 0;
    double longerS = 0;
    for (double step : steps) {
      double multiple = step / periodS;
      if (multiple < 3.5 && Math.abs(multiple - Math.max(1, Math.rint(multiple))) > 0.3) off++;
      if (multiple > 1.5) {
        longer++;
        longerS += step;
      }
    }
    // Many long steps that take most of the time are the waits between bursts of rows.
    boolean bursts = longer > 20 && longerS > 2 * steps.length * periodS;
    return off <= steps.length / 100 && !bursts && !isRounding(steps, periodS);
  }

  /**
   * At 900 Hz, stamps in whole milliseconds skip one at regular intervals, though no row is lost.
   */
  private static boolean isRounding(double[] steps, double periodS) {
    double decimals = Math.log10(periodS);
    if (Math.abs(decimals - Math.rint(decimals)) > 1e-4) return false;
    IntStream skips = IntStream.range(0, steps.length).filter(i -> steps[i] > 1.5 * periodS);
    double[] spacings = Stamps.steps(skips.asDoubleStream().toArray());
    double usual = Quantiles.median(spacings);
    long regular =
        Arrays.stream(spacings).filter(spacing -> Math.abs(spacing - usual) <= 1).count();
    return regular > 5 + 0.9 * spacings.length;
  }

  /**
   * The signals' roughness at the stamps' times, over that at even times, where no step is too
   * long.
   */
  private static double roughnessRatio(
      Stamps stamps, List<NumberColumn> values, double longestStepS) {
    int count = (int) Math.min(stamps.count(), ROUGHNESS_SAMPLES);
    List<NumberColumn> tried = values.subList(0, Math.min(values.size(), 8));
    double[] even = differenceWeights(IntStream.range(0, POINTS).asDoubleStream().toArray());
    double[][] energy = new double[tried.size()][2];
    double[] times = new double[POINTS];
    for (int first = 0; first + POINTS <= count; first++) {
      for (int k = 0; k < POINTS; k++) times[k] = stamps.timeS(first + (long) k);
      if (IntStream.range(1, POINTS).anyMatch(k -> times[k] - times[k - 1] > longestStepS)) {
        continue;
      }
      double[] stamped = differenceWeights(times);
      for (int c = 0; c < tried.size(); c++) {
        double atStamps = 0;
        double atEven = 0;
        for (int k = 0; k < POINTS; k++) {
          double x =
              tried.get(c).get(stamps.row(first + (long) k)) - tried.get(c).get(stamps.row(first));
          atStamps += stamped[k] * x;
          atEven += even[k] * x;
        }
        if (Double.isNaN(atEven)) continue;
        energy[c][0] += atStamps * atStamps;
        energy[c][1] += atEven * atEven;
      }
    }
    return Quantiles.median(Stream.of(energy).mapToDouble(e -> e[0] / e[1]).toArray());
  }

  /**
   * The highest divided difference at some times, scaled so that it passes white noise unchanged.
   */
  private static double[] differenceWeights(double[] times) {
    double[] weights = new double[POINTS];
    double norm = 0;
    for (int k = 0; k < POINTS; k++) {
      double product = 1;
      for (int j = 0; j < POINTS; j++) {
        if (j != k) product *= times[k] - times[j];
      }
      weights[k] = 1 / product;
      norm += weights[k] * weights[k];
    }
    for (int k = 0; k < POINTS; k++) weights[k] /= Math.sqrt(norm);
    return weights;
  }
}

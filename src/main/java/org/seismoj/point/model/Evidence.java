package org.seismoj.point.model;

import static org.seismoj.point.Choice.surprise;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seismoj.point.Curve;

/**
 * The features of every hypothesis about an averaged beat. A hypothesis is a time of R, a wave for
 * AO and a time of S2. Its log odds are the sum of five {@link Term}s, each a weighted sum of
 * features. An ECG only tells which R is true, so one model serves with it and without.
 *
 * <p>A feature's scale sets how far the fit, which has one penalty for all, lets it count.
 */
final class Evidence {
  /** A part of a hypothesis. Each has a row of features for each of its cases. */
  enum Term {
    /** The curves around each time of R. */
    R,
    /** The curves around each candidate for AO, and its shape. */
    AO,
    /** The curves around each time of S2. */
    S2,
    /** For each R, how long after it each candidate's MC and AO come. */
    AO_AFTER_R,
    /** For each time from R to S2, how far it is from what the rate and the T wave suggest. */
    S2_AFTER_R
  }

  /** R is sought from beyond any device's delay to after a loud atrium. */
  static final Grid R = new Grid(-248, 8, 55);

  static final Grid S2_AFTER_R = new Grid(120, 4, 120);
  static final Grid S2 = new Grid(-128, 4, 228);

  /** The row of a case that cannot be. */
  static final double[] IMPOSSIBLE = {};

  /** Even times, in ms. */
  record Grid(int firstMs, int stepMs, int count) {
    double at(int index) {
      return firstMs + index * stepMs;
    }

    int nearest(double timeMs) {
      return (int) Math.max(0, Math.min(count - 1, Math.round((timeMs - firstMs) / stepMs)));
    }
  }

  final List<Systole> candidates;
  private final double[][][] rows = new double[Term.values().length][][];

  /** {@code tPeakMs} counts from R, and may be NaN. */
  Evidence(Curve scg, BeatCurves curves, double rrMs, double tPeakMs) {
    candidates =
        Arrays.stream(scg.peaksMs(-200, 300))
            .mapToObj(aoMs -> Systole.endingAt(scg, aoMs))
            .filter(systole -> !Double.isNaN(systole.mcMs()))
            .toList();
    int count = candidates.size();
    Curve slope = scg.slope();
    double range = scg.max(-150, 200) - scg.min(-150, 200);
    double steepest = slope.map(Math::abs).max(-150, 200);
    // The other curves are relative, and would let the first sound pass for the second.
    Curve size = slope.map(v -> v * v).smoothed(12).map(Math::sqrt);
    double largest = size.max(-150, 200);
    List<Curve> all = curves.plus(size.map(v -> 4 * v / largest));
    fill(Term.R, R.count(), r -> taps(all, R.at(r), -64, 160, 16));
    fill(
        Term.AO,
        count,
        a ->
            DoubleStream.concat(
                    times(0.5, taps(all, candidates.get(a).aoMs(), -96, 96, 8)),
                    times(2, candidates.get(a).shape(scg, slope, range, steepest)))
                .toArray());
    fill(Term.S2, S2.count(), s -> taps(all, S2.at(s), -48, 72, 8));
    fill(
        Term.AO_AFTER_R,
        R.count() * count,
        i -> aoTiming(candidates.get(i % count), R.at(i / count), rrMs));
    fill(Term.S2_AFTER_R, S2_AFTER_R.count(), d -> s2Timing(S2_AFTER_R.at(d), rrMs, tPeakMs));
  }

  double[][] rows(Term term) {
    return rows[term.ordinal()];
  }

  /** The index of the S2 that comes the {@code d}th time after the {@code r}th R. */
  static int s2Index(int r, int d) {
    return r * (R.stepMs() / S2.stepMs()) + d;
  }

  /** From R to S2 at a steady interval: a power of it, and under 60 bpm Weissler's line. */
  static double usualS2Ms(double rrMs) {
    return rrMs <= 1000 ? 385 * Math.pow(rrMs / 1000, 0.66) : 385 + 2.1 * (60 - 60_000 / rrMs);
  }

  /** Above 100 bpm, effort shortens the time to AO; MC comes at much the same time at any rate. */
  private static double[] aoTiming(Systole systole, double rMs, double rrMs) {
    double aoMs = systole.aoMs() - rMs;
    if (aoMs < 15 || aoMs > 200) return IMPOSSIBLE;
    double ao = (aoMs - 85 * Math.min(1, rrMs / 600)) / 25;
    double mc = (systole.mcMs() - rMs - 30) / 20;
    return times(4, surprise(ao), Math.tanh(ao), surprise(mc), Math.tanh(mc)).toArray();
  }

  /** The limits are wide, since just after exercise systole is far shorter than the rate says. */
  private static double[] s2Timing(double s2Ms, double rrMs, double tPeakMs) {
    double offMs = s2Ms - usualS2Ms(rrMs);
    if (offMs < -150 || offMs > 130 || s2Ms > 0.9 * rrMs) return IMPOSSIBLE;
    double rate = offMs / 40;
    if (Double.isNaN(tPeakMs)) return times(4, surprise(rate), rate, 0, 0, 0).toArray();
    double t = (s2Ms - tPeakMs - 68) / 30;
    return times(4, surprise(rate), rate, surprise(t), Math.tanh(t), surprise(rate)).toArray();
  }

  /** The values of every curve from {@code fromMs} to {@code toMs} after a time. */
  private static double[] taps(
      List<Curve> curves, double timeMs, int fromMs, int toMs, int stepMs) {
    double[] taps = new double[curves.size() * ((toMs - fromMs) / stepMs + 1)];
    int count = 0;
    for (Curve curve : curves) {
      for (int ms = fromMs; ms <= toMs; ms += stepMs) taps[count++] = curve.at(timeMs + ms);
    }
    return taps;
  }

  private static DoubleStream times(double scale, double... features) {
    return Arrays.stream(features).map(feature -> scale * feature);
  }

  private void fill(Term term, int count, IntFunction<double[]> row) {
    rows[term.ordinal()] = IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
  }
}

package org.seismoj.point.tracked;

import org.seismoj.beat.BeatSampler;
import org.seismoj.point.Curve;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Peaks;

/**
 * A tapered stretch of a template, to be found again in the row of a beat. Level and trend are
 * ignored, since breathing and slow movement add them.
 */
final class Pattern {
  /** The rows' grid: six points in a period of 40 Hz, enough for a parabola to refine. */
  static final int STEP_MS = 4;

  /**
   * Likeness that a match forfeits at the edge of the search, so that ties go to the nearer wave.
   */
  private static final double EDGE_COST = 0.3;

  /** The share of the reach that is searched first. */
  private static final double NEAR = 0.35;

  /**
   * Where a pattern fits.
   *
   * @param shiftMs how much later than in the template; NaN if it fits nowhere
   * @param likeness the weighted correlation there
   */
  record Match(double shiftMs, double likeness) {
    static final Match NONE = new Match(Double.NaN, Double.NaN);
  }

  private final int first;

  /** The taper; it sums to 1. */
  private final double[] weights;

  /** The taper times the time from its middle, scaled to a weighted variance of 1. */
  private final double[] ramp;

  /** The taper times the template without its level and trend, scaled likewise. */
  private final double[] shape;

  private final double clarity;

  Pattern(Template template, double fromMs, double toMs) {
    this(template, fromMs, toMs, false);
  }

  /** With {@code steep}, it is to be found in the {@link #slopes} of a row. */
  Pattern(Template template, double fromMs, double toMs, boolean steep) {
    first = BeatSampler.column(fromMs, STEP_MS);
    weights = taper(fromMs, toMs);
    double[] values = steep ? slopes(row(template.scg())) : row(template.scg());
    ramp = ramp(weights);
    double mean = Correlation.dot(weights, 0, values, first, weights.length);
    double trend = Correlation.dot(ramp, 0, values, first, ramp.length);
    double size = Math.sqrt(power(values) - mean * mean - trend * trend);
    shape = new double[weights.length];
    for (int k = 0; k < shape.length; k++) {
      shape[k] = (weights[k] * (values[first + k] - mean) - ramp[k] * trend) / size;
    }
    clarity = size / Math.sqrt(power(row(template.spread())));
  }

  /** The size of its waves as a multiple of what differs from beat to beat. */
  double clarity() {
    return clarity;
  }

  /** A curve on the rows' grid. */
  static double[] row(Curve curve) {
    double[] row = new double[BeatSampler.columns(STEP_MS)];
    for (int k = 0; k < row.length; k++) row[k] = curve.at(BeatSampler.FROM_MS + k * STEP_MS);
    return row;
  }

  /** The change over two steps, which weighs the quick waves of a valve above slow movement. */
  static double[] slopes(double[] row) {
    double[] slopes = new double[row.length];
    for (int k = 1; k < row.length - 1; k++) slopes[k] = row[k + 1] - row[k - 1];
    return slopes;
  }

  /** A parabola that is 0 a step beyond each end. */
  private double[] taper(double fromMs, double toMs) {
    double[] taper = new double[BeatSampler.column(toMs, STEP_MS) - first + 1];
    double sum = 0;
    for (int k = 0; k < taper.length; k++) {
      double timeMs = BeatSampler.FROM_MS + (first + k) * STEP_MS;
      taper[k] = Math.max(0, (timeMs - fromMs + STEP_MS) * (toMs + STEP_MS - timeMs));
      sum += taper[k];
    }
    for (int k = 0; k < taper.length; k++) taper[k] /= sum;
    return taper;
  }

  private static double[] ramp(double[] weights) {
    double middle = 0;
    double squares = 0;
    for (int k = 0; k < weights.length; k++) {
      middle += weights[k] * k;
      squares += weights[k] * k * k;
    }
    double deviation = Math.sqrt(squares - middle * middle);
    double[] ramp = new double[weights.length];
    for (int k = 0; k < ramp.length; k++) ramp[k] = weights[k] * (k - middle) / deviation;
    return ramp;
  }

  /** The best peak of the correlation within {@code reachMs} of an expected shift. */
  Match find(double[] row, double expectedMs, double reachMs) {
    // A near match this good cannot be beaten from farther off, which saves most of the search.
    Match near = search(row, expectedMs, reachMs, NEAR * reachMs);
    return score(near, expectedMs, reachMs) >= 1 - EDGE_COST * NEAR * NEAR
        ? near
        : search(row, expectedMs, reachMs, reachMs);
  }

  private static double score(Match match, double expectedMs, double reachMs) {
    double off = (match.shiftMs() - expectedMs) / reachMs;
    return match.likeness() - EDGE_COST * off * off;
  }

  private Match search(double[] row, double expectedMs, double reachMs, double withinMs) {
    int from = steps(expectedMs - withinMs);
    int to = steps(expectedMs + withinMs);
    double before = likeness(row, from - 1);
    double here = likeness(row, from);
    Match best = Match.NONE;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int lag = from; lag <= to; lag++) {
      double after = likeness(row, lag + 1);
      if (here > before && here >= after) {
        double offset = Peaks.vertex(before, here, after);
        var match = new Match((lag + offset) * STEP_MS, here + offset * (after - before) / 4);
        double score = score(match, expectedMs, reachMs);
        if (score > bestScore) {
          bestScore = score;
          best = match;
        }
      }
      before = here;
      here = after;
    }
    return best;
  }

  private double likeness(double[] row, int lag) {
    int start = first + lag;
    if (start < 0 || start + shape.length > row.length) return Double.NaN;
    double product = 0;
    double mean = 0;
    double trend = 0;
    double power = 0;
    for (int k = 0; k < shape.length; k++) {
      double x = row[start + k];
      double weighted = weights[k] * x;
      product += shape[k] * x;
      mean += weighted;
      trend += ramp[k] * x;
      power += weighted * x;
    }
    return product / Math.sqrt(power - mean * mean - trend * trend);
  }

  private double power(double[] row) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) sum += weights[k] * row[first + k] * row[first + k];
    return sum;
  }

  private static int steps(double shiftMs) {
    return (int) Math.floor(shiftMs / STEP_MS + 0.5);
  }
}

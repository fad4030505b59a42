package org.seismoj.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A 24-hour cosine, fitted to one person's values or averaged over people.
 *
 * @param count how many values, or people
 * @param mesor the midline
 * @param amplitude from the midline to the peak
 * @param acrophaseH the clock hour of the peak; its limits run forwards from {@code low} to {@code
 *     high}, and are NaN if the amplitude's include zero
 * @param f the zero-amplitude test's statistic, on 2 and {@code count - 3} (for people, {@code
 *     count - 2}) degrees of freedom
 */
public record Cosinor(
    int count, Estimate mesor, Estimate amplitude, Estimate acrophaseH, double f, double p) {
  /** A rhythm counts as present below this p. */
  private static final double LEVEL = 0.05;

  /** A smaller share than this, of a sum of squares or of a value, is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  /** The weights of the cosine and the sine, or any other pair along those two. */
  private record Pair(double cos, double sin) {
    double length() {
      return Math.hypot(cos, sin);
    }
  }

  /** A symmetric 2 × 2 matrix. */
  private record Spread(double cc, double cs, double ss) {
    static Spread of(double[] cos, double[] sin) {
      return new Spread(products(cos, cos), products(cos, sin), products(sin, sin));
    }

    boolean isSingular() {
      return !(cc * ss - cs * cs > NEGLIGIBLE * (cc + ss) * (cc + ss));
    }

    Spread inverse() {
      return new Spread(ss, -cs, cc).times(1 / (cc * ss - cs * cs));
    }

    Spread times(double factor) {
      return new Spread(factor * cc, factor * cs, factor * ss);
    }

    Pair times(Pair v) {
      return new Pair(cc * v.cos + cs * v.sin, cs * v.cos + ss * v.sin);
    }

    double between(Pair u, Pair v) {
      return u.cos * times(v).cos + u.sin * times(v).sin;
    }
  }

  /**
   * The least-squares fit to values, none NaN, at clock hours, which may run past 24. Its test
   * assumes independent residuals. Empty for fewer than four values or three times of day.
   */
  public static Optional<Cosinor> fit(double[] hours, double[] values) {
    int n = values.length;
    double[] cos =
        Arrays.stream(hours).map(h -> Math.cos(ClockHours.RADIANS_PER_HOUR * h)).toArray();
    double[] sin =
        Arrays.stream(hours).map(h -> Math.sin(ClockHours.RADIANS_PER_HOUR * h)).toArray();
    Spread design = Spread.of(cos, sin);
    if (n < 4 || design.isSingular() || design.cc + design.ss < NEGLIGIBLE) return Optional.empty();
    double total = products(values, values);
    if (Math.sqrt(total / n) <= NEGLIGIBLE * Math.abs(mean(values))) {
      return Optional.of(
          new Cosinor(n, around(mean(values), 0), around(0, 0), Estimate.NONE, 0, 1));
    }
    Pair weights = design.inverse().times(new Pair(products(cos, values), products(sin, values)));
    double explained = design.between(weights, weights);
    double variance = Math.max(0, total - explained) / (n - 3);
    Pair centre = new Pair(mean(cos), mean(sin));
    double mesor = mean(values) - weights.cos * centre.cos - weights.sin * centre.sin;
    double t = studentT(n - 3);
    double mesorVariance = variance * (1.0 / n + design.inverse().between(centre, centre));
    return Optional.of(
        of(
            n,
            around(mesor, t * Math.sqrt(mesorVariance)),
            weights,
            design.inverse().times(variance * t * t),
            explained / 2 / variance,
            n - 3));
  }

  /**
   * The population-mean cosinor of people's fits, leaving out those without a clock. Empty for
   * fewer than three. Its p is NaN if their rhythms vary along one line only.
   */
  public static Optional<Cosinor> populationMean(List<Cosinor> people) {
    List<Cosinor> timed =
        people.stream().filter(person -> !Double.isNaN(person.weights().cos)).toList();
    int k = timed.size();
    if (k < 3) return Optional.empty();
    double[] mesors = timed.stream().mapToDouble(person -> person.mesor.value()).toArray();
    double[] cos = timed.stream().mapToDouble(person -> person.weights().cos).toArray();
    double[] sin = timed.stream().mapToDouble(person -> person.weights().sin).toArray();
    Pair weights = new Pair(mean(cos), mean(sin));
    Spread ofMean = Spread.of(cos, sin).times(1.0 / k / (k - 1));
    double f =
        ofMean.isSingular()
            ? Double.NaN
            : (k - 2) / (2.0 * (k - 1)) * ofMean.inverse().between(weights, weights);
    double t = studentT(k - 1);
    Estimate mesor = around(mean(mesors), t * Math.sqrt(products(mesors, mesors) / k / (k - 1)));
    return Optional.of(of(k, mesor, weights, ofMean.times(t * t), f, k - 2));
  }

  /** A cosine read back from a table, without limits: enough for {@link #populationMean}. */
  public static Cosinor of(double mesor, double amplitude, double acrophaseH, double p) {
    return new Cosinor(
        0,
        around(mesor, Double.NaN),
        around(amplitude, Double.NaN),
        around(acrophaseH, Double.NaN),
        Double.NaN,
        p);
  }

  /** {@code reach} is the weights' covariance times the square of Student's t. */
  private static Cosinor of(
      int count, Estimate mesor, Pair weights, Spread reach, double f, int freedom) {
    double amplitude = weights.length();
    double angle = Math.atan2(weights.sin, weights.cos);
    Pair outward = new Pair(Math.cos(angle), Math.sin(angle));
    Pair onward = new Pair(-outward.sin, outward.cos);
    double radial = reach.between(outward, outward);
    double mixed = reach.between(outward, onward);
    // Fieller's limits: the directions from the origin that just touch the weights' ellipse.
    double clearance = amplitude * amplitude > radial ? amplitude * amplitude - radial : Double.NaN;
    double root = Math.sqrt(Math.max(0, mixed * mixed + clearance * reach.between(onward, onward)));
    var acrophase =
        new Estimate(
            hourOf(angle),
            hourOf(angle + Math.atan((-mixed - root) / clearance)),
            hourOf(angle + Math.atan((-mixed + root) / clearance)));
    double margin = Math.sqrt(Math.max(0, radial));
    // With two degrees of freedom above, F's tail has this closed form.
    double p = Math.pow(1 + 2 * f / freedom, -freedom / 2.0);
    return new Cosinor(
        count,
        mesor,
        new Estimate(amplitude, Math.max(0, amplitude - margin), amplitude + margin),
        acrophase,
        f,
        p);
  }

  /** The amplitude as a share of the MESOR's size. */
  public double relativeAmplitude() {
    return amplitude.value() / Math.abs(mesor.value());
  }

  /** Whether the zero-amplitude test rejects at 5 %. */
  public boolean isRhythmic() {
    return p < LEVEL;
  }

  /** The curve at a clock hour. */
  public double valueAt(double hour) {
    double angle = ClockHours.RADIANS_PER_HOUR * hour;
    return mesor.value() + weights().cos * Math.cos(angle) + weights().sin * Math.sin(angle);
  }

  private Pair weights() {
    double angle = amplitude.value() == 0 ? 0 : ClockHours.RADIANS_PER_HOUR * acrophaseH.value();
    return new Pair(amplitude.value() * Math.cos(angle), amplitude.value() * Math.sin(angle));
  }

  private static Estimate around(double value, double margin) {
    return new Estimate(value, value - margin, value + margin);
  }

  private static double hourOf(double angle) {
    return ClockHours.wrap(angle / ClockHours.RADIANS_PER_HOUR);
  }

  private static double studentT(int freedom) {
    return new TDistribution(null, freedom).inverseCumulativeProbability(1 - LEVEL / 2);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  /** The sum of products about the means. */
  private static double products(double[] a, double[] b) {
    double meanA = mean(a);
    double meanB = mean(b);
    double sum = 0;
    for (int i = 0; i < a.length; i++) sum += (a[i] - meanA) * (b[i] - meanB);
    return sum;
  }
}

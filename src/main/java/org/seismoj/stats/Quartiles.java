package org.seismoj.stats;

import java.util.Arrays;

/** The median and quartiles of {@code count} values; NaN if there are none. */
public record Quartiles(int count, double lower, double median, double upper) {
  public static final Quartiles NONE = new Quartiles(0, Double.NaN, Double.NaN, Double.NaN);

  /** Of the values that are not NaN. */
  public static Quartiles of(double[] values) {
    double[] present = Quantiles.present(values);
    return inPlace(present, present.length);
  }

  /** Reorders the first {@code count} values, none NaN. */
  public static Quartiles inPlace(double[] values, int count) {
    if (count == 0) return NONE;
    double[] found =
        Quantiles.at(values, count, (count - 1) / 4.0, (count - 1) / 2.0, 3 * (count - 1.0) / 4);
    return new Quartiles(count, found[0], found[1], found[2]);
  }

  /**
   * Of clock hours, where 23 and 1 lie two hours apart. The clock is cut open opposite the hour
   * that has the least summed distance to the others. The range runs forwards from {@code lower} to
   * {@code upper}, which is the smaller number if it passes midnight.
   */
  public static Quartiles ofClockHours(double[] hours) {
    double[] present =
        Arrays.stream(Quantiles.present(hours)).map(ClockHours::wrap).sorted().toArray();
    double centre = centreOf(present);
    Quartiles around =
        of(Arrays.stream(present).map(h -> centre + ClockHours.between(centre, h)).toArray());
    return new Quartiles(
        around.count,
        ClockHours.wrap(around.lower),
        ClockHours.wrap(around.median),
        ClockHours.wrap(around.upper));
  }

  private static double centreOf(double[] hours) {
    double centre = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    for (double candidate : hours) {
      double distance = 0;
      for (double hour : hours) distance += Math.abs(ClockHours.between(candidate, hour));
      if (distance < least) {
        least = distance;
        centre = candidate;
      }
    }
    return centre;
  }
}

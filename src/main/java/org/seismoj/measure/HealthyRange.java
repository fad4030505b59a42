package org.seismoj.measure;

import java.util.Map;
import java.util.Optional;
import org.seismoj.activity.Period;
import org.seismoj.stats.Quartiles;

/**
 * What Mozzini et al. found in 22 healthy adults (15 for LVET), with a sensor between the fifth and
 * sixth ribs at 64 Hz. These are quartiles over people, so half of healthy people lie outside them.
 */
public record HealthyRange(Quartiles day, Quartiles night) {
  /** The paper's table 2. */
  private static final Map<String, HealthyRange> BY_INDEX =
      Map.of(
          "rr_ms",
          of(22, 684.6, 744.1, 809.6, 859.4, 937.5, 1035.2),
          "ao_ao_ms",
          of(22, 713.9, 767.1, 829.1, 865.2, 945.3, 1044),
          "lvet_ms",
          of(15, 230, 250, 250, 272.5, 280, 300),
          "ao_ivc_mg",
          of(22, 36.4, 43.4, 63.6, 20.6, 27.7, 41),
          "slope_mg_per_ms",
          of(22, 0.9, 1.1, 1.6, 0.6, 0.8, 1.3));

  /** The range of an index, by its column's name, if the paper gives one. */
  public static Optional<HealthyRange> of(String key) {
    return Optional.ofNullable(BY_INDEX.get(key));
  }

  /** From the three quartiles by day, then those by night. */
  private static HealthyRange of(int people, double... q) {
    return new HealthyRange(
        new Quartiles(people, q[0], q[1], q[2]), new Quartiles(people, q[3], q[4], q[5]));
  }

  /** The per cent of beats in class 1 (table 1). */
  public static HealthyRange class1Pct(boolean readableT) {
    return readableT ? of(15, 5, 15.1, 20.7, 9.4, 19.5, 43.2) : of(7, 0, 0, 0, 0, 0, 0);
  }

  /** The per cent of beats in class 2. */
  public static HealthyRange class2Pct(boolean readableT) {
    return readableT
        ? of(15, 27.1, 30, 36.5, 36.2, 50.6, 67.9)
        : of(7, 23.1, 25.4, 32.8, 54.4, 73.1, 77.7);
  }

  /** The per cent of beats in class 1 or 2. */
  public static HealthyRange analysedPct(boolean readableT) {
    return readableT ? of(15, 40.5, 49.9, 52.3, 69.9, 82, 90.1) : class2Pct(false);
  }

  public Quartiles in(Period period) {
    return period == Period.DAY ? day : night;
  }
}

package org.seismoj.measure;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.seismoj.activity.Period;

/** How the per-beat series that have trends go through day and night. */
public final class Rhythms {
  private final Circadian circadian;
  private final Measures measures;
  private final Map<String, double[]> series;
  private final Map<String, DailyProfile> profiles = new ConcurrentHashMap<>();

  /** The {@code series} are by key. */
  public Rhythms(Circadian circadian, Measures measures, Map<String, double[]> series) {
    this.circadian = circadian;
    this.measures = measures;
    this.series = series;
  }

  public DailyProfile profile(Variable variable) {
    return profiles.computeIfAbsent(
        variable.key(), key -> circadian.profile(Objects.requireNonNull(series.get(key))));
  }

  /** The cumulative distribution, as its percentiles 0 to 100; empty without values. */
  public double[] percentiles(Variable variable, Period period) {
    return circadian.percentiles(Objects.requireNonNull(series.get(variable.key())), period);
  }

  public ClassShares shares(Period period) {
    return circadian.shares(measures::beatClass, period);
  }
}

package org.seismoj.measure;

import java.util.List;
import org.seismoj.activity.Period;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;

/** How every index goes through day and night. */
public final class Rhythms {
  private final Circadian circadian;
  private final Measures measures;
  private final List<DailyProfile> profiles;

  private Rhythms(Circadian circadian, Measures measures, List<DailyProfile> profiles) {
    this.circadian = circadian;
    this.measures = measures;
    this.profiles = profiles;
  }

  public static Rhythms of(Circadian circadian, Measures measures, Progress progress) {
    Index[] indices = Index.values();
    return new Rhythms(
        circadian,
        measures,
        Parallel.map(
            "Fitting rhythms",
            indices.length,
            progress,
            i -> circadian.profile(measures.series(indices[i]))));
  }

  public DailyProfile profile(Index index) {
    return profiles.get(index.ordinal());
  }

  /** Whether the recording is long enough for any index to get a cosinor. */
  public boolean isLongEnough() {
    return circadian.isLongEnough();
  }

  /** An index's cumulative distribution, as its percentiles 0 to 100; empty without values. */
  public double[] percentiles(Index index, Period period) {
    return circadian.percentiles(measures.series(index), period);
  }

  public ClassShares shares(Period period) {
    return circadian.shares(measures::beatClass, period);
  }
}

package org.seismoj.measure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Period;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;

/**
 * How one per-beat series goes through day and night.
 *
 * @param bins the hours that have enough values, in order
 * @param cosinor fitted to the bins' medians, on the scale of {@link Bin#hour}; null if they cannot
 *     carry a rhythm
 * @param onTheClock whether the recording's start is known; else hours count from time 0
 * @param message why the fit or its acrophase is missing; else empty
 */
public record DailyProfile(
    Quartiles day,
    Quartiles night,
    List<Bin> bins,
    @Nullable Cosinor cosinor,
    boolean onTheClock,
    String message) {
  /**
   * One clock hour's values.
   *
   * @param timeS their mean time
   * @param hour the same on the clock, running on past 24
   */
  public record Bin(double timeS, double hour, Quartiles values) {}

  public Quartiles in(Period period) {
    return period == Period.DAY ? day : night;
  }

  /** The clock hour of the peak, for tables: NaN without a fit or a clock. */
  public Estimate acrophaseH() {
    return cosinor != null && onTheClock ? cosinor.acrophaseH() : Estimate.NONE;
  }
}

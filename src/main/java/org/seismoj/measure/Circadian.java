package org.seismoj.measure;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.DayNight;
import org.seismoj.activity.Period;
import org.seismoj.base.Numbers;
import org.seismoj.base.Words;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Sorted;
import org.seismoj.stats.ClockHours;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Quantiles;
import org.seismoj.stats.Quartiles;

/**
 * Places a recording's beats in day, night and clock hours once, and then summarises any series
 * that has a value, or NaN, for each beat. Safe to use from several threads.
 */
public final class Circadian {
  /**
   * A "24-hour" recording often falls a little short; with less than this, a trend passes for a
   * rhythm.
   */
  private static final double SHORTEST_H = 20;

  /** The median of fewer beats says little about their hour. */
  private static final int LEAST_PER_BIN = 10;

  private static final int LEAST_BINS = 12;

  /** A longer part of the clock without values could hide the peak or the trough. */
  private static final double LONGEST_HOLE_H = 8;

  private static final int PERCENTILES = 101;

  private final double[] timesS;
  private final double durationS;
  private final double startHour;
  private final boolean onTheClock;
  private final Map<Period, int[]> beatsIn = new EnumMap<>(Period.class);

  /**
   * For beats at rising {@code timesS}, in a recording that begins at {@code start} on the clock.
   */
  public Circadian(
      double[] timesS, double durationS, @Nullable LocalDateTime start, DayNight dayNight) {
    this.timesS = timesS;
    this.durationS = durationS;
    startHour = ClockHours.of(start);
    onTheClock = start != null;
    for (Period period : Period.values()) {
      beatsIn.put(period, Indices.where(timesS.length, i -> dayNight.isIn(period, timesS[i])));
    }
  }

  public DailyProfile profile(double[] values) {
    double[] scratch = new double[values.length];
    Quartiles day = Quartiles.inPlace(scratch, gather(values, Period.DAY, scratch));
    Quartiles night = Quartiles.inPlace(scratch, gather(values, Period.NIGHT, scratch));
    List<DailyProfile.Bin> bins = bins(values, scratch);
    double[] hours = bins.stream().mapToDouble(DailyProfile.Bin::hour).toArray();
    String obstacle = obstacle(hours);
    Cosinor cosinor = null;
    String message = "No 24-hour rhythm is fitted: " + obstacle;
    if (obstacle.isEmpty()) {
      double[] medians = bins.stream().mapToDouble(bin -> bin.values().median()).toArray();
      cosinor = Cosinor.fit(hours, medians).orElseThrow();
      message = onTheClock ? "" : "The acrophase needs the recording's clock time; give start.";
    }
    return new DailyProfile(day, night, bins, cosinor, onTheClock, message);
  }

  /**
   * The cumulative distribution in a period, as its percentiles 0, 1, … 100; empty without values.
   */
  public double[] percentiles(double[] values, Period period) {
    double[] present = new double[values.length];
    int count = gather(values, period, present);
    return count == 0 ? new double[0] : Quantiles.evenlySpaced(present, count, PERCENTILES);
  }

  /** The shares in a period, where {@code classOf} gives each beat's class: 1, 2 or 3. */
  public ClassShares shares(IntUnaryOperator classOf, Period period) {
    int[] beats = beatsIn(period);
    int[] counts = new int[3];
    for (int beat : beats) counts[classOf.applyAsInt(beat) - 1]++;
    double[] pct = Arrays.stream(counts).mapToDouble(n -> 100.0 * n / beats.length).toArray();
    return new ClassShares(beats.length, pct[0], pct[1], pct[2]);
  }

  private int[] beatsIn(Period period) {
    return Objects.requireNonNull(beatsIn.get(period));
  }

  private int gather(double[] values, Period period, double[] into) {
    int count = 0;
    for (int beat : beatsIn(period)) {
      if (Double.isFinite(values[beat])) into[count++] = values[beat];
    }
    return count;
  }

  private List<DailyProfile.Bin> bins(double[] values, double[] scratch) {
    var bins = new ArrayList<DailyProfile.Bin>();
    int from = 0;
    for (double hour = Math.floor(startHour) + 1; from < timesS.length; hour++) {
      int to = Sorted.firstFrom(timesS, (hour - startHour) * 3600);
      bin(values, from, to, scratch).ifPresent(bins::add);
      from = to;
    }
    return List.copyOf(bins);
  }

  private Optional<DailyProfile.Bin> bin(double[] values, int from, int to, double[] scratch) {
    int count = 0;
    double sumS = 0;
    for (int i = from; i < to; i++) {
      if (Double.isFinite(values[i])) {
        scratch[count++] = values[i];
        sumS += timesS[i];
      }
    }
    if (count < LEAST_PER_BIN) return Optional.empty();
    return Optional.of(
        new DailyProfile.Bin(
            sumS / count, startHour + sumS / count / 3600, Quartiles.inPlace(scratch, count)));
  }

  /** Why bins at these hours cannot carry a rhythm; empty if they can. */
  private String obstacle(double[] hours) {
    if (durationS < SHORTEST_H * 3600) {
      String hoursLong = Numbers.significant(durationS / 3600, 3);
      return Words.fill("that needs {} h, and the recording lasts {} h.", SHORTEST_H, hoursLong);
    }
    if (hours.length < LEAST_BINS) {
      return "that needs values in " + LEAST_BINS + " hours, and " + hours.length + " have them.";
    }
    double[] clock = Arrays.stream(hours).map(ClockHours::wrap).sorted().toArray();
    double holeH = clock[0] + ClockHours.PER_DAY - clock[clock.length - 1];
    for (int i = 1; i < clock.length; i++) holeH = Math.max(holeH, clock[i] - clock[i - 1]);
    return holeH > LONGEST_HOLE_H
        ? "values are missing for " + Numbers.significant(holeH, 2) + " hours of the clock on end."
        : "";
  }
}

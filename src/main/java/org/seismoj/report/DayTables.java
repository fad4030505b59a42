package org.seismoj.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.seismoj.activity.Activity;
import org.seismoj.activity.DayNight;
import org.seismoj.activity.Period;
import org.seismoj.activity.Stillness;
import org.seismoj.analysis.Analysis;
import org.seismoj.base.Numbers;
import org.seismoj.indices.ClassShares;
import org.seismoj.indices.DailyProfile;
import org.seismoj.indices.HealthyRange;
import org.seismoj.indices.Index;
import org.seismoj.signal.Sorted;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;

/** The tables of a recording's course over time. */
public final class DayTables {
  private static final int DIGITS = 6;

  private DayTables() {}

  /** {@code circadian.csv}: a row for every index. */
  public static Table circadian(Analysis analysis) {
    List<Index> indices = List.of(Index.values());
    IntFunction<DailyProfile> profile = row -> analysis.rhythms().profile(indices.get(row));
    IntFunction<Optional<Cosinor>> fit = row -> Optional.ofNullable(profile.apply(row).cosinor());
    var columns = new ArrayList<Column>();
    columns.add(new Column.Text("index", "The index's column", row -> indices.get(row).key()));
    for (Period period : Period.values()) {
      columns.add(
          new Column.Numeric(
              period.key() + "_beats",
              "Beats that have it by " + period.key(),
              0,
              row -> profile.apply(row).in(period).count()));
      addQuartiles(
          columns, period.key(), "by " + period.key(), row -> profile.apply(row).in(period));
    }
    addEstimate(
        columns,
        "mesor",
        "The 24-hour cosine's midline",
        row -> fit.apply(row).map(Cosinor::mesor).orElse(Estimate.NONE));
    addEstimate(
        columns,
        "amplitude",
        "From the midline to the peak",
        row -> fit.apply(row).map(Cosinor::amplitude).orElse(Estimate.NONE));
    columns.add(
        number(
            "relative_amplitude",
            "Amplitude / MESOR",
            row -> fit.apply(row).map(Cosinor::relativeAmplitude).orElse(Double.NaN)));
    addEstimate(
        columns,
        "acrophase_h",
        "The clock hour of the peak",
        row -> profile.apply(row).acrophaseH());
    columns.add(
        number(
            "p",
            "The zero-amplitude test",
            row -> fit.apply(row).map(Cosinor::p).orElse(Double.NaN)));
    for (Period period : Period.values()) {
      addHealthy(
          columns,
          period.key() + "_healthy",
          row ->
              HealthyRange.of(indices.get(row).key())
                  .map(range -> range.in(period))
                  .orElse(Quartiles.NONE));
    }
    columns.add(
        new Column.Text("message", "Why there is no fit", row -> profile.apply(row).message()));
    return new Table(indices.size(), columns);
  }

  /** {@code classes.csv}: the shares of beat classes, a row each for day and night. */
  public static Table classes(Analysis analysis) {
    List<Period> periods = List.of(Period.values());
    List<ClassShares> shares = periods.stream().map(analysis.rhythms()::shares).toList();
    boolean readableT = analysis.waves().whyNoT() == null;
    var columns =
        new ArrayList<Column>(
            List.of(
                new Column.Text("period", "day or night", row -> periods.get(row).key()),
                new Column.Numeric("beats", "Beats in it", 0, row -> shares.get(row).beats()),
                new Column.Numeric(
                    "class_1_pct", "Share with AO and AC", 1, row -> shares.get(row).class1Pct()),
                new Column.Numeric(
                    "class_2_pct", "Share with AO only", 1, row -> shares.get(row).class2Pct()),
                new Column.Numeric(
                    "class_3_pct",
                    "Share that is not analysable",
                    1,
                    row -> shares.get(row).class3Pct()),
                new Column.Numeric(
                    "analysed_pct",
                    "Share in class 1 or 2",
                    1,
                    row -> shares.get(row).analysedPct())));
    addHealthy(
        columns,
        "analysed_healthy",
        row -> HealthyRange.analysedPct(readableT).in(periods.get(row)));
    return new Table(periods.size(), columns);
  }

  /** {@code still-hours.csv}: the motionless segments of each clock hour. */
  public static Table stillHours(Analysis analysis) {
    List<Stillness.Hour> hours = analysis.stillness().hours();
    return new Table(
        hours.size(),
        List.of(
            new Column.Numeric(
                "hour",
                "The clock hour; without a clock, hours since the start",
                0,
                row -> hours.get(row).hour()),
            new Column.Numeric(
                "segments",
                "Segments in it whose motion is known",
                0,
                row -> hours.get(row).segments()),
            new Column.Numeric(
                "motionless", "Those that are motionless", 0, row -> hours.get(row).motionless()),
            new Column.Numeric(
                "per_hour",
                "The same for a full hour, 0 to 720",
                1,
                row -> hours.get(row).perHour())));
  }

  /** {@code still-runs.csv}: how often the wearer is still for a length of time. */
  public static Table stillRuns(Analysis analysis) {
    List<Stillness.Runs> runs = analysis.stillness().runs();
    return new Table(
        runs.size(),
        List.of(
            new Column.Numeric(
                "length_s", "Length of a motionless stretch", 0, row -> runs.get(row).lengthS()),
            new Column.Numeric(
                "day_per_hour",
                "Such stretches in an hour of day",
                2,
                row -> runs.get(row).dayPerHour()),
            new Column.Numeric(
                "night_per_hour",
                "Such stretches in an hour of night",
                2,
                row -> runs.get(row).nightPerHour())));
  }

  private static void addHealthy(List<Column> columns, String stem, IntFunction<Quartiles> values) {
    addQuartiles(columns, stem, "over the healthy people of Mozzini et al.", values);
  }

  private static void addQuartiles(
      List<Column> columns, String stem, String of, IntFunction<Quartiles> values) {
    columns.add(number(stem + "_median", "Median " + of, row -> values.apply(row).median()));
    columns.add(number(stem + "_q1", "Lower quartile " + of, row -> values.apply(row).lower()));
    columns.add(number(stem + "_q3", "Upper quartile " + of, row -> values.apply(row).upper()));
  }

  private static void addEstimate(
      List<Column> columns, String key, String meaning, IntFunction<Estimate> values) {
    columns.add(number(key, meaning, row -> values.apply(row).value()));
    columns.add(number(key + "_low", "Its lower 95 % limit", row -> values.apply(row).low()));
    columns.add(number(key + "_high", "Its upper 95 % limit", row -> values.apply(row).high()));
  }

  private static Column number(String key, String meaning, IntToDoubleFunction value) {
    return new Column.Formatted(
        key, meaning, row -> Numbers.significant(value.applyAsDouble(row), DIGITS));
  }

  /** {@code segments.csv}: a row for every 5-s segment. */
  public static Table segments(Analysis analysis) {
    Activity activity = analysis.activity();
    DayNight dayNight = analysis.clock().dayNight();
    double[] timesS = analysis.beats().timesS();
    return new Table(
        activity.count(),
        List.of(
            new Column.Numeric("start_s", "Start of the segment", 0, i -> i * Activity.SEGMENT_S),
            new Column.Numeric(
                "motionless",
                "1 or 0; empty if it cannot be told",
                0,
                i ->
                    Double.isNaN(activity.motionSdMg()[i])
                        ? Double.NaN
                        : activity.isMotionless(i) ? 1 : 0),
            new Column.Numeric(
                "motion_sd_mg",
                "Standard deviation of the acceleration's magnitude",
                3,
                i -> activity.motionSdMg()[i]),
            new Column.Text(
                "posture",
                "upright, supine, prone, left or right",
                i -> activity.postures()[i].key()),
            new Column.Text(
                "period",
                "day or night; empty without a clock",
                i -> dayNight.keyAt((i + 0.5) * Activity.SEGMENT_S)),
            new Column.Numeric(
                "beats",
                "Beats in it",
                0,
                i ->
                    Sorted.firstFrom(timesS, (i + 1) * Activity.SEGMENT_S)
                        - Sorted.firstFrom(timesS, i * Activity.SEGMENT_S))));
  }
}

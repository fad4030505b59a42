package org.seismoj.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.DayNight;
import org.seismoj.activity.Period;
import org.seismoj.activity.Stillness;
import org.seismoj.measure.ClassShares;
import org.seismoj.measure.DailyProfile;
import org.seismoj.measure.HealthyRange;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.signal.Sorted;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Estimate;
import org.seismoj.stats.Quartiles;
import org.seismoj.tabular.Table;
import org.seismoj.tabular.TableBuilder;

/** The tables of a recording's course over time. */
public final class DayTables {
  private static final String HEALTHY = "over the healthy people of Mozzini et al.";

  private DayTables() {}

  /** {@code segments.csv}: a row for every 5-s segment. */
  public static Table segments(Analysis analysis) {
    Activity activity = analysis.activity();
    DayNight dayNight = analysis.clock().dayNight();
    double[] timesS = analysis.beats().timesS();
    double lengthS = Activity.SEGMENT_S;
    return TableBuilder.ofRows(activity.count())
        .fixed("start_s", "Start of the segment", 0, i -> i * lengthS)
        .fixed(
            "motionless",
            "1 or 0; empty if it cannot be told",
            0,
            i ->
                Double.isNaN(activity.motionSdMg()[i])
                    ? Double.NaN
                    : activity.isMotionless(i) ? 1 : 0)
        .fixed(
            "motion_sd_mg",
            "Standard deviation of the acceleration's magnitude",
            3,
            i -> activity.motionSdMg()[i])
        .text("posture", "upright, supine, prone, left or right", i -> activity.postures()[i].key())
        .text(
            "period",
            "day or night; empty without a clock",
            i -> dayNight.keyAt((i + 0.5) * lengthS))
        .fixed(
            "beats",
            "Beats in it",
            0,
            i ->
                Sorted.firstFrom(timesS, (i + 1) * lengthS) - Sorted.firstFrom(timesS, i * lengthS))
        .build();
  }

  /** {@code circadian.csv}: a row for every index. */
  public static Table circadian(Analysis analysis) {
    Function<Variable, DailyProfile> profile = analysis.rhythms()::profile;
    Function<Variable, Optional<Cosinor>> fit =
        index -> Optional.ofNullable(profile.apply(index).cosinor());
    var table =
        new TableBuilder<>(BeatSeries.trended()).text("index", "The index's column", Variable::key);
    for (Period period : Period.values()) {
      table
          .fixed(
              period.key() + "_beats",
              "Beats that have it by " + period.key(),
              0,
              index -> profile.apply(index).in(period).count())
          .quartiles(
              period.key() + "_", "by " + period.key(), index -> profile.apply(index).in(period));
    }
    table
        .estimate(
            "mesor",
            "The 24-hour cosine's midline",
            index -> fit.apply(index).map(Cosinor::mesor).orElse(Estimate.NONE))
        .estimate(
            "amplitude",
            "From the midline to the peak",
            index -> fit.apply(index).map(Cosinor::amplitude).orElse(Estimate.NONE))
        .number(
            "relative_amplitude",
            "Amplitude / MESOR",
            index -> fit.apply(index).map(Cosinor::relativeAmplitude).orElse(Double.NaN))
        .estimate(
            "acrophase_h", "The clock hour of the peak", index -> profile.apply(index).acrophaseH())
        .number(
            "p",
            "The zero-amplitude test",
            index -> fit.apply(index).map(Cosinor::p).orElse(Double.NaN));
    for (Period period : Period.values()) {
      table.quartiles(
          period.key() + "_healthy_",
          HEALTHY,
          index ->
              HealthyRange.of(index.key()).map(range -> range.in(period)).orElse(Quartiles.NONE));
    }
    return table
        .text("message", "Why there is no fit", index -> profile.apply(index).message())
        .build();
  }

  /** {@code classes.csv}: the shares of beat classes, a row each for day and night. */
  public static Table classes(Analysis analysis) {
    List<ClassShares> shares = Stream.of(Period.values()).map(analysis.rhythms()::shares).toList();
    Function<Period, ClassShares> in = period -> shares.get(period.ordinal());
    return new TableBuilder<>(List.of(Period.values()))
        .text("period", "day or night", Period::key)
        .fixed("beats", "Beats in it", 0, period -> in.apply(period).beats())
        .fixed("class_1_pct", "Share with AO and AC", 1, period -> in.apply(period).class1Pct())
        .fixed("class_2_pct", "Share with AO only", 1, period -> in.apply(period).class2Pct())
        .fixed(
            "class_3_pct",
            "Share that is not analysable",
            1,
            period -> in.apply(period).class3Pct())
        .fixed("analysed_pct", "Share in class 1 or 2", 1, period -> in.apply(period).analysedPct())
        .quartiles(
            "analysed_healthy_",
            HEALTHY,
            HealthyRange.analysedPct(analysis.waves().whyNoT() == null)::in)
        .build();
  }

  /** {@code still-hours.csv}: the motionless segments of each clock hour. */
  public static Table stillHours(Analysis analysis) {
    return new TableBuilder<>(analysis.stillness().hours())
        .fixed(
            "hour",
            "The clock hour; without a clock, hours since the start",
            0,
            Stillness.Hour::hour)
        .fixed("segments", "Segments in it whose motion is known", 0, Stillness.Hour::segments)
        .fixed("motionless", "Those that are motionless", 0, Stillness.Hour::motionless)
        .fixed("per_hour", "The same for a full hour, 0 to 720", 1, Stillness.Hour::perHour)
        .build();
  }

  /** {@code still-runs.csv}: how often the wearer is still for a length of time. */
  public static Table stillRuns(Analysis analysis) {
    return new TableBuilder<>(analysis.stillness().runs())
        .fixed("length_s", "Length of a motionless stretch", 0, Stillness.Runs::lengthS)
        .fixed("day_per_hour", "Such stretches in an hour of day", 2, Stillness.Runs::dayPerHour)
        .fixed(
            "night_per_hour", "Such stretches in an hour of night", 2, Stillness.Runs::nightPerHour)
        .build();
  }
}

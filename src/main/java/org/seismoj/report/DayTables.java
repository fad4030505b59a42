package org.seismoj.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.DayNight;
import org.seismoj.activity.Period;
import org.seismoj.activity.Stillness;
import org.seismoj.measure.ClassShares;
import org.seismoj.measure.DailyProfile;
import org.seismoj.measure.HealthyRange;
import org.seismoj.measure.Rhythms;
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
    double[] sdMg = activity.motionSdMg();
    IntUnaryOperator firstBeat = i -> Sorted.firstFrom(timesS, i * lengthS);
    int first = (int) (analysis.range().fromS() / lengthS);
    return new TableBuilder<>(IntStream.range(first, activity.count()).boxed().toList())
        .fixed("start_s", "Start of the segment", 0, i -> i * lengthS)
        .fixed(
            "motionless",
            "1 or 0; empty if it cannot be told",
            0,
            i -> Double.isNaN(sdMg[i]) ? Double.NaN : activity.isMotionless(i) ? 1 : 0)
        .fixed(
            "motion_sd_mg", "Standard deviation of the acceleration's magnitude", 3, i -> sdMg[i])
        .text("posture", "upright, supine, prone, left or right", i -> activity.postures()[i].key())
        .text(
            "period",
            "day or night; empty without a clock",
            i -> dayNight.keyAt((i + 0.5) * lengthS))
        .fixed(
            "beats", "Beats in it", 0, i -> firstBeat.applyAsInt(i + 1) - firstBeat.applyAsInt(i))
        .build();
  }

  /** {@code circadian.csv}: a row for every index. */
  public static Table circadian(Analysis analysis) {
    record Row(String key, DailyProfile profile) {
      Estimate estimate(Function<Cosinor, Estimate> part) {
        return Optional.ofNullable(profile.cosinor()).map(part).orElse(Estimate.NONE);
      }

      double number(Function<Cosinor, Double> part) {
        return Optional.ofNullable(profile.cosinor()).map(part).orElse(Double.NaN);
      }

      Quartiles healthy(Period period) {
        return HealthyRange.of(key).map(range -> range.in(period)).orElse(Quartiles.NONE);
      }
    }
    Rhythms rhythms = analysis.rhythms();
    List<Row> rows =
        BeatSeries.trended().stream().map(v -> new Row(v.key(), rhythms.profile(v))).toList();
    var table = new TableBuilder<>(rows).text("index", "The index's column", Row::key);
    for (Period period : Period.values()) {
      String key = period.key();
      table
          .fixed(
              key + "_beats", "Beats that have it by " + key, 0, r -> r.profile.in(period).count())
          .quartiles(key + "_", "by " + key, r -> r.profile.in(period));
    }
    table
        .estimate("mesor", "The 24-hour cosine's midline", r -> r.estimate(Cosinor::mesor))
        .estimate("amplitude", "From the midline to the peak", r -> r.estimate(Cosinor::amplitude))
        .number(
            "relative_amplitude", "Amplitude / MESOR", r -> r.number(Cosinor::relativeAmplitude))
        .estimate("acrophase_h", "The clock hour of the peak", r -> r.profile.acrophaseH())
        .number("p", "The zero-amplitude test", r -> r.number(Cosinor::p));
    for (Period period : Period.values()) {
      table.quartiles(period.key() + "_healthy_", HEALTHY, r -> r.healthy(period));
    }
    return table.text("message", "Why there is no fit", r -> r.profile.message()).build();
  }

  /** {@code classes.csv}: the shares of beat classes, a row each for day and night. */
  public static Table classes(Analysis analysis) {
    record Row(Period period, ClassShares shares) {}
    HealthyRange healthy = HealthyRange.analysedPct(analysis.waves().whyNoT() == null);
    return new TableBuilder<>(
            Stream.of(Period.values()).map(p -> new Row(p, analysis.rhythms().shares(p))).toList())
        .text("period", "day or night", r -> r.period.key())
        .fixed("beats", "Beats in it", 0, r -> r.shares.beats())
        .fixed("class_1_pct", "Share with AO and AC", 1, r -> r.shares.class1Pct())
        .fixed("class_2_pct", "Share with AO only", 1, r -> r.shares.class2Pct())
        .fixed("class_3_pct", "Share that is not analysable", 1, r -> r.shares.class3Pct())
        .fixed("analysed_pct", "Share in class 1 or 2", 1, r -> r.shares.analysedPct())
        .quartiles("analysed_healthy_", HEALTHY, r -> healthy.in(r.period))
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

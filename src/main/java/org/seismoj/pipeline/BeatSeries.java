package org.seismoj.pipeline;

import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Period;
import org.seismoj.activity.Posture;
import org.seismoj.beat.Grouping;
import org.seismoj.breath.Swing;
import org.seismoj.measure.Index;
import org.seismoj.measure.VariabilityIndex;
import org.seismoj.measure.Variable;
import org.seismoj.measure.Variable.Heading;
import org.seismoj.pipeline.Series.Use;
import org.seismoj.point.Point;
import org.seismoj.rhythm.BeatType;
import org.seismoj.stats.ClockHours;

/** Every per-beat {@link Series}, in the order of the columns. */
public final class BeatSeries {
  private static final Map<String, Series> BY_KEY = new LinkedHashMap<>();

  private static final int QUARTER_H = 6;
  private static final List<String> QUARTERS = List.of("00-06h", "06-12h", "12-18h", "18-24h");

  /** A shorter recording stands for no time of day. */
  private static final double SHORTEST_S = 3600;

  public static final Variable BREATH_RATE =
      new Heading("breaths_per_min", "Breathing rate", "1/min", 1, "Breaths a minute");

  static {
    time("time_s", "R; without an ECG, the systolic complex", a -> a.beats().timesS());
    time("q_onset_s", "Onset of QRS", a -> a.waves().qOnsetS());
    time("q_peak_s", "Peak of Q", a -> a.waves().qPeakS());
    time("t_end_s", "End of the T wave", a -> a.waves().tEndS());
    for (Point p : Point.values()) {
      time(p.key() + "_s", p + ", " + p.meaning(), a -> a.points().beats().timesS(p));
    }
    for (Index index : Index.values()) {
      number(index, a -> a.measures().series(index), Use.COLUMN, Use.TREND);
    }
    String energy = " kinetic energy, integrated over the beat";
    number(
        new Heading("ik_lin_ujs", "Linear energy", "µJ·s", 3, "Linear" + energy),
        a -> a.energy().beatsLinearUjs(),
        Use.COLUMN);
    number(
        new Heading("ik_rot_ujs", "Rotational energy", "µJ·s", 3, "Rotational" + energy),
        a -> a.energy().beatsRotationalUjs(),
        Use.COLUMN);
    String classes = "1 with AO and AC, 2 with AO only, 3 not analysable";
    number(new Heading("class", "Class", "", 0, classes), BeatSeries::classes, Use.COLUMN);
    String types = "normal or ectopic; empty where that cannot be told";
    add(new Series.Categorical("beat_type", "Type", types, Set.of(Use.COLUMN), BeatSeries::types));
    String phases = "At time_s, 0 to 1: inspiration starts at 0 and ends at 0.5";
    number(new Heading("breath_phase", "Phase", "", 3, phases), RhythmStages.PHASES, Use.COLUMN);
    number(
        BREATH_RATE,
        a -> a.get(RhythmStages.BREATHING).ratesPerMinute(a.beats().timesS()),
        Use.TREND);
    for (VariabilityIndex index : VariabilityIndex.TRENDED) {
      number(index.inWindows(), a -> a.get(RhythmStages.WINDOWS).ofBeats(index), Use.TREND);
    }
  }

  public static final Series POSTURE = groups("posture", "Posture", BeatSeries::postures);
  public static final Series PERIOD = groups("period", "Day and night", BeatSeries::periods);
  public static final Series QUARTER = groups("quarter", "Time of day", BeatSeries::quarters);
  public static final Series BREATH = groups("breath", "Phase of breathing", BeatSeries::breaths);

  private BeatSeries() {}

  public static List<Series> all() {
    return List.copyOf(BY_KEY.values());
  }

  public static List<Series> with(Use use) {
    return all().stream().filter(series -> series.uses().contains(use)).toList();
  }

  /** The indices, and the other numbers that are followed through time. */
  public static List<Variable> trended() {
    return with(Use.TREND).stream().map(series -> ((Series.Numeric) series).variable()).toList();
  }

  static Series.Numeric of(Variable variable) {
    return (Series.Numeric) Objects.requireNonNull(BY_KEY.get(variable.key()));
  }

  private static double[] classes(Analysis analysis) {
    return IntStream.range(0, analysis.beats().count())
        .mapToDouble(analysis.measures()::beatClass)
        .toArray();
  }

  private static Grouping types(Analysis analysis) {
    BeatType[] types = analysis.get(RhythmStages.RHYTHM).types();
    return new Grouping(
        List.of(BeatType.NORMAL.key(), BeatType.ECTOPIC.key()), beat -> types[beat].key());
  }

  private static Grouping breaths(Analysis analysis) {
    double[] phases = analysis.get(RhythmStages.PLAIN_PHASES);
    return new Grouping(Swing.QUARTERS, beat -> Swing.quarter(phases[beat]));
  }

  private static Grouping postures(Analysis analysis) {
    Activity activity = analysis.activity();
    List<String> names =
        EnumSet.complementOf(EnumSet.of(Posture.UNKNOWN)).stream().map(Posture::key).toList();
    return byTime(analysis, names, timeS -> activity.postureAt(timeS).key());
  }

  private static Grouping periods(Analysis analysis) {
    if (analysis.durationS() < SHORTEST_S) return Grouping.NONE;
    List<String> names = Stream.of(Period.values()).map(Period::key).toList();
    return byTime(analysis, names, analysis.clock().dayNight()::keyAt);
  }

  private static Grouping quarters(Analysis analysis) {
    LocalDateTime start = analysis.clock().start();
    if (analysis.durationS() < SHORTEST_S || start == null) return Grouping.NONE;
    double startH = ClockHours.of(start);
    return byTime(
        analysis,
        QUARTERS,
        timeS -> QUARTERS.get((int) (startH + timeS / 3600) % ClockHours.PER_DAY / QUARTER_H));
  }

  private static Grouping byTime(Analysis analysis, List<String> names, DoubleFunction<String> at) {
    double[] timesS = analysis.beats().timesS();
    return new Grouping(names, beat -> at.apply(timesS[beat]));
  }

  private static void time(String key, String meaning, Stage<double[]> timesS) {
    number(new Heading(key, meaning, "s", 4, meaning), timesS, Use.COLUMN);
  }

  private static void number(Variable variable, Stage<double[]> values, Use... uses) {
    add(new Series.Numeric(variable, Set.of(uses), values));
  }

  private static Series groups(String key, String label, Stage<Grouping> values) {
    return add(new Series.Categorical(key, label, label, Set.of(Use.AVERAGES), values));
  }

  private static Series add(Series series) {
    BY_KEY.put(series.key(), series);
    return series;
  }
}

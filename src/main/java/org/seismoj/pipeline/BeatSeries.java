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
import org.seismoj.measure.Index;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Series.Use;
import org.seismoj.point.Point;
import org.seismoj.stats.ClockHours;
import org.seismoj.tabular.Precision;

/** Every per-beat {@link Series}, in the order of the columns. */
public final class BeatSeries {
  private static final Map<String, Series> BY_KEY = new LinkedHashMap<>();
  private static final Set<Use> COLUMN = Set.of(Use.COLUMN);
  private static final int QUARTER_H = 6;
  private static final List<String> QUARTERS = List.of("00-06h", "06-12h", "12-18h", "18-24h");

  /** A shorter recording stands for no time of day. */
  private static final double SHORTEST_S = 3600;

  static {
    time("time_s", "R; without an ECG, the systolic complex", a -> a.beats().timesS());
    time("q_onset_s", "Onset of QRS", a -> a.waves().qOnsetS());
    time("q_peak_s", "Peak of Q", a -> a.waves().qPeakS());
    time("t_end_s", "End of the T wave", a -> a.waves().tEndS());
    for (Point p : Point.values()) {
      time(p.key() + "_s", p + ", " + p.meaning(), a -> a.points().beats().timesS(p));
    }
    Set<Use> trend = Set.of(Use.COLUMN, Use.TREND);
    for (Index i : Index.values()) {
      number(
          i.key(),
          i.label(),
          i.unit(),
          i.decimals(),
          i.meaning(),
          trend,
          a -> a.measures().series(i));
    }
    String energy = " kinetic energy, integrated over the beat";
    number(
        "ik_lin_ujs",
        "Linear energy",
        "µJ·s",
        3,
        "Linear" + energy,
        COLUMN,
        a -> a.energy().beatsLinearUjs());
    number(
        "ik_rot_ujs",
        "Rotational energy",
        "µJ·s",
        3,
        "Rotational" + energy,
        COLUMN,
        a -> a.energy().beatsRotationalUjs());
    String classes = "1 with AO and AC, 2 with AO only, 3 not analysable";
    number("class", "Class", "", 0, classes, COLUMN, BeatSeries::classes);
  }

  public static final Series POSTURE = groups("posture", "Posture", BeatSeries::postures);
  public static final Series PERIOD = groups("period", "Day and night", BeatSeries::periods);
  public static final Series QUARTER = groups("quarter", "Time of day", BeatSeries::quarters);

  private BeatSeries() {}

  public static List<Series> all() {
    return List.copyOf(BY_KEY.values());
  }

  public static List<Series> with(Use use) {
    return all().stream().filter(series -> series.uses().contains(use)).toList();
  }

  /** The indices, and the other numbers that are followed through time. */
  public static List<Variable> trended() {
    var byKey = new LinkedHashMap<String, Variable>();
    with(Use.TREND).forEach(series -> byKey.put(series.key(), (Variable) series));
    for (Index index : Index.values()) byKey.put(index.key(), index);
    return List.copyOf(byKey.values());
  }

  static Series.Numeric of(Variable variable) {
    return (Series.Numeric) Objects.requireNonNull(BY_KEY.get(variable.key()));
  }

  private static double[] classes(Analysis analysis) {
    return IntStream.range(0, analysis.beats().count())
        .mapToDouble(analysis.measures()::beatClass)
        .toArray();
  }

  private static Grouping postures(Analysis analysis) {
    Activity activity = analysis.activity();
    List<String> names =
        EnumSet.complementOf(EnumSet.of(Posture.UNKNOWN)).stream().map(Posture::key).toList();
    return byTime(analysis, names, timeS -> activity.postureAt(timeS).key());
  }

  private static Grouping periods(Analysis analysis) {
    if (analysis.recording().durationS() < SHORTEST_S) return Grouping.NONE;
    List<String> names = Stream.of(Period.values()).map(Period::key).toList();
    return byTime(analysis, names, analysis.clock().dayNight()::keyAt);
  }

  private static Grouping quarters(Analysis analysis) {
    LocalDateTime start = analysis.clock().start();
    if (analysis.recording().durationS() < SHORTEST_S || start == null) return Grouping.NONE;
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
    number(key, meaning, "s", 4, meaning, COLUMN, timesS);
  }

  private static void number(
      String key,
      String label,
      String unit,
      int decimals,
      String meaning,
      Set<Use> uses,
      Stage<double[]> values) {
    add(new Series.Numeric(key, label, unit, Precision.decimals(decimals), meaning, uses, values));
  }

  private static Series groups(String key, String label, Stage<Grouping> values) {
    return add(new Series.Categorical(key, label, label, Set.of(Use.AVERAGES), values));
  }

  private static Series add(Series series) {
    BY_KEY.put(series.key(), series);
    return series;
  }
}

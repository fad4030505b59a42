package org.seismoj.report;

import static org.seismoj.tabular.Precision.decimals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.measure.Index;
import org.seismoj.measure.VariabilityIndex;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;
import org.seismoj.recording.Role;
import org.seismoj.stats.Quantiles;
import org.seismoj.tabular.Precision;

/** The columns of the {@link Summary}, each declared once. */
public final class SummaryColumns {
  /** A column: a {@link Measure} or a {@link Text}. */
  public sealed interface Field permits Measure, Text {
    String key();

    String meaning();
  }

  /** Words about a recording. */
  public record Text(String key, String meaning, Function<Analysis, String> value)
      implements Field {}

  /** A declaration that awaits its formula. */
  private interface Declared<F> {
    void is(F formula);
  }

  public static final List<Field> ALL = List.copyOf(new SummaryColumns().fields.values());

  private final Map<String, Field> fields = new LinkedHashMap<>();

  private SummaryColumns() {
    text("recording", "Its name").is(Analysis::name);
    text("status", "ok or failed").is(a -> "ok");
    quality("duration_s", 3, "Length of the recording, or of its analysed stretch")
        .is(Analysis::durationS);
    quality("beats", 0, "Beats found, excluded ones too").is(a -> a.beats().count());
    quality("analysed_pct", 1, "Share of them in class 1 or 2")
        .is(a -> a.measures().percentOfBeats(i -> a.measures().beatClass(i) < 3));
    declareHeart();
    declareRhythm();
    declareQuality();
    text("start", "The clock time of the first sample, with its date if that is known")
        .is(a -> a.clock().startText());
    text("method", "The method used").is(a -> a.settings().method().key());
    text("anchor", "What times are after: R, or the systolic complex")
        .is(a -> a.beats().fromEcg() ? "R" : "systolic complex");
    text("mo_wave", "The wave taken for MO: trough or peak")
        .is(a -> a.points().fiducial(Point.MO).isFound() ? a.settings().moWave() : "");
    text("waves_from", "The recording whose choice of waves was followed").is(Analysis::wavesFrom);
    text("corrected", "What the user has corrected; empty if all is automatic")
        .is(a -> a.corrections().describe());
    text("verdict", "accepted, rejected, or empty").is(a -> a.corrections().verdict().cell());
    text("note", "The reviewer's words").is(a -> a.corrections().note());
    text("message", "The error, or the warnings").is(a -> a.messages().cell());
  }

  /** The measures that a study compares. */
  public static List<Measure> measures() {
    return ALL.stream()
        .filter(Measure.class::isInstance)
        .map(Measure.class::cast)
        .filter(Measure::compared)
        .toList();
  }

  private void declareHeart() {
    measure("hr_bpm", "Heart rate", "bpm", decimals(2), "Heart rate, from the median interval")
        .is(a -> 60_000 / a.measures().ofAverage(Index.RR));
    for (VariabilityIndex index : VariabilityIndex.ALL) {
      Variable v = index.heading();
      measure(v.key(), v.label(), v.unit(), v.precision(), v.meaning())
          .is(a -> index.of(a.variability()));
    }
    for (Variable v : BeatSeries.trended()) {
      if (v.equals(BeatSeries.BREATH_RATE)) continue;
      boolean averaged = v instanceof Index && v != Index.RR && v != Index.AO_AO;
      String meaning = v.meaning() + (averaged ? " (averaged beat)" : " (median)");
      measure(v.key(), v.label(), v.unit(), v.precision(), meaning)
          .is(
              a ->
                  v instanceof Index i ? a.measures().ofAverage(i) : Quantiles.median(a.values(v)));
    }
    measure("q_onset_ms", "Q onset", "ms", decimals(1), "Onset of QRS on the averaged ECG, after R")
        .is(a -> a.measures().qOnsetMs());
    for (Point point : Point.values()) {
      String meaning = point + " (" + point.meaning() + ") on the averaged beat, after the anchor";
      measure(point.key() + "_ms", point + " time", "ms", decimals(1), meaning)
          .is(a -> a.points().fiducial(point).timeMs());
    }
    Precision five = Precision.significant(5);
    String linear = "Linear kinetic energy, integrated over a beat, in µJ·s (median)";
    measure("ik_lin_ujs", "Linear energy", "µJ·s", five, linear).is(a -> a.energy().linearUjs());
    measure("ik_rot_ujs", "Rotational energy", "µJ·s", five, "The same for rotational energy")
        .is(a -> a.energy().rotationalUjs());
    measure("ik_sum_ujs", "Total energy", "µJ·s", five, "Their sum").is(a -> a.energy().sumUjs());
    measure("ik_ratio", "Linear/rotational", "", five, "Linear over rotational")
        .is(a -> a.energy().ratio());
    for (Role axis : Role.rotation()) {
      String name = axis.key().replace("gyro_", "");
      String meaning =
          "Peak to peak of the averaged rotation about "
              + name
              + " in its systolic complex, in °/s";
      measure("gcg_" + name + "_deg_per_s", "GCG " + name, "°/s", Precision.significant(4), meaning)
          .is(a -> ChannelBeats.rotationDegPerS(a, axis));
    }
  }

  private void declareRhythm() {
    text("rhythm", "regular, or irregular as in fibrillation; ectopic beats alone leave it regular")
        .is(a -> a.get(RhythmStages.RHYTHM).name());
    quality("ectopic_beats", 0, "Beats that are ectopic")
        .is(a -> a.get(RhythmStages.RHYTHM).ectopicBeats());
    Variable rate = BeatSeries.BREATH_RATE;
    measure(rate.key(), rate.label(), rate.unit(), rate.precision(), "The median breath's rate")
        .is(a -> a.get(RhythmStages.BREATHING).perMinute());
    text("breath_source", "The belt's channel, or else tilt, QRS size or SCG size")
        .is(a -> a.get(RhythmStages.BREATHING).source());
    for (Index i : List.of(Index.PEP, Index.LVET, Index.AMPLITUDE)) {
      String key = i.key().replace("_" + i.unit(), "_swing_" + i.unit());
      String meaning = "Swing of " + i.label() + " over a breath, from trough to peak";
      measure(key, i.label() + " swing", i.unit(), i.precision(), meaning)
          .is(a -> a.get(new RhythmStages.SwingOf(i)).size());
    }
  }

  private void declareQuality() {
    for (Point p : Point.values()) {
      quality(p.key() + "_confidence", 2, "Confidence in " + p + " on the averaged beat, 0 to 1")
          .is(a -> a.points().fiducial(p).confidence());
    }
    quality("averaged_beats", 0, "Beats in the average")
        .is(a -> a.average().map(AveragedBeat::beats).orElse(0));
    quality("averaged_hr_bpm", 2, "Their heart rate, to which the averaged beat's indices belong")
        .is(a -> 60_000 / a.average().map(AveragedBeat::rrMs).orElse(Double.NaN));
    quality("artefact_free_pct", 1, "Share of beats that pass the method's artefact test")
        .is(a -> a.points().artefactFreePct());
    String share = "Share of the artefact-free beats that have ";
    for (Point p : Point.values()) quality(p.key() + "_rate_pct", 1, share + p).is(a -> rate(a, p));
    quality("all_four_rate_pct", 1, share + "MC, AO, AC and MO")
        .is(a -> rate(a, Point.MC, Point.AO, Point.AC, Point.MO));
    text("t_wave", "readable, or why not")
        .is(a -> Objects.requireNonNullElse(a.waves().whyNoT(), "readable"));
  }

  private static double rate(Analysis analysis, Point... wanted) {
    BeatPoints points = analysis.points().beats();
    IntPredicate hasAll = beat -> true;
    for (Point point : wanted) hasAll = hasAll.and(i -> !Double.isNaN(points.timesS(point)[i]));
    double found = analysis.measures().percentOfBeats(hasAll);
    // Points placed by hand can lie in beats that failed the test.
    return Math.min(100, 100 * found / analysis.points().artefactFreePct());
  }

  private Declared<Function<Analysis, String>> text(String key, String meaning) {
    return value -> fields.put(key, new Text(key, meaning, value));
  }

  private Declared<ToDoubleFunction<Analysis>> quality(String key, int places, String meaning) {
    return f -> fields.put(key, new Measure(key, key, "", decimals(places), meaning, false, f));
  }

  private Declared<ToDoubleFunction<Analysis>> measure(
      String key, String label, String unit, Precision precision, String meaning) {
    return f -> fields.put(key, new Measure(key, label, unit, precision, meaning, true, f));
  }
}

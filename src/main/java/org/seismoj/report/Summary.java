package org.seismoj.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.seismoj.base.Numbers;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.measure.Index;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;

/** The row that a recording has in {@code summary.csv} and in the Results table. */
public final class Summary {
  /**
   * A column of the summary.
   *
   * @param kind what a study may do with it
   * @param label like {@code unit}, for a measure's figures
   * @param cell its text, as it is written
   */
  public record Field(
      String key,
      Kind kind,
      String label,
      String unit,
      String meaning,
      Function<Analysis, String> cell) {}

  /** What a field holds. */
  public enum Kind {
    /** Words. */
    TEXT,
    /** A number about the recording or its analysis. */
    QUALITY,
    /** A number about the heart, which a study compares. */
    MEASURE
  }

  public static final List<Field> FIELDS = declare();

  private Summary() {}

  /** A recording's cells by key, in the columns' order. Runs the whole analysis. */
  public static Map<String, String> of(Analysis analysis) {
    var row = new LinkedHashMap<String, String>();
    FIELDS.forEach(field -> row.put(field.key(), field.cell().apply(analysis)));
    return row;
  }

  /** The row of a recording that could not be analysed. */
  public static Map<String, String> failed(String name, String message) {
    return Map.of("recording", name, "status", "failed", "message", message);
  }

  /** Rows as a table; {@code labels} are more keys of text, put after the recording's name. */
  public static Table table(List<Map<String, String>> rows, List<String> labels) {
    var columns = new ArrayList<Column>();
    for (Field field : FIELDS) {
      IntFunction<String> cells = row -> rows.get(row).getOrDefault(field.key(), "");
      columns.add(
          field.kind() == Kind.TEXT
              ? new Column.Text(field.key(), field.meaning(), cells)
              : new Column.Formatted(field.key(), field.meaning(), cells));
    }
    columns.addAll(
        1,
        labels.stream()
            .map(
                key ->
                    new Column.Text(
                        key, "From the manifest", row -> rows.get(row).getOrDefault(key, "")))
            .toList());
    return new Table(rows.size(), columns);
  }

  private static List<Field> declare() {
    var fields = new ArrayList<Field>();
    fields.add(text("recording", "Its name", Analysis::name));
    fields.add(text("status", "ok or failed", a -> "ok"));
    fields.add(quality("duration_s", "Length of the recording", 3, a -> a.recording().durationS()));
    fields.add(quality("beats", "Beats found, excluded ones too", 0, a -> a.beats().count()));
    fields.add(
        quality(
            "analysed_pct",
            "Share of them in class 1 or 2",
            1,
            a -> a.measures().percentOfBeats(i -> a.measures().beatClass(i) < 3)));
    fields.add(
        measure(
            "hr_bpm",
            "Heart rate",
            "bpm",
            "Heart rate, from the median interval",
            2,
            a -> 60_000 / a.measures().ofAverage(Index.RR)));
    fields.add(
        measure(
            "sdnn_ms",
            "SDNN",
            "ms",
            "Standard deviation of the intervals",
            2,
            a -> a.variability().sdMs()));
    fields.add(
        measure(
            "rmssd_ms",
            "RMSSD",
            "ms",
            "Root mean square of their successive differences",
            2,
            a -> a.variability().rmssdMs()));
    fields.add(
        measure("sd_rmssd", "SDNN/RMSSD", "", "SDNN / RMSSD", 4, a -> a.variability().ratio()));
    addAveragedBeat(fields);
    addEnergy(fields);
    addQuality(fields);
    addProvenance(fields);
    return List.copyOf(fields);
  }

  private static void addEnergy(List<Field> fields) {
    fields.add(
        energy(
            "ik_lin_ujs",
            "Linear energy",
            "µJ·s",
            "Linear kinetic energy, integrated over a beat, in µJ·s (median)",
            KineticEnergy::linearUjs));
    fields.add(
        energy(
            "ik_rot_ujs",
            "Rotational energy",
            "µJ·s",
            "The same for rotational energy",
            KineticEnergy::rotationalUjs));
    fields.add(energy("ik_sum_ujs", "Total energy", "µJ·s", "Their sum", KineticEnergy::sumUjs));
    fields.add(
        energy(
            "ik_ratio", "Linear/rotational", "", "Linear over rotational", KineticEnergy::ratio));
  }

  private static Field energy(
      String key,
      String label,
      String unit,
      String meaning,
      ToDoubleFunction<KineticEnergy> value) {
    return new Field(
        key,
        Kind.MEASURE,
        label,
        unit,
        meaning,
        a -> Numbers.significant(value.applyAsDouble(a.energy()), 5));
  }

  private static void addAveragedBeat(List<Field> fields) {
    for (Index index : Index.values()) {
      String of = index == Index.RR || index == Index.AO_AO ? " (median)" : " (averaged beat)";
      fields.add(
          measure(
              index.key(),
              index.label(),
              index.unit(),
              index.meaning() + of,
              index.decimals(),
              a -> a.measures().ofAverage(index)));
    }
    fields.add(
        measure(
            "q_onset_ms",
            "Q onset",
            "ms",
            "Onset of QRS on the averaged ECG, after R",
            1,
            a -> a.measures().qOnsetMs()));
    for (Point point : Point.values()) {
      fields.add(
          measure(
              point.key() + "_ms",
              point + " time",
              "ms",
              point + " (" + point.meaning() + ") on the averaged beat, after the anchor",
              1,
              a -> a.points().fiducial(point).timeMs()));
    }
  }

  private static void addProvenance(List<Field> fields) {
    fields.add(
        text(
            "start",
            "The clock time of the first sample, with its date if that is known",
            a -> a.clock().startText()));
    fields.add(text("method", "The method used", a -> a.settings().method().key()));
    fields.add(
        text(
            "anchor",
            "What times are after: R, or the systolic complex",
            a -> a.beats().fromEcg() ? "R" : "systolic complex"));
    fields.add(
        text(
            "mo_wave",
            "The wave taken for MO: trough or peak",
            a -> a.points().fiducial(Point.MO).isFound() ? a.settings().moWave() : ""));
    fields.add(
        text(
            "corrected",
            "What the user has corrected; empty if all is automatic",
            a -> a.corrections().describe()));
    fields.add(text("message", "The error, or the warnings", a -> a.messages().cell()));
  }

  private static void addQuality(List<Field> fields) {
    for (Point point : Point.values()) {
      fields.add(
          quality(
              point.key() + "_confidence",
              "Confidence in " + point + " on the averaged beat, 0 to 1",
              2,
              a -> a.points().fiducial(point).confidence()));
    }
    fields.add(
        quality(
            "averaged_beats",
            "Beats in the average",
            0,
            a -> a.average().map(AveragedBeat::beats).orElse(0)));
    fields.add(
        quality(
            "averaged_hr_bpm",
            "Their heart rate, to which the averaged beat's indices belong",
            2,
            a -> 60_000 / a.average().map(AveragedBeat::rrMs).orElse(Double.NaN)));
    fields.add(
        quality(
            "artefact_free_pct",
            "Share of beats that pass the method's artefact test",
            1,
            a -> a.points().artefactFreePct()));
    for (Point point : Point.values()) {
      fields.add(
          quality(
              point.key() + "_rate_pct",
              "Share of the artefact-free beats that have " + point,
              1,
              a -> rate(a, point)));
    }
    fields.add(
        quality(
            "all_four_rate_pct",
            "Share of the artefact-free beats that have MC, AO, AC and MO",
            1,
            a -> rate(a, Point.MC, Point.AO, Point.AC, Point.MO)));
    fields.add(
        text(
            "t_wave",
            "readable, or why not",
            a -> Objects.requireNonNullElse(a.waves().whyNoT(), "readable")));
  }

  private static double rate(Analysis analysis, Point... wanted) {
    BeatPoints points = analysis.points().beats();
    double found =
        analysis
            .measures()
            .percentOfBeats(
                beat -> {
                  for (Point point : wanted) {
                    if (Double.isNaN(points.timesS(point)[beat])) return false;
                  }
                  return true;
                });
    // Points placed by hand can lie in beats that failed the test.
    return Math.min(100, 100 * found / analysis.points().artefactFreePct());
  }

  private static Field text(String key, String meaning, Function<Analysis, String> value) {
    return new Field(key, Kind.TEXT, key, "", meaning, value);
  }

  private static Field quality(
      String key, String meaning, int decimals, ToDoubleFunction<Analysis> value) {
    return new Field(
        key, Kind.QUALITY, key, "", meaning, a -> Numbers.fixed(value.applyAsDouble(a), decimals));
  }

  private static Field measure(
      String key,
      String label,
      String unit,
      String meaning,
      int decimals,
      ToDoubleFunction<Analysis> value) {
    return new Field(
        key, Kind.MEASURE, label, unit, meaning, quality(key, meaning, decimals, value).cell());
  }
}

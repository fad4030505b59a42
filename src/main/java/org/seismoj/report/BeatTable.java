package org.seismoj.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.beat.Beats;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.edit.EditedBeats;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.Messages;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.pipeline.Series;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;
import org.seismoj.tabular.Column;
import org.seismoj.tabular.Table;

/** {@code beats.csv}: a row for every beat. */
public final class BeatTable {

  private static final List<Point> POINTS = List.of(Point.values());

  private BeatTable() {}

  public static Table of(Analysis analysis) {
    var columns = new ArrayList<Column>();
    BeatSeries.with(Series.Use.COLUMN).forEach(series -> columns.add(series.column(analysis)));
    boolean automatic = analysis.corrections().describe().isEmpty();
    boolean followsQ = analysis.corrections().qOnsetMs().isPresent();
    var setQ = new BitSet();
    analysis.corrections().qOnsets().stream()
        .mapToInt(set -> EditedBeats.beatAt(analysis.beats().timesS(), set.beatS()))
        .filter(beat -> beat >= 0)
        .forEach(setQ::set);
    IntFunction<String> q = beat -> setQ.get(beat) ? "Q" : followsQ ? "Q from the average" : "";
    Set<Point> followed = analysis.corrections().fiducialsMs().keySet();
    columns.add(
        new Column.Text(
            "corrected",
            "What the user has changed in this beat; empty if all is automatic",
            beat -> automatic ? "" : corrected(analysis, followed, q.apply(beat), beat)));
    columns.add(new Column.Text("reason", "Why cells are empty", reasons(analysis)));
    return new Table(analysis.beats().count(), columns);
  }

  /** For each beat, why its empty cells are empty, as in "AC, MO: movement". */
  public static IntFunction<String> reasons(Analysis analysis) {
    Beats beats = analysis.beats();
    EcgWaves waves = analysis.waves();
    BeatPoints points = analysis.points().beats();
    boolean hasEcg = beats.fromEcg() && analysis.ecg().isPresent();
    String unfound = hasEcg ? "not clear" : "no ECG";
    String whyNoQ = analysis.whyNoQ().orElse(unfound);
    String whyNoT = Objects.requireNonNullElse(waves.whyNoT(), unfound);
    List<String> subjects =
        Stream.concat(POINTS.stream().map(Point::name), Stream.of("Q onset", "T end", "RR"))
            .toList();
    var sentences = new ConcurrentHashMap<List<String>, String>();
    return beat -> {
      String[] reasons = new String[subjects.size()];
      int n = 0;
      for (Point point : POINTS) reasons[n++] = points.reason(point, beat);
      reasons[n++] = Double.isNaN(waves.qOnsetS()[beat]) ? whyNoQ : "";
      reasons[n++] = Double.isNaN(waves.tEndS()[beat]) ? whyNoT : "";
      String whyNoRr = beat == 0 ? "first beat" : "gap, exclusion or missed beat";
      reasons[n] = Double.isNaN(beats.intervalsMs()[beat]) ? whyNoRr : "";
      for (String reason : reasons) {
        if (reason.isEmpty()) continue;
        return sentences.computeIfAbsent(List.of(reasons), key -> sentence(subjects, key));
      }
      return "";
    };
  }

  private static String sentence(List<String> subjects, List<String> reasons) {
    return Messages.byReason(subjects, reasons).entrySet().stream()
        .map(entry -> entry.getValue() + ": " + entry.getKey())
        .collect(Collectors.joining("; "));
  }

  private static String corrected(Analysis analysis, Set<Point> followed, String q, int beat) {
    var parts = new StringJoiner(", ");
    if (analysis.beats().excluded()[beat]) parts.add("excluded");
    if (analysis.isPlacedByHand(beat)) parts.add("beat");
    if (analysis.get(RhythmStages.TYPES_BY_HAND).containsKey(beat)) parts.add("type");
    if (!q.isEmpty()) parts.add(q);
    for (Point point : POINTS) {
      if (analysis.isPlacedByHand(point, beat)) {
        parts.add(point.name());
      } else if (followed.contains(point)) {
        parts.add(point + " from the average");
      }
    }
    return parts.toString();
  }
}

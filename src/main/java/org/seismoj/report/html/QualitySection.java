package org.seismoj.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.seismoj.base.Numbers;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.edit.Verdict;
import org.seismoj.measure.Index;
import org.seismoj.measure.Measures;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.Messages;
import org.seismoj.plot.Drawing;
import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;

/** What a reader should know before trusting any number. */
final class QualitySection {
  private static final int MOST_REASONS = 3;

  private QualitySection() {}

  static Html of(Analysis analysis) {
    Messages messages = analysis.messages();
    var warnings = new ArrayList<>(messages.warnings());
    Drawing.obstacle().ifPresent(warnings::add);
    String corrected = analysis.corrections().describe();
    var notes = new ArrayList<String>();
    unanalysed(analysis).ifPresent(notes::add);
    notes.addAll(messages.notes());
    return Html.of(
        tiles(analysis),
        verdict(analysis.corrections()),
        warnings.isEmpty() ? Html.paragraph("No warnings.") : Html.warnings(warnings),
        corrected.isEmpty()
            ? Html.EMPTY
            : Html.text("Corrected by the user: " + corrected + ".").in("p", "notice"),
        Html.list(notes).in("div", "aside"));
  }

  private static Html verdict(Corrections corrections) {
    if (corrections.verdict() == Verdict.NONE && corrections.note().isEmpty()) return Html.EMPTY;
    var verdict = new Edit.SetVerdict(corrections.verdict(), corrections.note());
    return Html.text(verdict.describe()).in("p", "notice");
  }

  private static Html tiles(Analysis analysis) {

    String source = analysis.beats().fromEcg() ? "ECG" : "SCG";
    String rate = Numbers.fixed(60_000 / analysis.measures().ofAverage(Index.RR), 0);
    return Html.tiles(
        Html.tile("duration", Numbers.duration(analysis.durationS())),
        Html.tile("beats, from the " + source, "" + analysis.beats().count()),
        Html.tile("heart rate", Rounded.inUnit(rate, "bpm")),
        Html.tile("of beats have AO", share(analysis, 2)),
        Html.tile("have AO and AC", share(analysis, 1)));
  }

  /** The share of beats of a class or a better one, in words; empty without an SCG. */
  static String share(Analysis analysis, int worstClass) {
    if (analysis.scg().isEmpty()) return "";
    Measures measures = analysis.measures();
    return Rounded.percent(measures.percentOfBeats(beat -> measures.beatClass(beat) <= worstClass));
  }

  /** The commonest reasons why beats have no AO. */
  private static Optional<String> unanalysed(Analysis analysis) {
    BeatPoints points = analysis.points().beats();
    var counts = new TreeMap<String, Integer>();
    for (int beat = 0; beat < points.count(); beat++) {
      String reason = points.reason(Point.AO, beat);
      if (!reason.isEmpty()) counts.merge(reason, 1, Integer::sum);
    }
    if (counts.isEmpty() || analysis.scg().isEmpty()) return Optional.empty();
    return Optional.of(
        counts.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
            .limit(MOST_REASONS)
            .map(entry -> entry.getKey() + " (" + Rounded.count(entry.getValue(), "beat") + ")")
            .collect(Collectors.joining("; ", "Why beats have no AO: ", ".")));
  }
}

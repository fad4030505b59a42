package org.seismoj.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.seismoj.base.Numbers;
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
        warnings.isEmpty() ? Html.paragraph("No warnings.") : Html.warnings(warnings),
        corrected.isEmpty()
            ? Html.EMPTY
            : Html.text("Corrected by the user: " + corrected + ".").in("p", "notice"),
        Html.list(notes).in("div", "aside"));
  }

  private static Html tiles(Analysis analysis) {
    Measures measures = analysis.measures();
    var tiles = new LinkedHashMap<String, String>();
    tiles.put("duration", Words.duration(analysis.recording().durationS()));
    tiles.put(
        analysis.beats().fromEcg() ? "beats, from the ECG" : "beats, from the SCG",
        String.valueOf(analysis.beats().count()));
    tiles.put(
        "heart rate", Words.inUnit(Numbers.fixed(60_000 / measures.ofAverage(Index.RR), 0), "bpm"));
    if (analysis.scg().isPresent()) {
      tiles.put(
          "of beats have AO",
          Words.percent(measures.percentOfBeats(beat -> measures.beatClass(beat) < 3)));
      tiles.put(
          "have AO and AC",
          Words.percent(measures.percentOfBeats(beat -> measures.beatClass(beat) == 1)));
    }
    return Html.tiles(tiles);
  }

  /** The commonest reasons why beats have no AO. */
  private static Optional<String> unanalysed(Analysis analysis) {
    BeatPoints points = analysis.points().beats();
    var counts = new HashMap<String, int[]>();
    for (int beat = 0; beat < points.count(); beat++) {
      String reason = points.reason(Point.AO, beat);
      if (!reason.isEmpty()) counts.computeIfAbsent(reason, key -> new int[1])[0]++;
    }
    if (counts.isEmpty() || analysis.scg().isEmpty()) return Optional.empty();
    return Optional.of(
        new TreeMap<>(counts)
            .entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue()[0]))
                .limit(MOST_REASONS)
                .map(
                    entry -> entry.getKey() + " (" + Words.count(entry.getValue()[0], "beat") + ")")
                .collect(Collectors.joining("; ", "Why beats have no AO: ", ".")));
  }
}

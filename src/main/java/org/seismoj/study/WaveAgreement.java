package org.seismoj.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.io.table.TextTable;
import org.seismoj.point.Curve;
import org.seismoj.point.Point;
import org.seismoj.point.model.Example;
import org.seismoj.settings.Method;
import org.seismoj.signal.Trace;

/**
 * Finds people whose recordings seem to name different waves. It reads only the results, so it
 * tells the same after resuming.
 */
final class WaveAgreement {
  /** A place this near a point is its own wave. */
  private static final int OWN_WAVE_MS = 16;

  private static final int FURTHEST_MS = 140;

  /** Another wave must be this like the one that is meant, and so much more than the chosen. */
  private static final double LEAST_LIKENESS = 0.7;

  private static final double LEAST_LEAD = 0.1;

  /** A recording is compared with so many that follow it, which bounds the work. */
  private static final int NEIGHBOURS = 8;

  private static final int MOST_NAMED = 20;

  private record Average(Outcome outcome, Curve scg) {
    double timeMs(Point point) {
      return outcome.number(point.key() + "_ms");
    }
  }

  private WaveAgreement() {}

  /** Names the people, of those whose recordings follow no other. */
  static Optional<String> warning(List<Outcome> outcomes, Path out) {
    var found = new ArrayList<String>();
    outcomes.stream()
        .filter(outcome -> outcome.counts() && outcome.text("method").equals(Method.TRACKED.key()))
        .collect(
            Collectors.groupingBy(o -> o.job().subject(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (subject, own) -> {
              long alone = own.stream().filter(o -> o.text("waves_from").isEmpty()).count();
              if (alone < 2) return;
              List<Average> averages = own.stream().flatMap(o -> read(o, out).stream()).toList();
              String points =
                  Stream.of(Point.AO, Point.AC)
                      .filter(point -> differ(averages, point))
                      .map(Point::name)
                      .collect(Collectors.joining(", "));
              if (!points.isEmpty()) found.add(subject + " (" + points + ")");
            });
    if (found.isEmpty()) return Optional.empty();
    int more = found.size() - MOST_NAMED;
    return Optional.of(
        "The recordings of one person seem to use different waves, which looks like a change in the heart: "
            + found.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
            + (more > 0 ? " and " + more + " more" : "")
            + ". Give waves_from=subject.");
  }

  private static boolean differ(List<Average> averages, Point point) {
    for (int i = 0; i < averages.size(); i++) {
      for (Average other : averages.subList(i + 1, Math.min(averages.size(), i + 1 + NEIGHBOURS))) {
        if (liesElsewhere(averages.get(i), other, point)
            || liesElsewhere(other, averages.get(i), point)) return true;
      }
    }
    return false;
  }

  /** Whether the wave that one average names is clearly not the one that the other names. */
  private static boolean liesElsewhere(Average one, Average other, Point point) {
    double oneMs = one.timeMs(point);
    double otherMs = other.timeMs(point);
    if (Double.isNaN(oneMs + otherMs)) return false;
    double chosen = 0;
    double elsewhere = 0;
    for (int ms = -FURTHEST_MS; ms <= FURTHEST_MS; ms += 2) {
      double likeness = Example.likeness(one.scg, oneMs, other.scg, otherMs + ms);
      if (Math.abs(ms) <= OWN_WAVE_MS) chosen = Math.max(chosen, likeness);
      else elsewhere = Math.max(elsewhere, likeness);
    }
    return elsewhere > LEAST_LIKENESS && elsewhere > chosen + LEAST_LEAD;
  }

  private static Optional<Average> read(Outcome outcome, Path out) {
    List<TextTable.Row> rows =
        TextTable.read(out.resolve(outcome.job().folder()).resolve("average.csv")).rows();
    if (rows.size() < 2) return Optional.empty();
    int column = rows.get(0).indexOf("scg");
    double[] values = rows.stream().skip(1).mapToDouble(row -> row.number(column)).toArray();
    return Optional.of(
        new Average(outcome, Curve.of(new Trace(values, 1000, rows.get(1).number(0) / 1000))));
  }
}

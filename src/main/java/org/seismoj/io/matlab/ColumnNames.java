package org.seismoj.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.table.NumberTable.Column;
import org.seismoj.signal.Signal;

/** Gives the channels of the chosen signals their names and units. */
record ColumnNames(Workspace workspace, List<Matrix> signals) {
  private static final Pattern MOTION = Pattern.compile("(?i)[sg]cg|seismo|acc(?!u)|gyr");

  /** Names that say nothing without that of their struct. */
  private static final Pattern NEUTRAL =
      Pattern.compile("(?i)data|val(ues?)?|sig(nals?)?|samples|raw|[xyz]");

  /** MATLAB's serial dates, in days, from 1900 to 2100. */
  private static final double FIRST_DATE = 694_000;

  private static final double LAST_DATE = 767_000;

  List<Column> of(Matrix signal) {
    String own = Companion.nameOf(signal.path());
    boolean neutral = isNeutral(signal);
    boolean timed = signal.channels() > 1 && signal.rises();
    boolean unique =
        signals.stream().filter(other -> Companion.nameOf(other.path()).equals(own)).count() == 1;
    String name = unique && !neutral ? own : signal.path();
    int count = signal.channels();
    List<String> labels =
        count > 1 || neutral ? texts(Companion.LABELS, signal, Set.of(count)) : List.of();
    List<String> units = texts(Companion.UNITS, signal, Set.copyOf(List.of(1, count)));
    int firstAxis = count - 3;
    boolean axes = MOTION.matcher(name).find() && firstAxis == (timed ? 1 : 0);
    var columns = new ArrayList<Column>();
    for (int i = 0; i < count; i++) {
      String part =
          axes && i >= firstAxis
              ? " " + "xyz".charAt(i - firstAxis)
              : count > 1 ? " " + (i + 1) : "";
      // Under its matrix's name, a column of times might pass for an ECG.
      String unlabelled = timed && i == 0 ? "column 1" : name + part;
      columns.add(
          new Column(
              labels.isEmpty() || labels.get(i).isEmpty() ? unlabelled : labels.get(i),
              units.isEmpty() ? "" : units.get(i % units.size()),
              signal.channel(i)));
    }
    return columns;
  }

  Column ofClock(Matrix clock) {
    Signal times = clock.channel(0);
    double[] first = times.read(0, 2);
    // A step of under a second, in days, would be under 12 µs in seconds.
    if (first[0] > FIRST_DATE && first[0] < LAST_DATE && first[1] - first[0] < 1 / Limit.DAY_S) {
      return new Column(
          Companion.nameOf(clock.path()),
          "s",
          clock.channel(0, 1, new Calibration(first[0], Limit.DAY_S)));
    }
    List<String> units = workspace.texts().getOrDefault(clock.path() + "_units", List.of(""));
    return new Column(Companion.nameOf(clock.path()), units.get(0), times);
  }

  private static boolean isNeutral(Matrix signal) {
    return NEUTRAL.matcher(Companion.nameOf(signal.path())).matches();
  }

  /** The lines of a text that tells about this signal, and about no other as much. */
  private List<String> texts(Companion kind, Matrix signal, Set<Integer> counts) {
    Map<String, List<String>> texts = workspace.texts();
    List<String> best =
        kind.of(
            signal.path(),
            texts.entrySet().stream()
                .filter(text -> counts.contains(text.getValue().size()))
                .map(Map.Entry::getKey));
    if (best.size() != 1) return List.of();
    List<String> lines = Objects.requireNonNull(texts.get(best.get(0)));
    int fit = kind.fit(signal.path(), best.get(0));
    boolean shared =
        signals.stream()
            .anyMatch(
                other ->
                    !other.equals(signal)
                        && (isNeutral(other) || !isNeutral(signal))
                        && (lines.size() == 1 || other.channels() == lines.size())
                        && kind.fit(other.path(), best.get(0)) >= fit);
    return shared ? List.of() : lines;
  }
}

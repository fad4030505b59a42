package org.seismoj.io.matlab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seismoj.base.InputException;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.io.table.NumberTable;
import org.seismoj.signal.Signal;

/**
 * Finds the recording among a file's variables. Its main signal is the longest that is called ECG,
 * SCG or the like, or else the longest of all. With it go the signals of the same length, and
 * others that last about as long by a rate or a time of their own.
 */
record VariableChoice(Workspace workspace, ReadOptions options, RecordingBuilder builder) {
  private static final Pattern CARDIAC = Pattern.compile("(?i)e[ck]g|[sg]cg|seismo|acc(?!u)|gyr");

  /** A signal has at least so many samples for each channel. */
  private static final int LEAST_SAMPLES = 8;

  /**
   * An {@code ecg_peaks} or {@code scg_mean} is shorter than the longest signal by more than this.
   */
  private static final int DERIVED_RATIO = 32;

  /** Cutting and differencing leave signals of one rate unequal by less than this share. */
  private static final double SAME_LENGTH = 0.01;

  /** Only the longest few lengths are looked at, and the first signals of each. */
  private static final int MOST_LENGTHS = 16;

  private static final int MOST_SIGNALS = 128;

  /**
   * Signals of one length.
   *
   * @param lead the one by whose name the rate and the time were found
   */
  private record Group(Matrix lead, List<Matrix> signals, Optional<Matrix> clock, StatedRate rate) {
    /** In the clock's own unit, if it has one. */
    double duration() {
      if (clock.isEmpty()) return (double) lead.length() / rate.hz();
      Signal times = clock.get().channel(0);
      return times.read(times.length() - 1, 1)[0] - times.read(0, 1)[0];
    }
  }

  static boolean isSignal(Matrix matrix) {
    return matrix.length() >= (long) LEAST_SAMPLES * matrix.channels();
  }

  /** A table for each length. */
  List<NumberTable> tables() {
    var byLength = new TreeMap<Long, List<Matrix>>(Comparator.reverseOrder());
    for (Matrix matrix : workspace.matrices().values()) {
      if (isSignal(matrix)) {
        byLength.computeIfAbsent(matrix.length(), unused -> new ArrayList<>()).add(matrix);
      }
    }
    List<Group> groups =
        byLength.values().stream()
            .limit(MOST_LENGTHS)
            .flatMap(same -> group(same).stream())
            .toList();
    String objects =
        workspace.objectClasses().stream()
            .filter(kind -> kind.matches("(time)?table|timeseries"))
            .collect(Collectors.joining(" and a "));
    if (groups.isEmpty()) {
      String cause =
          objects.isEmpty()
              ? "is a MATLAB file without a vector or matrix of samples"
              : "holds a MATLAB "
                  + objects
                  + ", which only MATLAB can decode; save its columns as plain vectors, or write it as CSV";
      throw InputException.in(workspace.file(), cause);
    }
    if (!objects.isEmpty()) {
      builder.warn("A {} was left out, since only MATLAB can decode it.", objects);
    }
    long longest = groups.get(0).lead().length();
    Group main =
        groups.stream()
            .filter(
                group ->
                    isCardiac(group.lead()) && group.lead().length() * DERIVED_RATIO >= longest)
            .findFirst()
            .orElse(groups.get(0));
    var kept = new ArrayList<>(List.of(main));
    for (Group group : groups) {
      if (group.equals(main)) continue;
      if (goesWith(group, main)) {
        kept.add(group);
      } else if (group.lead().length() * (isCardiac(group.lead()) ? DERIVED_RATIO : 2)
          >= main.lead().length()) {
        builder.warn(
            "{} was left out: it has another length than {}, and no rate or time that fits.",
            group.lead().path(),
            main.lead().path());
      }
    }
    var columns =
        new ColumnNames(
            workspace, kept.stream().flatMap(group -> group.signals().stream()).toList());
    return kept.stream().map(group -> table(group, columns)).toList();
  }

  private Optional<Group> group(List<Matrix> sameLength) {
    if (sameLength.size() > MOST_SIGNALS) {
      builder.warn(
          "Only {} of {} variables of one length were looked at.", MOST_SIGNALS, sameLength.size());
    }
    Map<Boolean, List<Matrix>> byRising =
        sameLength.stream()
            .sorted(
                Comparator.comparing(
                    matrix -> sameLength.size() > MOST_SIGNALS && !isCardiac(matrix)))
            .limit(MOST_SIGNALS)
            .collect(Collectors.partitioningBy(matrix -> matrix.channels() == 1 && matrix.rises()));
    List<Matrix> rising = byRising.getOrDefault(true, List.of());
    List<Matrix> signals = byRising.getOrDefault(false, List.of());
    if (signals.isEmpty()) return Optional.empty();
    Matrix lead =
        signals.stream().filter(VariableChoice::isCardiac).findFirst().orElse(signals.get(0));
    StatedRate rate = StatedRate.of(lead.path(), workspace);
    // A rising vector without the name of a time may hold frequencies.
    String asked = options.timeColumn();
    List<String> named = Companion.TIME.of(lead.path(), rising.stream().map(Matrix::path));
    Optional<Matrix> clock =
        rising.stream()
            .filter(
                matrix ->
                    asked != null
                        ? asked.equalsIgnoreCase(Companion.nameOf(matrix.path()))
                        : named.contains(matrix.path())
                            && !(rate.isKnown() && countsSamples(matrix)))
            .findFirst();
    return Optional.of(new Group(lead, signals, clock, rate));
  }

  /** The option {@code rate_hz} can only be meant for signals of one rate. */
  private boolean goesWith(Group group, Group main) {
    if (group.clock().isEmpty() && group.rate().variables().equals(main.rate().variables())) {
      double ratio = (double) group.lead().length() / (double) main.lead().length();
      return main.clock().isEmpty() && Math.abs(ratio - 1) < SAME_LENGTH;
    }
    double ratio = group.duration() / main.duration();
    return options.rateHz() == null && ratio > 0.5 && ratio < 2;
  }

  private NumberTable table(Group group, ColumnNames names) {
    var columns = new ArrayList<NumberTable.Column>();
    group.clock().ifPresent(clock -> columns.add(names.ofClock(clock)));
    // Only a table's first column is taken as its time without being called so.
    for (Matrix signal :
        group.signals().stream().sorted(Comparator.comparing(m -> !m.rises())).toList()) {
      StatedRate own = StatedRate.of(signal.path(), workspace);
      if (options.rateHz() == null
          && own.isKnown()
          && group.rate().isKnown()
          && own.hz() != group.rate().hz()) {
        builder.warn(
            "{} was left out: it is as long as {}, but has another rate.",
            signal.path(),
            group.lead().path());
      } else {
        columns.addAll(names.of(signal));
      }
    }
    if (options.rateHz() == null && group.clock().isEmpty()) {
      group.rate().explain(workspace.file(), builder);
    }
    return new NumberTable(group.lead().path(), columns, group.rate().hz());
  }

  private static boolean isCardiac(Matrix matrix) {
    return CARDIAC.matcher(matrix.path()).find();
  }

  private static boolean countsSamples(Matrix vector) {
    double[] first = vector.channel(0).read(0, 2);
    return first[1] - first[0] == 1;
  }
}

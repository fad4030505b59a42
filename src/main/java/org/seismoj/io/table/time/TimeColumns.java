package org.seismoj.io.table.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.header.ColumnLabel;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ParsedTable.Values;
import org.seismoj.recording.Unit;

/**
 * Which columns of a table tell the time.
 *
 * @param all every column that holds times; none of them is a channel
 * @param clocks those that time the samples: one, or one for each sensor, or none
 */
public record TimeColumns(List<Values> all, List<Values> clocks) {
  private static final int SAMPLE = 2048;

  /** A slow signal may rise for fewer rows than this. */
  private static final int LEAST_STEPS = 200;

  /** Sensors' own clocks start within this many times the span of the first stamps. */
  private static final double SAME_CLOCK_SPANS = 10;

  /**
   * Finds them by the option, the layout, or their names and contents.
   *
   * @throws InputException if the option names no column
   */
  public static TimeColumns of(ParsedTable table, @Nullable String given, boolean rateKnown) {
    var all =
        new ArrayList<>(
            table.columns().stream().filter(column -> holdsTime(column, table)).toList());
    Values first = table.columns().get(0);
    if (all.isEmpty() && given == null && !rateKnown && isBareTime(first, table)) all.add(first);
    if (given != null && given.equalsIgnoreCase("none")) return new TimeColumns(all, List.of());
    if (given != null) {
      Values chosen = called(table, given);
      if (!all.contains(chosen)) all.add(chosen);
      return new TimeColumns(all, List.of(chosen));
    }
    List<Values> usable = all.stream().filter(column -> advance(column) > 0).toList();
    List<Values> clocks =
        usable.stream().filter(column -> table.layout().isClock(column.name())).toList();
    if (clocks.isEmpty()) clocks = ownClocks(table, usable, all);
    if (clocks.isEmpty()) clocks = finest(usable).stream().toList();
    return new TimeColumns(all, clocks);
  }

  /** The clock that times a channel: the nearest before it, else the first. */
  public Values clockOf(Values channel) {
    return clocks.stream()
        .filter(clock -> clock.field().index() < channel.field().index())
        .reduce((first, second) -> second)
        .orElse(clocks.get(0));
  }

  private static Values called(ParsedTable table, String given) {
    String cause = "time_column {} is none of its columns of numbers or times: {}";
    return table.columns().stream()
        .filter(column -> column.field().isCalled(given))
        .findFirst()
        .orElseThrow(() -> table.fault(cause, given, table.names()));
  }

  private static boolean holdsTime(Values column, ParsedTable table) {
    ColumnLabel label = column.label();
    if (column.field().clock() != null || table.layout().isClock(column.name())) return true;
    if (!column.field().mayBeTime() || !Unit.parse(label.unit()).measures(Unit.Quantity.OTHER)) {
      return false;
    }
    double[] first = column.firstPresent(SAMPLE);
    boolean leading = column.field().index() == 0;
    if (label.namesTime()) return leading || mostlyRises(first) || advance(column) == 0;
    if (label.timeUnit() != null) return mostlyRises(first);
    return table.columns().size() > 1 && !label.isCardiac() && looksLikeTime(first);
  }

  /** No signal rises for long in even steps. Small whole numbers may count samples, though. */
  private static boolean looksLikeTime(double[] x) {
    double step = StampSeconds.typicalStep(x);
    long even = Arrays.stream(Stamps.steps(x)).filter(d -> Math.abs(d - step) < step / 2).count();
    return even > 0.9 * (x.length - 1)
        && Arrays.stream(x).anyMatch(t -> t != Math.rint(t) || StampSeconds.epochUnit(t) != null);
  }

  /**
   * A first column without a name that keeps rising, by any steps, as a logger's milliseconds do.
   */
  private static boolean isBareTime(Values column, ParsedTable table) {
    double[] steps = Stamps.steps(column.firstPresent(SAMPLE));
    return column.name().equals("column 1")
        && table.columns().size() > 1
        && steps.length >= LEAST_STEPS
        && Stamps.forward(steps).length > steps.length / 20
        && Arrays.stream(steps).filter(step -> step < 0).count() <= steps.length / 200;
  }

  private static boolean mostlyRises(double[] x) {
    long up = IntStream.range(1, x.length).filter(i -> x[i] > x[i - 1]).count();
    long down = IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count();
    return up > 9 * down;
  }

  /** The share of the first rows in which a column's time changes; 0 for one of dates alone. */
  private static double advance(Values column) {
    ClockStyle style = column.field().clock();
    if (style != null && !style.hasTime()) return 0;
    double[] steps = Stamps.steps(column.firstPresent(Stamps.SAMPLE));
    return Arrays.stream(steps).filter(step -> step != 0).count() / Math.max(1.0, steps.length);
  }

  /** Time columns that each stand before their own channels, and tell about the same time. */
  private static List<Values> ownClocks(ParsedTable table, List<Values> usable, List<Values> all) {
    List<Values> columns = table.columns();
    List<Values> leading =
        IntStream.range(1, columns.size())
            .filter(i -> usable.contains(columns.get(i - 1)) && !all.contains(columns.get(i)))
            .mapToObj(i -> columns.get(i - 1))
            .toList();
    if (leading.size() < 2) return List.of();
    double[] main = leading.get(0).firstPresent(SAMPLE);
    double reach = SAME_CLOCK_SPANS * Math.abs(main[main.length - 1] - main[0]);
    boolean alike =
        leading.stream()
            .allMatch(
                clock ->
                    clock.label().timeUnit() == leading.get(0).label().timeUnit()
                        && advance(clock) > 0.5
                        && Math.abs(clock.firstPresent(1)[0] - main[0]) <= reach);
    return alike ? leading : List.of();
  }

  /** The column that changes most often; among equals, the first that states its unit. */
  private static Optional<Values> finest(List<Values> usable) {
    Comparator<Values> better =
        Comparator.<Values>comparingLong(column -> Math.round(20 * advance(column)))
            .thenComparing(
                column -> column.field().clock() == null && column.label().timeUnit() != null)
            .thenComparing(column -> column.field().clock() != null);
    return usable.stream().reduce((best, next) -> better.compare(next, best) > 0 ? next : best);
  }
}

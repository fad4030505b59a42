package org.seismoj.io.table.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.cell.StampUnit;
import org.seismoj.io.table.header.StatedHeader;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ParsedTable.Values;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.stats.Quantiles;

/** Turns a time column into seconds. */
public final class StampSeconds {
  /** Seconds since 1970 from 2001 to 2096 are taken as such. */
  private static final double FIRST_EPOCH_S = 1e9;

  private static final double LAST_EPOCH_S = 4e9;

  /** Units are 1000 apart, so just one gives a rate from this to 1000 times as much. */
  private static final double LEAST_RATE_HZ = 6;

  /** Below this, steps in seconds may as well be milliseconds at a very high rate. */
  private static final double SURE_RATE_HZ = 25;

  /** A time of day that goes back by under this, across midnight, is a row out of order. */
  private static final double DISORDER_S = 60;

  private StampSeconds() {}

  /** The unit in which a number is a present-day time since 1970, or null. */
  static @Nullable StampUnit epochUnit(double stamp) {
    for (StampUnit unit : StampUnit.USUAL) {
      double seconds = stamp * unit.seconds();
      if (seconds >= FIRST_EPOCH_S && seconds < LAST_EPOCH_S) return unit;
    }
    return null;
  }

  /** The unit that the option, the column or the layout states, or null. */
  public static @Nullable StampUnit statedUnit(ParsedTable table, Values clock) {
    if (clock.field().clock() != null) return StampUnit.SECONDS;
    String given = table.reading().options().timeUnit();
    if (given != null) {
      StampUnit unit = StampUnit.named(given);
      if (unit == null) throw new InputException("time_unit " + given + " is not s, ms, us or ns");
      return unit;
    }
    StampUnit stated = clock.label().timeUnit();
    StampUnit ofLayout = table.layout().timeUnit();
    Optional<StatedHeader> header = table.stated();
    if (stated == null && header.isPresent()) return header.get().timeUnit();
    if (stated != null || ofLayout == null) return stated;
    // Another program may use the same column names with a finer unit.
    return typicalStep(clock.firstPresent(Stamps.SAMPLE)) * ofLayout.seconds() >= 1
        ? null
        : ofLayout;
  }

  /**
   * The unit that the size of a column's stamps or steps suggests.
   *
   * @throws InputException if none does, or if the column may just count rows
   */
  public static StampUnit guessedUnit(ParsedTable table, Values clock, double rowsPerStamp) {
    double[] first = clock.firstPresent(Stamps.SAMPLE);
    double middle = Quantiles.median(first);
    double step = typicalStep(first) / rowsPerStamp;
    StampUnit epoch = epochUnit(middle);
    // Nanoseconds since a phone was started can be as large, but their steps would be days.
    if (epoch != null && step * epoch.seconds() < DISORDER_S) return epoch;

    if (rowsPerStamp == 1 && countsRows(clock)) {
      throw table.fault(
          "column {} goes up in ones and states no unit; set time_unit if it is a time, or rate_hz if it counts samples",
          clock.name());
    }
    for (StampUnit unit : StampUnit.USUAL) {
      double rateHz = 1 / (step * unit.seconds());
      if (rateHz < LEAST_RATE_HZ || rateHz > TableLimits.RATE_HZ) continue;
      if (unit != StampUnit.SECONDS || rateHz < SURE_RATE_HZ) {
        table.warn(
            "The time column {} states no unit and was taken as {}, which gives about {} Hz. The option time_unit overrides that.",
            clock.name(),
            unit.word(),
            Numbers.significant(rateHz, 3));
      }
      return unit;
    }
    throw table.fault(
        "column {} states no unit, and none gives a likely rate; set time_unit or rate_hz",
        clock.name());
  }

  /** Whether a column goes up in ones from 0 or 1, as row numbers do, and milliseconds at 1 kHz. */
  public static boolean countsRows(Values column) {
    double[] first = column.firstPresent(Stamps.SAMPLE);
    return Math.abs(first[0]) <= 1
        && IntStream.range(0, first.length).allMatch(i -> first[i] == first[0] + i);
  }

  /** The median time for a row, over stretches long enough to span coarse stamps and bursts. */
  public static double typicalStep(double[] stamps) {
    double[] x = stamps.clone();
    Arrays.sort(x);
    int lag = Math.max(1, x.length / 8);
    double[] steps =
        IntStream.range(lag, x.length).mapToDouble(i -> (x[i] - x[i - lag]) / lag).toArray();
    return Quantiles.median(Stamps.forward(steps));
  }

  /** Each row's time in seconds, carried on over midnight; NaN where it has none. */
  public static LongToDoubleFunction seconds(Values clock, StampUnit unit, ColumnStore store) {
    NumberColumn column = clock.column();
    ClockStyle style = clock.field().clock();
    if (style != null && style.wrapS() > 0) return unwrapped(column, style.wrapS(), store)::get;
    double factor = unit.seconds();
    return row -> column.get(row) * factor;
  }

  private static NumberColumn unwrapped(NumberColumn column, double wrapS, ColumnStore store) {
    var times = new NumberColumn.Builder(store, true);
    double addedS = 0;
    double before = Double.NaN;
    for (long row = 0; row < column.length(); row++) {
      double timeS = column.get(row);
      if (timeS - before < -wrapS / 2) addedS += wrapS;
      if (timeS - before > wrapS - DISORDER_S) addedS -= wrapS;
      if (!Double.isNaN(timeS)) before = timeS;
      times.add(timeS + addedS);
    }
    return times.build();
  }
}

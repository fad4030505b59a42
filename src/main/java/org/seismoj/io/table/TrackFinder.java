package org.seismoj.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.regex.Pattern;
import org.seismoj.base.InputException;
import org.seismoj.io.table.cell.StampUnit;
import org.seismoj.io.table.header.AppLayout;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ParsedTable.Values;
import org.seismoj.io.table.rows.ReadContext;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.io.table.time.EvenGrid;
import org.seismoj.io.table.time.StampSeconds;
import org.seismoj.io.table.time.Stamps;
import org.seismoj.io.table.time.TimeColumns;
import org.seismoj.io.table.time.WallClock;

/** Groups tables' columns by when they were sampled, and puts each group on its own even grid. */
final class TrackFinder {
  private static final Pattern RATE_COLUMN =
      Pattern.compile("(?i)(log|sampl\\w*)[ _]?(freq\\w*|rate)([ _]hz)?|fs|rate_hz");

  /** Two rates that differ by more than this share are worth a warning. */
  private static final double RATE_SLACK = 0.01;

  private final ReadContext reading;
  private final AppNotes notes;

  /** Units that were guessed, by the column's name: the tables of a folder share them. */
  private final Map<String, StampUnit> guessedUnits = new HashMap<>();

  /** What the columns of a track have in common. */
  private record Timing(
      Values clock, Optional<AppLayout.Sensor> heldSensor, long presentIfSparse) {}

  TrackFinder(ReadContext reading, AppNotes notes) {
    this.reading = reading;
    this.notes = notes;
  }

  /**
   * A table's tracks; there is one at least.
   *
   * @throws InputException if it has no channels, or their rate cannot be told
   */
  List<SensorTrack> of(ParsedTable table) {
    TimeColumns times = TimeColumns.of(table, reading.options().timeColumn());
    List<Values> channels =
        table.columns().stream().filter(column -> !times.all().contains(column)).toList();
    if (channels.isEmpty()) throw table.fault("has no column of numbers beside the time");
    boolean overridden = reading.options().rateHz() != null && !reading.severalTables();
    if (times.clocks().isEmpty() || overridden) return List.of(rowByRow(table, channels, times));
    var groups = new LinkedHashMap<Timing, List<Values>>();
    for (Values channel : channels) {
      groups
          .computeIfAbsent(timingOf(table, channel, times), unused -> new ArrayList<>())
          .add(channel);
    }
    var tracks = new ArrayList<SensorTrack>();
    var faults = new LinkedHashMap<String, InputException>();
    groups.forEach(
        (timing, group) -> {
          try {
            tracks.add(stamped(table, timing, group, times, groups.size() > 1));
          } catch (InputException e) {
            faults.put(group.get(0).name(), e);
          }
        });
    if (tracks.isEmpty()) throw faults.values().iterator().next();
    for (String name : faults.keySet()) {
      reading.warn(table.source(), "Column {} has no usable times and was left out.", name);
    }
    compare(
        table,
        statedRateHz(table),
        tracks.get(0).grid().rateHz(),
        "The file states",
        "the time stamps were trusted; rate_hz overrides them");
    return tracks;
  }

  private static Timing timingOf(ParsedTable table, Values channel, TimeColumns times) {
    // A column with many holes is that of a slower sensor, which fills only some rows.
    boolean sparse = channel.holes() >= 10 && channel.holes() > channel.present() / 100;
    return new Timing(
        times.clockOf(channel),
        table.layout().has(AppLayout.Trait.HOLDS_VALUES)
            ? table.layout().sensorOf(channel.name())
            : Optional.empty(),
        sparse ? channel.present() : 0);
  }

  private SensorTrack stamped(
      ParsedTable table, Timing timing, List<Values> channels, TimeColumns times, boolean shared) {
    List<NumberColumn> columns = channels.stream().map(Values::column).toList();
    LongToDoubleFunction seconds =
        notes.withPauses(
            StampSeconds.seconds(timing.clock(), unitOf(table, timing.clock()), reading.store()));
    Stamps stamps = Stamps.ofRows(table.rows(), seconds);
    if (timing.clock().present() < table.rows()) {
      stamps = stamps.where(row -> !Double.isNaN(seconds.applyAsDouble(row)), reading.store());
      if (channels.get(0).present() > stamps.count()) {
        reading.warn(table.source(), "Rows without a time were left out.");
      }
    }
    Stamps timed = stamps;
    if (timing.presentIfSparse() > 0) {
      stamps =
          timed.where(
              i -> columns.stream().anyMatch(column -> !Double.isNaN(column.get(timed.row(i)))),
              reading.store());
    } else if (shared && timing.heldSensor().isPresent()) {
      stamps = timed.where(i -> isNewReport(columns, timed.row(i)), reading.store());
    }
    EvenGrid grid = EvenGrid.of(table, stamps, columns, reading);
    // A sensor that has not reported yet may have a stamp of 0.
    long early = Math.min(stamps.count() - 1, stamps.timeS(0) < grid.startS() - 1 ? 100 : 0);
    return new SensorTrack(
        table,
        channels,
        grid,
        true,
        WallClock.of(times.all(), stamps.row(early), stamps.timeS(early)));
  }

  /** Until its first report, a held sensor reads 0. */
  private static boolean isNewReport(List<NumberColumn> columns, long row) {
    for (NumberColumn column : columns) {
      if (column.get(row) != (row == 0 ? 0 : column.get(row - 1))) return true;
    }
    return false;
  }

  private StampUnit unitOf(ParsedTable table, Values clock) {
    StampUnit stated = StampSeconds.statedUnit(table, clock, reading.options());
    return stated != null
        ? stated
        : guessedUnits.computeIfAbsent(
            clock.name(), unused -> StampSeconds.guessedUnit(table, clock, reading));
  }

  /** Each row is the next sample, at the rate that the user or the file gives. */
  private SensorTrack rowByRow(ParsedTable table, List<Values> channels, TimeColumns times) {
    Double given = reading.options().rateHz();
    double rateHz = given != null ? given : statedRateHz(table);
    if (Double.isNaN(rateHz)) {
      String lack = times.all().isEmpty() ? "no time column" : "too few different time stamps";
      throw table.fault(
          "has {} to tell its rate; set rate_hz, or time_column to one of: {}",
          lack,
          table.names());
    }
    if (!(rateHz > 0 && rateHz <= TableLimits.RATE_HZ)
        || table.rows() / rateHz > TableLimits.DURATION_S) {
      throw table.fault("a rate of {} Hz is beyond the limits; set rate_hz", rateHz);
    }
    for (Values clock : times.clocks()) {
      StampUnit unit = StampSeconds.statedUnit(table, clock, reading.options());
      if (unit == null) continue;
      double stampedHz =
          1 / (StampSeconds.typicalStep(clock.firstPresent(Stamps.SAMPLE)) * unit.seconds());
      compare(table, rateHz, stampedHz, "The option rate_hz gives", "the time stamps were ignored");
    }
    var grid = new EvenGrid(channels.stream().map(Values::column).toList(), rateHz, 0);
    return new SensorTrack(table, channels, grid, false, WallClock.of(times.all(), 0, 0));
  }

  /** The rate in a title line or in a column of its own, or NaN. */
  private static double statedRateHz(ParsedTable table) {
    return table.columns().stream()
        .filter(column -> RATE_COLUMN.matcher(column.name()).matches())
        .mapToDouble(column -> column.firstPresent(1)[0])
        .findFirst()
        .orElse(table.head().statedRateHz());
  }

  private void compare(
      ParsedTable table, double statedHz, double stampedHz, String who, String outcome) {
    if (Math.abs(statedHz / stampedHz - 1) > RATE_SLACK) {
      String sentence = "{} {} Hz, but the rows come at {} Hz; {}.";
      reading.warn(table.source(), sentence, who, statedHz, stampedHz, outcome);
    }
  }
}

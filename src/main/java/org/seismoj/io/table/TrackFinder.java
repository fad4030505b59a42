package org.seismoj.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.table.cell.StampUnit;
import org.seismoj.io.table.header.AppLayout;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ParsedTable.Values;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.io.table.time.EvenGrid;
import org.seismoj.io.table.time.PacketStamps;
import org.seismoj.io.table.time.StampSeconds;
import org.seismoj.io.table.time.Stamps;
import org.seismoj.io.table.time.StatedTimes;
import org.seismoj.io.table.time.TimeColumns;
import org.seismoj.io.table.time.WallClock;
import org.seismoj.recording.Marker;

/** Groups tables' columns by when they were sampled, and puts each group on its own even grid. */
final class TrackFinder {
  private static final Pattern RATE_COLUMN =
      Pattern.compile("(?i)(log|sampl\\w*)[ _]?(freq\\w*|rate)([ _]hz)?|fs|rate_hz");

  /** Two rates that differ by more than this share are worth a warning. */
  private static final double RATE_SLACK = 0.01;

  private final AppNotes notes;

  /** Units that were guessed, by the column's name: the tables of a folder share them. */
  private final Map<String, StampUnit> guessedUnits = new HashMap<>();

  /** What the columns of a track have in common. */
  private record Timing(
      @Nullable Values clock, Optional<AppLayout.Sensor> heldSensor, long presentIfSparse) {}

  TrackFinder(AppNotes notes) {
    this.notes = notes;
  }

  /**
   * A table's tracks; there is one at least.
   *
   * @throws InputException if it has no channels, or their rate cannot be told
   */
  List<SensorTrack> of(ParsedTable table) {
    Double given = table.reading().options().rateHz();
    boolean rateKnown = given != null || statedRateHz(table) > 0;
    TimeColumns times = TimeColumns.of(table, table.reading().options().timeColumn(), rateKnown);
    List<Values> channels =
        table.columns().stream().filter(column -> !times.all().contains(column)).toList();
    if (channels.isEmpty()) throw table.fault("has no column of numbers beside the time");
    boolean overridden =
        given != null && (times.clocks().isEmpty() || !table.reading().severalTables());
    boolean stated = table.stated().isPresent() && rateKnown;
    if (!stated && (times.clocks().isEmpty() || overridden)) {
      return List.of(rowByRow(table, channels, times));
    }
    boolean timed = !times.clocks().isEmpty() && !overridden;
    var groups = new LinkedHashMap<Timing, List<Values>>();
    for (Values channel : channels) {
      Timing timing = timingOf(table, channel, timed ? times.clockOf(channel) : null);
      groups.computeIfAbsent(timing, unused -> new ArrayList<>()).add(channel);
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
      table.warn("Column {} has no usable times and was left out.", name);
    }
    double foundHz =
        tracks.stream().mapToDouble(track -> track.grid().rateHz()).max().orElseThrow();
    if (!overridden) {
      compare(
          table,
          statedRateHz(table),
          stated ? foundHz : tracks.get(0).grid().rateHz(),
          "The file states",
          "the time stamps were trusted; rate_hz overrides them");
    }
    return tracks;
  }

  private static Timing timingOf(ParsedTable table, Values channel, @Nullable Values clock) {
    // A column with many holes is that of a slower sensor, which fills only some rows.
    boolean sparse = channel.holes() >= 10 && channel.holes() > channel.present() / 100;
    return new Timing(
        clock,
        table.layout().has(AppLayout.Trait.HOLDS_VALUES)
            ? table.layout().sensorOf(channel.name())
            : Optional.empty(),
        sparse ? channel.present() : 0);
  }

  private SensorTrack stamped(
      ParsedTable table, Timing timing, List<Values> channels, TimeColumns times, boolean shared) {
    List<NumberColumn> columns = channels.stream().map(Values::column).toList();
    LongToDoubleFunction seconds = secondsOf(table, timing.clock(), channels.get(0));
    Stamps stamps = Stamps.ofRows(table.rows(), seconds);
    Values clock = timing.clock();
    if (clock != null && table.stated().isEmpty() && channels.get(0).present() > clock.present()) {
      stamps =
          PacketStamps.filledIn(
              stamps.where(row -> hasValue(columns, row), table.store()), table.store());
      table.warn(
          stamps.count() > clock.present()
              ? "Rows without a time were placed by the stamps around them."
              : "Rows without a time were left out.");
    } else if (clock == null
        || clock.present() < table.rows()
        || table.remarks().blocks().size() > 1) {
      stamps = stamps.where(row -> !Double.isNaN(seconds.applyAsDouble(row)), table.store());
    }
    Stamps timed = stamps;
    if (timing.presentIfSparse() > 0 && timed.packetS() == 0) {
      stamps = timed.where(i -> hasValue(columns, timed.row(i)), table.store());
    } else if (shared && timing.heldSensor().isPresent()) {
      stamps = timed.where(i -> isNewReport(columns, timed.row(i)), table.store());
    }
    EvenGrid grid = EvenGrid.of(table, stamps, columns);
    // A sensor that has not reported yet may have a stamp of 0.
    long early = Math.min(stamps.count() - 1, stamps.timeS(0) < grid.startS() - 1 ? 100 : 0);
    while (clock != null
        && early + 1 < stamps.count()
        && Double.isNaN(clock.column().get(stamps.row(early)))) {
      early++;
    }
    double startS = table.remarks().blocks().get(0).startS();
    Optional<WallClock> wallClock =
        startS > 0
            ? Optional.of(new WallClock(startS, true))
            : WallClock.of(times.all(), stamps.row(early), stamps.timeS(early));
    return new SensorTrack(table, channels, grid, true, wallClock, markersOf(table, seconds));
  }

  /** Each row's time; by the rate that a known header states or the user gives, if there is one. */
  private LongToDoubleFunction secondsOf(
      ParsedTable table, @Nullable Values clock, Values channel) {
    LongToDoubleFunction stamps =
        clock == null
            ? null
            : notes.withPauses(
                StampSeconds.seconds(clock, unitOf(table, clock, channel), table.store()));
    boolean stated = table.stated().isPresent() && statedRateHz(table) > 0;
    if (stamps != null && !stated) return stamps;
    Double given = stamps == null ? table.reading().options().rateHz() : null;
    return StatedTimes.of(
        table, stamps, checked(table, given != null ? given : statedRateHz(table)));
  }

  private static List<Marker> markersOf(ParsedTable table, LongToDoubleFunction seconds) {
    return table.remarks().comments().stream()
        .filter(comment -> comment.row() < table.rows())
        .map(comment -> new Marker(seconds.applyAsDouble(comment.row()), 0, comment.text()))
        .filter(marker -> !Double.isNaN(marker.timeS()))
        .toList();
  }

  private static boolean hasValue(List<NumberColumn> columns, long row) {
    for (NumberColumn column : columns) {
      if (!Double.isNaN(column.get(row))) return true;
    }
    return false;
  }

  /** Until its first report, a held sensor reads 0. */
  private static boolean isNewReport(List<NumberColumn> columns, long row) {
    for (NumberColumn column : columns) {
      if (column.get(row) != (row == 0 ? 0 : column.get(row - 1))) return true;
    }
    return false;
  }

  private StampUnit unitOf(ParsedTable table, Values clock, Values channel) {
    double rowsPerStamp = Math.max(1, Math.rint(channel.present() / (double) clock.present()));
    StampUnit stated = StampSeconds.statedUnit(table, clock);
    return stated != null
        ? stated
        : guessedUnits.computeIfAbsent(
            clock.name(), unused -> StampSeconds.guessedUnit(table, clock, rowsPerStamp));
  }

  /** Each row is the next sample, at the rate that the user or the file gives. */
  private static SensorTrack rowByRow(ParsedTable table, List<Values> channels, TimeColumns times) {
    Double given = table.reading().options().rateHz();
    double rateHz = given != null ? given : statedRateHz(table);
    if (Double.isNaN(rateHz)) {
      String lack = times.all().isEmpty() ? "no time column" : "too few different time stamps";
      throw table.fault(
          "has {} to tell its rate; set rate_hz, or time_column to one of: {}",
          lack,
          table.names());
    }
    checked(table, rateHz);
    for (Values clock : times.clocks()) {
      StampUnit unit = StampSeconds.statedUnit(table, clock);
      if (unit == null || 2 * clock.present() < table.rows()) continue;
      double stampedHz =
          1 / (StampSeconds.typicalStep(clock.firstPresent(Stamps.SAMPLE)) * unit.seconds());
      compare(table, rateHz, stampedHz, "The option rate_hz gives", "the time stamps were ignored");
    }
    var grid = new EvenGrid(channels.stream().map(Values::column).toList(), rateHz, 0);
    return new SensorTrack(
        table,
        channels,
        grid,
        false,
        WallClock.of(times.all(), 0, 0),
        markersOf(table, row -> row / rateHz));
  }

  private static double checked(ParsedTable table, double rateHz) {
    if (!(rateHz > 0 && rateHz <= 1.001 * TableLimits.RATE_HZ)
        || table.rows() / rateHz > TableLimits.DURATION_S) {
      throw table.fault("a rate of {} Hz is beyond the limits; set rate_hz", rateHz);
    }
    return rateHz;
  }

  /** The rate in a title line or in a column of its own, or NaN. */
  private static double statedRateHz(ParsedTable table) {
    return table.columns().stream()
        .filter(column -> RATE_COLUMN.matcher(column.name()).matches())
        .mapToDouble(column -> column.firstPresent(1)[0])
        .findFirst()
        .orElse(table.statedRateHz());
  }

  private static void compare(
      ParsedTable table, double statedHz, double stampedHz, String who, String outcome) {
    if (Math.abs(statedHz / stampedHz - 1) > RATE_SLACK) {
      String sentence = "{} {} Hz, but the rows come at {} Hz; {}.";
      table.warn(sentence, who, statedHz, stampedHz, outcome);
    }
  }
}

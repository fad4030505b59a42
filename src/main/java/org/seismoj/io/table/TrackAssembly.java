package org.seismoj.io.table;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.table.header.AppLayout;
import org.seismoj.io.table.header.AppLayout.Trait;
import org.seismoj.io.table.header.ColumnLabel;
import org.seismoj.io.table.header.ColumnSpec;
import org.seismoj.io.table.header.StatedHeader;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.time.EvenGrid;
import org.seismoj.io.table.time.WallClock;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Device;
import org.seismoj.recording.Device.Sign;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.SensorAxes;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quantiles;

/** Joins the tracks of one or more tables into a recording, on one time axis. */
final class TrackAssembly {
  /** The time of day matters to recordings longer than this. */
  private static final double LONG_S = 3600;

  /** Between 1 g and 9.8 m/s², by ratio. */
  private static final double MOST_G = 3.1;

  private static final int GRAVITY_SAMPLES = 512;

  private final AppNotes notes;
  private Optional<Boolean> appleUnit = Optional.empty();

  TrackAssembly(AppNotes notes) {
    this.notes = notes;
  }

  /** Time 0 is the earliest sample. */
  Recording of(List<SensorTrack> found) {
    List<SensorTrack> tracks = simultaneous(found);
    List<ParsedTable> tables = tracks.stream().map(SensorTrack::table).distinct().toList();
    double originS =
        tracks.stream()
            .filter(SensorTrack::stamped)
            .mapToDouble(track -> track.grid().startS())
            .min()
            .orElse(0);
    var names = new ChannelNames(tables);
    var channels = new ArrayList<Channel>();
    for (ParsedTable table : tables) {
      var inOrder = new TreeMap<Integer, Channel>();
      for (SensorTrack track : tracks) {
        if (track.table().equals(table)) addChannels(track, names, originS, inOrder);
      }
      channels.addAll(inOrder.values());
    }
    double durationS =
        channels.stream().mapToDouble(channel -> channel.signal().endS()).max().orElse(0);
    LocalDateTime start = startOf(tracks, originS, durationS);
    var files = new LinkedHashSet<Path>();
    tables.forEach(table -> files.add(table.source().file()));
    tables.forEach(table -> table.stated().flatMap(StatedHeader::sidecar).ifPresent(files::add));
    files.addAll(notes.files());
    List<String> warnings = List.copyOf(tables.get(0).reading().warnings());
    return new Recording(
        "",
        channels,
        start,
        device(tables),
        markers(tracks, originS),
        warnings,
        List.copyOf(files));
  }

  private Device device(List<ParsedTable> tables) {
    var traits = tables.stream().flatMap(table -> table.layout().traits().stream()).toList();
    if (traits.contains(Trait.SIGN_OF_PLATFORM)) {
      Optional<Boolean> apple = notes.appleSign().or(() -> appleUnit);
      return new Device(
          SensorAxes.XYZ, apple.orElse(false), apple.isPresent() ? Sign.STATED : Sign.UNSURE);
    }
    boolean apple = traits.contains(Trait.APPLE_SIGN);
    return traits.contains(Trait.SIGN_UNSURE)
        ? new Device(SensorAxes.XYZ, apple, Sign.UNSURE)
        : new Device(SensorAxes.XYZ, apple);
  }

  private static List<Marker> markers(List<SensorTrack> tracks, double originS) {
    var markers = new LinkedHashSet<Marker>();
    for (SensorTrack track : tracks) {
      for (Marker marker : track.markers()) {
        markers.add(new Marker(marker.timeS() - (track.stamped() ? originS : 0), 0, marker.text()));
      }
    }
    return List.copyOf(markers);
  }

  /** Leaves out what was not recorded while the track with the most samples was. */
  private static List<SensorTrack> simultaneous(List<SensorTrack> tracks) {
    Optional<EvenGrid> main =
        tracks.stream()
            .filter(SensorTrack::stamped)
            .max(Comparator.comparingLong(track -> track.channels().get(0).present()))
            .map(SensorTrack::grid);
    var kept = new ArrayList<SensorTrack>();
    for (SensorTrack track : tracks) {
      ParsedTable table = track.table();
      if (main.isEmpty()
          || (track.stamped()
              && track.grid().startS() < main.get().endS()
              && main.get().startS() < track.grid().endS())) {
        kept.add(track);
      } else if (track.stamped()) {
        table.warn(
            "The times of {} lie outside those of the other channels; it was left out.",
            track.channels().get(0).name());
      } else {
        table.warn("It has no time column and was taken to start with the other tables.");
        kept.add(track);
      }
    }
    return kept;
  }

  private void addChannels(
      SensorTrack track, ChannelNames names, double originS, Map<Integer, Channel> byColumn) {
    ParsedTable table = track.table();
    EvenGrid grid = track.grid();
    for (int i = 0; i < grid.columns().size(); i++) {
      ColumnSpec field = track.channels().get(i).field();
      String name = names.of(table, field.label());
      Unit unit = unitOf(field.label(), name, table);
      Optional<AppLayout.Sensor> sensor = table.layout().sensorOf(name);
      if (unit.measures(Unit.Quantity.OTHER) && sensor.isPresent()) {
        Unit ofLayout = sensor.get().unit();
        unit = ofLayout != null ? ofLayout : unitByGravity(grid);
        if (table.layout().has(Trait.DOUBTFUL)) {
          table.warn(
              "The columns state no units and were taken as those of Physics Toolbox, m/s^2 and rad/s; acc_unit and gyro_unit override that.");
        }
      }
      double startS = track.stamped() ? grid.startS() - originS : 0;
      Signal signal = grid.columns().get(i).asSignal(grid.rateHz(), startS);
      byColumn.put(field.index(), new Channel(name, Role.NONE, unit, signal));
    }
  }

  /** A capital G is gravity in some programs, and a magnetometer's gauss in others. */
  private static Unit unitOf(ColumnLabel label, String name, ParsedTable table) {
    if (label.unit().equals("G") && table.layout().has(Trait.GAUSS)) return Unit.parse("gauss");
    if (label.unit().equals("G") && name.matches("(?i)[xyz]")) {
      table.warn("The unit G of x, y and z was taken as g, not as a magnetometer's gauss.");
    }
    return Unit.parse(label.unit());
  }

  /** The unit of three axes that feel gravity; only Apple's phones give g. */
  private Unit unitByGravity(EvenGrid grid) {
    double[] squares = new double[(int) Math.min(GRAVITY_SAMPLES, grid.columns().get(0).length())];
    for (NumberColumn axis : grid.columns()) {
      for (int i = 0; i < squares.length; i++) squares[i] += axis.get(i) * axis.get(i);
    }
    boolean inG = Math.sqrt(Quantiles.median(squares)) < MOST_G;
    appleUnit = Optional.of(inG);
    return inG ? Unit.G : Unit.METRES_PER_S2;
  }

  /** The local time of the first sample. UTC alone does not tell it, nor day from night. */
  private @Nullable LocalDateTime startOf(
      List<SensorTrack> tracks, double originS, double durationS) {
    WallClock clock =
        tracks.stream()
            .flatMap(track -> track.wallClock().stream())
            .findFirst()
            .or(notes::wallClock)
            .orElse(null);
    if (clock == null) return null;
    LocalDateTime start = clock.at(originS, notes.zone().orElse(ZoneOffset.UTC)).orElse(null);
    if (start == null || clock.local() || notes.zone().isPresent()) return start;
    if (durationS > LONG_S) {
      ParsedTable first = tracks.get(0).table();
      first.warn(
          "The file starts at {} UTC but tells no time zone; for day and night, give the local time as start.",
          start.withNano(0));
    }
    return null;
  }
}

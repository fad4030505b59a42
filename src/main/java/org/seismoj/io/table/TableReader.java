package org.seismoj.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingReader;
import org.seismoj.io.table.header.AppLayout;
import org.seismoj.io.table.header.HeaderReader;
import org.seismoj.io.table.header.JsonHeader;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.ParsedTable;
import org.seismoj.io.table.rows.ReadContext;
import org.seismoj.io.table.rows.TableLoader;
import org.seismoj.io.table.source.TableBundle;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.io.table.source.TableSource;
import org.seismoj.io.table.time.StampSeconds;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.RoleGuess;
import org.seismoj.recording.Unit;

/**
 * Reads text tables: a file, or a folder or zip with a table for each sensor.
 *
 * <p>{@link HeaderReader} learns a table's form from its first lines, {@link TableLoader} streams
 * its rows into columns, {@link TrackFinder} puts each sensor on an even grid by its own clock, and
 * {@link TrackAssembly} joins them. What apps leave unsaid is data, in {@link AppLayout}.
 */
public final class TableReader implements RecordingReader {
  /** So much of a table is read to judge it. */
  private static final int HEAD_BYTES = 1 << 19;

  /** A shorter table with an ECG or an SCG is rather an averaged beat. */
  private static final double SHORTEST_S = 3;

  private static final double SLOWEST_HZ = 20;

  @Override
  public Format format() {
    return new Format(
        "a table, or a phone app's folder or zip",
        Stream.concat(TableBundle.TEXT.endings().stream(), Stream.of(".xlsx", ".zip")).toList());
  }

  /** A table may have any ending. */
  @Override
  public boolean accepts(Path path) throws IOException {
    if (!Files.isDirectory(path)) return Files.isRegularFile(path);
    try (Stream<Path> files = Files.list(path)) {
      return files.anyMatch(TableBundle::isTable);
    }
  }

  @Override
  public boolean recognises(Path path) throws IOException {
    if (!Files.isDirectory(path) && !format().names(path)) return false;
    try (TableBundle bundle = TableBundle.open(path)) {
      List<TableSource> tables = bundle.tables();
      // ImageJ has no use for a workbook, so one that lacks a rate or names gets the dialog.
      if (bundle.isWorkbook()) return true;
      if (!TableBundle.TEXT.names(path)) {
        return tables.stream()
            .map(TableSource::stem)
            .anyMatch(stem -> stem.matches("(?i)(linear |total)?accelerometer|totalacceleration"));
      }
      TableSource head = tables.get(0).head(HEAD_BYTES);
      Recording start = read(path, bundle, List.of(head), ReadOptions.NONE, Progress.NONE);
      return (head.size() == HEAD_BYTES || start.durationS() >= SHORTEST_S)
          && RoleGuess.apply(start).channels().stream().anyMatch(TableReader::isOfTheHeart);
    }
  }

  @Override
  public List<Path> partsOf(Path path) throws IOException {
    return JsonHeader.sidecarOf(path).stream().toList();
  }

  /** A bare z may as well be a place in a track, so it counts only with a unit of acceleration. */
  private static boolean isOfTheHeart(Channel channel) {
    boolean scg =
        channel.role() == Role.ACC_Z
            && (channel.name().length() > 1 || channel.unit().measures(Unit.Quantity.ACCELERATION));
    return (scg || channel.role() == Role.ECG) && channel.signal().rateHz() >= SLOWEST_HZ;
  }

  @Override
  public Recording read(Path path, ReadOptions options, Progress progress) throws IOException {
    try (TableBundle bundle = TableBundle.open(path)) {
      return read(path, bundle, bundle.tables(), options, progress);
    }
  }

  private static Recording read(
      Path path,
      TableBundle bundle,
      List<TableSource> sources,
      ReadOptions options,
      Progress progress)
      throws IOException {
    try (var store = new ColumnStore()) {
      var reading =
          new ReadContext(options, progress, store, sources.size() > 1, new LinkedHashSet<>());
      var faults = new ArrayList<InputException>();
      List<ParsedTable> tables = load(path, sources, reading, faults);
      AppNotes notes = AppNotes.read(bundle);
      List<SensorTrack> tracks = tracksOf(tables, new TrackFinder(notes), faults);
      if (tracks.isEmpty()) throw explained(faults.get(0), reading);
      faults.forEach(fault -> reading.warnings().add("Left out " + fault.getMessage() + "."));
      return store.handOver(new TrackAssembly(notes).of(tracks));
    }
  }

  /** What was left out just before a failure is often its cause. */
  private static InputException explained(InputException fault, ReadContext reading) {
    return reading.warnings().stream()
        .reduce((first, second) -> second)
        .map(last -> new InputException(fault.getMessage() + ". " + last, fault))
        .orElse(fault);
  }

  /** A table that cannot be read costs only itself. */
  private static List<ParsedTable> load(
      Path path, List<TableSource> sources, ReadContext reading, List<InputException> faults)
      throws IOException {
    var tables = new ArrayList<ParsedTable>();
    for (TableSource source : sources) {
      try {
        tables.add(TableLoader.load(source, reading));
      } catch (InputException e) {
        faults.add(e);
        continue;
      }
      checkOneRecording(path, tables);
    }
    return tables;
  }

  private static void checkOneRecording(Path path, List<ParsedTable> tables) {
    ParsedTable last = tables.get(tables.size() - 1);
    for (ParsedTable other : tables.subList(0, tables.size() - 1)) {
      if (ChannelNames.areTwoRecordings(other, last)) {
        String cause =
            "holds several recordings, such as {} and {}, not a table for each sensor; open each as a file of its own";
        throw InputException.in(path, cause, other.source().stem(), last.source().stem());
      }
    }
    if (tables.stream().mapToInt(table -> table.columns().size()).sum() > TableLimits.COLUMNS) {
      throw InputException.in(path, "has over {} columns, which is the limit", TableLimits.COLUMNS);
    }
  }

  /** The table whose steps tell the unit of time best goes first. */
  private static List<SensorTrack> tracksOf(
      List<ParsedTable> tables, TrackFinder finder, List<InputException> faults) {
    var tracks = new ArrayList<SensorTrack>();
    Comparator<ParsedTable> tellingFirst =
        Comparator.comparing((ParsedTable table) -> StampSeconds.countsRows(table.columns().get(0)))
            .thenComparingLong(table -> -table.rows());
    for (ParsedTable table : tables.stream().sorted(tellingFirst).toList()) {
      try {
        tracks.addAll(finder.of(table));
      } catch (InputException e) {
        faults.add(e);
      }
    }
    tracks.sort(Comparator.comparingInt(track -> tables.indexOf(track.table())));
    return tracks;
  }
}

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
import org.seismoj.recording.Recording;

/**
 * Reads text tables: a file, or a folder or zip with a table for each sensor.
 *
 * <p>{@link HeadReader} learns a table's form from its first lines, {@link TableLoader} streams its
 * rows into columns, {@link TrackFinder} puts each sensor on an even grid by its own clock, and
 * {@link Assembly} joins them. What apps leave unsaid is data, in {@link Layout}.
 */
public final class TableReader implements RecordingReader {
  @Override
  public boolean accepts(Path path) throws IOException {
    if (!Files.isDirectory(path)) return Files.isRegularFile(path);
    try (Stream<Path> files = Files.list(path)) {
      return files.anyMatch(Bundle::isTable);
    }
  }

  @Override
  public Recording read(Path path, ReadOptions options, Progress progress) throws IOException {
    try (Bundle bundle = Bundle.open(path);
        var store = new Store()) {
      List<Source> sources = bundle.tables();
      var reading =
          new Reading(options, progress, store, sources.size() > 1, new LinkedHashSet<>());
      var faults = new ArrayList<InputException>();
      List<Table> tables = load(path, sources, reading, faults);
      AppNotes notes = AppNotes.read(bundle);
      List<Track> tracks = tracksOf(tables, new TrackFinder(reading, notes), faults);
      if (tracks.isEmpty()) throw explained(faults.get(0), reading);
      faults.forEach(fault -> reading.warnings().add("Left out " + fault.getMessage() + "."));
      return new Assembly(reading, notes).of(tracks);
    }
  }

  /** What was left out just before a failure is often its cause. */
  private static InputException explained(InputException fault, Reading reading) {
    return reading.warnings().stream()
        .reduce((first, second) -> second)
        .map(last -> new InputException(fault.getMessage() + ". " + last, fault))
        .orElse(fault);
  }

  /** A table that cannot be read costs only itself. */
  private static List<Table> load(
      Path path, List<Source> sources, Reading reading, List<InputException> faults)
      throws IOException {
    var tables = new ArrayList<Table>();
    for (Source source : sources) {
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

  private static void checkOneRecording(Path path, List<Table> tables) {
    Table last = tables.get(tables.size() - 1);
    for (Table other : tables.subList(0, tables.size() - 1)) {
      if (ChannelNames.areTwoRecordings(other, last)) {
        throw InputException.in(
            path,
            "holds several recordings, such as "
                + other.source().stem()
                + " and "
                + last.source().stem()
                + ", not a table for each sensor; open its files");
      }
    }
    if (tables.stream().mapToInt(table -> table.columns().size()).sum() > Limits.COLUMNS) {
      throw InputException.in(path, "has over " + Limits.COLUMNS + " columns, which is the limit");
    }
  }

  /** The table whose steps tell the unit of time best goes first. */
  private static List<Track> tracksOf(
      List<Table> tables, TrackFinder finder, List<InputException> faults) {
    var tracks = new ArrayList<Track>();
    Comparator<Table> tellingFirst =
        Comparator.comparing((Table table) -> Clock.countsRows(table.columns().get(0)))
            .thenComparingLong(table -> -table.rows());
    for (Table table : tables.stream().sorted(tellingFirst).toList()) {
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

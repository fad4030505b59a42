package org.seismoj.io;

import static java.util.function.Predicate.not;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.biopac.AcqReader;
import org.seismoj.io.edf.EdfReader;
import org.seismoj.io.matlab.MatReader;
import org.seismoj.io.openscg.OpenScgReader;
import org.seismoj.io.table.TableReader;
import org.seismoj.io.unisens.UnisensReader;
import org.seismoj.io.wfdb.WfdbReader;
import org.seismoj.recording.Recording;
import org.seismoj.recording.RoleGuess;

/** Opens a recording of any format. */
public final class RecordingFiles {
  /**
   * The first that accepts a path reads it. Tables come last, as they have no ending of their own.
   */
  private static final List<RecordingReader> READERS =
      List.of(
          new WfdbReader(),
          new EdfReader(),
          new UnisensReader(),
          new MatReader(),
          new AcqReader(),
          new OpenScgReader(),
          new TableReader());

  private RecordingFiles() {}

  /**
   * Reads a file or folder, and finds its channels' roles.
   *
   * @throws InputException if it cannot be read or has no samples
   */
  public static Recording read(Path path, ReadOptions options, Progress progress) {
    try {
      if (!Files.exists(path)) {
        throw new NoSuchFileException(path.toAbsolutePath().normalize().toString());
      }
      RecordingReader reader =
          readerOf(path)
              .orElseThrow(
                  () -> InputException.in(path, "holds no recording; SeismoJ reads " + formats()));
      if (reader instanceof TableReader) UnreadFormat.refuse(path);
      return RoleGuess.apply(reader.read(path, options, progress).named(nameOf(path)));
    } catch (IOException e) {
      throw InputException.of(path, e);
    } catch (UncheckedIOException e) {
      throw InputException.of(path, Objects.requireNonNull(e.getCause()));
    }
  }

  /** The reader that would read a file or folder. */
  public static Optional<RecordingReader> readerOf(Path path) throws IOException {
    for (RecordingReader reader : READERS) {
      if (reader.accepts(path)) return Optional.of(reader);
    }
    return Optional.empty();
  }

  public static List<RecordingReader.Format> allFormats() {
    return READERS.stream().map(RecordingReader::format).toList();
  }

  /** The formats with their endings, as a list within a sentence. */
  public static String formats() {
    return allFormats().stream()
        .map(format -> format.name() + " (" + String.join(", ", format.endings()) + ")")
        .collect(Collectors.joining(", "))
        .replace(" ()", "");
  }

  /** Those of these files that have a format's ending, and are no part of another's recording. */
  public static List<Path> among(List<Path> files) {
    var found = new LinkedHashSet<Path>();
    var parts = new HashSet<Path>();
    for (Path file : files) {
      if (READERS.stream().anyMatch(reader -> claims(reader, file))) found.add(file);
    }
    for (Path file : found) partsOf(file).stream().filter(not(file::equals)).forEach(parts::add);
    found.removeAll(parts);
    return List.copyOf(found);
  }

  /** A file that cannot be looked into is claimed, so that opening it tells why. */
  private static boolean claims(RecordingReader reader, Path file) {
    try {
      return reader.format().names(file) && reader.accepts(file);
    } catch (IOException e) {
      return true;
    }
  }

  /** The other files of a recording; none if it is damaged, which opening it will tell. */
  public static List<Path> partsOf(Path path) {
    try {
      Optional<RecordingReader> reader = readerOf(path);
      return reader.isPresent() ? reader.get().partsOf(path) : List.of();
    } catch (IOException | UncheckedIOException | InputException e) {
      return List.of();
    }
  }

  /** A recording's name: its file's without the endings, or its folder's. */
  public static String nameOf(Path path) {
    Path place = placeOf(path);
    String name = String.valueOf(place.getFileName());
    if (Files.isDirectory(place)) return name;
    String stem = name.replaceFirst("(?i)(\\.[a-z][a-z0-9]{0,6})?(\\.gz)?$", "");
    return stem.isBlank() ? name : stem;
  }

  /** The absolute file or folder that a recording is named after. */
  public static Path placeOf(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    boolean indexFile = String.valueOf(absolute.getFileName()).equalsIgnoreCase("unisens.xml");
    return indexFile ? Objects.requireNonNull(absolute.getParent()) : absolute;
  }
}

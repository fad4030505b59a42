package org.seismoj.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.edf.EdfReader;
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
      List.of(new WfdbReader(), new EdfReader(), new UnisensReader(), new TableReader());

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
      for (RecordingReader reader : READERS) {
        if (reader.accepts(path)) {
          return RoleGuess.apply(reader.read(path, options, progress).named(nameOf(path)));
        }
      }
      throw InputException.in(path, "holds no recording in a format that SeismoJ reads");
    } catch (IOException e) {
      throw InputException.of(path, e);
    } catch (UncheckedIOException e) {
      throw InputException.of(path, Objects.requireNonNull(e.getCause()));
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

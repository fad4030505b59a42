package org.seismoj.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.seismoj.base.Progress;
import org.seismoj.recording.Recording;

/**
 * Reads one format. Once it is listed in {@link RecordingFiles}, its files can be opened, dropped
 * onto ImageJ and found by a study of a folder, and help and errors name it.
 */
public interface RecordingReader {
  /**
   * A format as users know it.
   *
   * @param endings in small letters, with the dot; none if a recording is a folder
   */
  record Format(String name, List<String> endings) {
    public Format(String name, String... endings) {
      this(name, List.of(endings));
    }

    /** Whether this is a file with one of the endings, in any letter case. */
    public boolean names(Path path) {
      return names(String.valueOf(path.getFileName())) && Files.isRegularFile(path);
    }

    public boolean names(String fileName) {
      if (fileName.startsWith("~$")) return false; // Excel locks an open workbook with such a file.
      return endings.stream().anyMatch(fileName.toLowerCase(Locale.ROOT)::endsWith);
    }
  }

  Format format();

  /** Whether an existing file or folder is this reader's to read, or to explain its fault. */
  default boolean accepts(Path path) throws IOException {
    return format().names(path);
  }

  /**
   * Whether what it accepts is surely a recording, by a quick look inside. Other programs use the
   * same endings, and their files are left to ImageJ when they are dropped onto it.
   */
  default boolean recognises(Path path) throws IOException {
    return true;
  }

  /** The files beside this one that belong to its recording, and so are none of their own. */
  default List<Path> partsOf(Path path) throws IOException {
    return List.of();
  }

  /**
   * Reads a recording. Its name and the roles left open are filled in by the caller.
   *
   * @throws org.seismoj.base.InputException naming the file, place and cause, if nothing can be
   *     read
   */
  Recording read(Path path, ReadOptions options, Progress progress) throws IOException;
}

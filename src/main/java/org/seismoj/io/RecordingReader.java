package org.seismoj.io;

import java.io.IOException;
import java.nio.file.Path;
import org.seismoj.base.Progress;
import org.seismoj.recording.Recording;

/** Reads one format. {@link RecordingFiles} lists the readers. */
public interface RecordingReader {
  /** Whether an existing file or folder is meant for this reader, by a quick look. */
  boolean accepts(Path path) throws IOException;

  /**
   * Reads a recording. Its name and the roles left open are filled in by the caller.
   *
   * @throws org.seismoj.base.InputException naming the file, place and cause, if nothing can be
   *     read
   */
  Recording read(Path path, ReadOptions options, Progress progress) throws IOException;
}

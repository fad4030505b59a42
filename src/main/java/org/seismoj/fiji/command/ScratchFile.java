package org.seismoj.fiji.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.fiji.session.Work;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Recording;

/** Lets the readers of files read what is in memory. */
final class ScratchFile {
  private ScratchFile() {}

  /**
   * Reads some bytes as a recording, through a temporary file with the name that messages should
   * give.
   */
  static Recording read(String name, AtomicFile.Content content, ReadOptions options) {
    try {
      Path folder = Files.createTempDirectory("seismoj");
      Path file = folder.resolve(name);
      try {
        AtomicFile.write(file, content);
        return RecordingFiles.read(file, options, Work.PROGRESS);
      } finally {
        Files.deleteIfExists(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw InputException.of(Path.of(name), e);
    }
  }
}

package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingReader;
import org.seismoj.recording.Recording;

/** Reads Wfdb files. */
public final class WfdbReader implements RecordingReader {
  @Override
  public boolean accepts(Path path) {
    return false;
  }

  @Override
  public Recording read(Path path, ReadOptions options, Progress progress) throws IOException {
    throw InputException.in(path, "cannot be read");
  }
}

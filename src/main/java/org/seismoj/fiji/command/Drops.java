package org.seismoj.fiji.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.seismoj.base.InputException;
import org.seismoj.fiji.bridge.Bridge;
import org.seismoj.fiji.session.Screen;
import org.seismoj.io.RecordingFiles;
import org.seismoj.io.RecordingReader;
import org.seismoj.io.table.TableReader;
import org.seismoj.pipeline.SavedAnalysis;

/** Opens what is dropped onto ImageJ, if it is surely a recording; all else is left to ImageJ. */
public final class Drops {
  private Drops() {}

  public static boolean isRecording(Path path) {
    try {
      if (SavedAnalysis.isSaved(path)) return true;
      RecordingReader reader = RecordingFiles.readerOf(path).orElse(null);
      // A macro that opens a table or an archive expects what ImageJ makes of it.
      boolean forImageJ =
          reader instanceof TableReader && !Files.isDirectory(path) && !Screen.isInteractive();
      return reader != null && !forImageJ && reader.recognises(path);
    } catch (IOException | UncheckedIOException | InputException | IllegalArgumentException e) {
      return false;
    }
  }

  /** Opens it as SCG Open Recording does, with a dialog only if the file leaves something open. */
  public static void open(Path path) {
    Bridge.run(new OpenRecording(), Map.of(OpenRecording.OPEN.key(), path.toString()));
  }
}

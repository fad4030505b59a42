package org.seismoj.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.SavedAnalysis;

/** Finds the recordings of a study that is given as a folder. */
final class StudyFolder {
  private static final String ENDINGS = "(?i).*\\.((csv|tsv|txt)(\\.gz)?|hea|edf|bdf|zip|seismoj)";

  private StudyFolder() {}

  /**
   * Each file with a recording's ending, and each folder but that of the results, by name. A saved
   * analysis stands in for its recording.
   */
  static List<Path> recordings(Path folder, Path out) {
    Path results = out.toAbsolutePath().normalize();
    if (folder.toAbsolutePath().normalize().equals(results)) {
      throw InputException.in(
          folder,
          "cannot hold both the recordings and the results; choose a folder in or beside it");
    }
    try (Stream<Path> listing = Files.list(folder)) {
      var found =
          new ArrayList<>(
              listing
                  .map(path -> path.toAbsolutePath().normalize())
                  .filter(path -> !results.startsWith(path) && isRecording(path))
                  .sorted()
                  .toList());
      List<Path> corrected =
          found.stream()
              .filter(SavedAnalysis::isSaved)
              .map(saved -> RecordingFiles.placeOf(SavedAnalysis.read(saved).recording()))
              .toList();
      found.removeAll(corrected);
      if (found.isEmpty()) throw InputException.in(folder, "holds no recording");
      return found;
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  private static boolean isRecording(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.startsWith(".")) return false;
    return Files.isDirectory(path)
        ? !Files.exists(path.resolve(Batch.SUMMARY))
        : name.matches(ENDINGS);
  }
}

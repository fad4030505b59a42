package org.seismoj.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.report.Summary;

/** Finds the recordings of a study that is given as a folder. */
final class StudyFolder {
  private StudyFolder() {}

  /**
   * Each file with a recording's ending, and each folder but that of the results, by name. A saved
   * analysis stands in for its recording, unless saved ones are ignored. If the study names a
   * {@code range}, what a review has saved of a stretch does not.
   */
  static List<Path> recordings(Path folder, Path out, boolean usesSaved, boolean range) {
    Path results = out.toAbsolutePath().normalize();
    if (folder.toAbsolutePath().normalize().equals(results)) {
      throw InputException.in(
          folder,
          "cannot hold both the recordings and the results; choose a folder in or beside it");
    }
    List<Path> all = visibleIn(folder).stream().filter(path -> !results.startsWith(path)).toList();
    var found = new TreeSet<>(RecordingFiles.among(all));
    found.removeIf(StudyFolder::isManifest);
    all.stream().filter(StudyFolder::isFolderOrAnalysis).forEach(found::add);
    found.removeIf(path -> range && SavedFiles.isOfStretch(path));
    for (Path saved : found.stream().filter(SavedAnalysis::isSaved).toList()) {
      found.remove(
          usesSaved ? RecordingFiles.placeOf(SavedAnalysis.read(saved).recording()) : saved);
    }
    if (found.isEmpty()) throw InputException.in(folder, "holds no recording");
    return List.copyOf(found);
  }

  /** The absolute paths of what a folder holds, but for hidden files. */
  static List<Path> visibleIn(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing
          .map(path -> path.toAbsolutePath().normalize())
          .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
          .toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  static boolean isManifest(Path file) {
    return RecordingFiles.nameOf(file).matches("(?i)(.*[ _.-])?manifest([ _.-].*)?");
  }

  private static boolean isFolderOrAnalysis(Path path) {
    return Files.isDirectory(path)
        ? !Files.exists(path.resolve(Summary.FILE))
        : SavedAnalysis.isSaved(path);
  }
}

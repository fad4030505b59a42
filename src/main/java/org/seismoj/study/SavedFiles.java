package org.seismoj.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.base.FileNames;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.SavedAnalysis;

/**
 * Where a study keeps its recordings' corrections: in {@code NAME.seismoj} beside the recording, or
 * for a stretch in {@code NAME_RANGE.seismoj}. Where that cannot be, they lie in the recording's
 * folder of the results, which is looked at first.
 */
final class SavedFiles {
  private final Path out;
  private final Map<Path, Long> users;

  SavedFiles(List<Job> jobs, Path out) {
    this.out = out.toAbsolutePath().normalize();
    users = jobs.stream().collect(Collectors.groupingBy(SavedFiles::beside, Collectors.counting()));
  }

  /** The saved analysis that a job opens; a stretch without its own has the whole file's. */
  Optional<Path> find(Job job) {
    Optional<Path> named = Optional.of(job.file()).filter(SavedAnalysis::isSaved);
    if (!Study.usesSaved(job.options())) return named;
    return Stream.of(inResults(job), beside(job), beside(job.file(), ""))
        .filter(file -> Files.isRegularFile(file) && isOf(job, file))
        .findFirst()
        .or(() -> named);
  }

  /** Opens a job under its name, with its saved analysis. */
  Analysis open(Job job, Progress progress) {
    Path file = find(job).orElse(job.file());
    Analysis opened = Analysis.open(file, job.options(), progress).named(job.name());
    if (file.equals(job.file())) return opened;
    String place = file.equals(inResults(job)) ? " in its folder of the results" : "";
    return opened.told(
        Message.Kind.SAVED_ANALYSIS.note(file.getFileName() + place + " was applied."));
  }

  /** Writes atomically where {@link #find} will look, and returns the file. */
  Path save(Job job, SavedAnalysis saved) {
    Path beside = beside(job);
    boolean shared = users.getOrDefault(beside, 0L) > 1;
    if (!shared && !Files.exists(inResults(job))) {
      try {
        if (!Files.exists(beside) || isOf(job, beside)) {
          saved.write(beside);
          return beside;
        }
      } catch (InputException e) {
        // The data's folder is read-only or full; the study's own may not be.
      }
    }
    saved.write(inResults(job));
    return inResults(job);
  }

  private Path inResults(Job job) {
    return out.resolve(job.folder()).resolve(job.folder() + SavedAnalysis.ENDING);
  }

  private static Path beside(Job job) {
    return beside(job.file(), job.range());
  }

  private static Path beside(Path file, String range) {
    if (range.isEmpty() && SavedAnalysis.isSaved(file)) return file;
    Path place = RecordingFiles.placeOf(file);
    String stretch = range.isEmpty() ? "" : "_" + FileNames.safe(range);
    return place.resolveSibling(RecordingFiles.nameOf(place) + stretch + SavedAnalysis.ENDING);
  }

  private static boolean isOf(Job job, Path saved) {
    return recording(saved).equals(recording(job.file()));
  }

  private static Path recording(Path file) {
    return RecordingFiles.placeOf(
        SavedAnalysis.isSaved(file) ? SavedAnalysis.read(file).recording() : file);
  }
}

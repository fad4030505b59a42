package org.seismoj.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.seismoj.pipeline.Recipe;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.settings.Options;

/**
 * Where a study keeps its recordings' corrections: in {@code NAME.seismoj} beside the recording, or
 * for a stretch in {@code NAME_RANGE.seismoj}. Where that cannot be, they lie in the recording's
 * folder of the results, which is looked at first.
 */
final class SavedFiles {
  private final Path out;
  private final boolean applies;
  private final Map<Path, Long> users;
  private final Map<Path, List<Job>> openers = new HashMap<>();

  /**
   * If {@code applies} is false, as outside a study, only a saved analysis that is named counts.
   */
  SavedFiles(List<Job> jobs, Path out, boolean applies) {
    this.applies = applies;
    this.out = out.toAbsolutePath().normalize();
    users = jobs.stream().collect(Collectors.groupingBy(SavedFiles::beside, Collectors.counting()));
    for (Job job : jobs) {
      Stream.of(
              RecordingFiles.placeOf(job.file()),
              inResults(job),
              beside(job),
              beside(job.file(), ""))
          .distinct()
          .forEach(file -> openers.computeIfAbsent(file, key -> new ArrayList<>()).add(job));
    }
  }

  /** The saved analysis that a job opens; a stretch without its own has the whole file's. */
  Optional<Path> find(Job job) {
    Optional<Path> named = Optional.of(job.file()).filter(SavedAnalysis::isSaved);
    if (!applies || !Study.usesSaved(job.options())) return named;
    return Stream.of(inResults(job), beside(job), beside(job.file(), ""))
        .filter(file -> Files.isRegularFile(file) && isOf(job, file))
        .findFirst()
        .or(() -> named);
  }

  boolean applies() {
    return applies;
  }

  /** The jobs whose file this is, or whose saved analysis it may be. */
  List<Job> openersOf(Path file) {
    return openers.getOrDefault(RecordingFiles.placeOf(file), List.of());
  }

  /**
   * What a job is made from. An example that its saved analysis names overrides {@code subject}.
   */
  Recipe recipe(Job job) {
    Recipe recipe = Recipe.of(job.name(), find(job).orElse(job.file()), job.options());
    Object named = recipe.settings().find(Options.WAVES_FROM).orElse("");
    boolean savedNamesOne =
        recipe.savedSettings().find(Options.WAVES_FROM).orElse("") instanceof Path;
    boolean yields =
        named.equals(recipe.file()) || (named.equals(Options.SUBJECT) && savedNamesOne);
    return yields ? recipe.with(Options.WAVES_FROM, null) : recipe;
  }

  /** Opens a job under its name, with its saved analysis. */
  Analysis open(Job job, Progress progress) {
    Recipe recipe = recipe(job);
    Analysis opened = recipe.open(progress);
    if (recipe.file().equals(job.file())) return opened;
    String place = recipe.file().equals(inResults(job)) ? " in its folder of the results" : "";
    return opened.told(
        Message.Kind.SAVED_ANALYSIS.note(recipe.file().getFileName() + place + " was applied."));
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

  /** Whether a file is a saved analysis that is named after its stretch. */
  static boolean isOfStretch(Path file) {
    if (!SavedAnalysis.isSaved(file) || !Files.isRegularFile(file)) return false;
    String range = SavedAnalysis.read(file).settings().text(Options.RANGE_S);
    return !range.isEmpty() && RecordingFiles.nameOf(file).endsWith("_" + FileNames.safe(range));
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
    return RecordingFiles.placeOf(Recipe.of("", file, Map.of()).recording());
  }
}

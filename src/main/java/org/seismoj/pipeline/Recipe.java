package org.seismoj.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.EditJson;
import org.seismoj.io.RecordingFiles;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;

/**
 * All that an analysis is made from, known without reading its recording.
 *
 * @param file a recording or a saved analysis
 * @param options by key; they override what was saved
 * @param saved what {@code file} holds, if it is a saved analysis
 */
public record Recipe(
    String name, Path file, Map<String, String> options, Optional<SavedAnalysis> saved) {
  /** Throws an {@link InputException} if a saved analysis cannot be read. */
  public static Recipe of(String name, Path file, Map<String, String> options) {
    return new Recipe(
        name,
        file,
        options,
        Optional.of(file).filter(SavedAnalysis::isSaved).map(SavedAnalysis::read));
  }

  public Settings settings() {
    return savedSettings().with(options);
  }

  public Settings savedSettings() {
    return saved.map(SavedAnalysis::settings).orElse(Settings.DEFAULT);
  }

  /** The saved corrections; if an option names another stretch, those that surely hold in it. */
  public Corrections corrections() {
    Corrections all = saved.map(SavedAnalysis::corrections).orElse(Corrections.NONE);
    boolean sameStretch =
        settings().text(Options.RANGE_S).equals(savedSettings().text(Options.RANGE_S));
    return sameStretch ? all : all.forOtherStretch();
  }

  public Path recording() {
    return saved.map(SavedAnalysis::recording).orElse(file);
  }

  /** With one option changed, or left to what was saved if {@code text} is null. */
  public Recipe with(Option<?> option, @Nullable String text) {
    var changed = new HashMap<>(options);
    changed.compute(option.key(), (key, old) -> text);
    return new Recipe(name, file, changed, saved);
  }

  public Analysis open(Progress progress) {
    return Analysis.open(file, options, progress).named(name);
  }

  /** The files of its recording, and those that its options name. */
  List<Path> files() {
    Path place = RecordingFiles.placeOf(recording());
    try (Stream<Path> inside = Files.isDirectory(place) ? Files.list(place) : Stream.of(place)) {
      return Stream.of(
              inside, RecordingFiles.partsOf(recording()).stream(), settings().files().stream())
          .flatMap(files -> files)
          .filter(path -> Files.isRegularFile(path) && !SavedAnalysis.isSaved(path))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.of(place, e);
    }
  }

  /** Besides those files, all that bears on its own choice of waves. */
  String choices() {
    var given = new TreeMap<>(settings().given());
    Options.in(Option.Group.OUTPUT).forEach(option -> given.remove(option.key()));
    given.remove(Options.WAVES_FROM.key());
    return name
        + given
        + EditJson.write(
            saved.map(SavedAnalysis::corrections).orElse(Corrections.NONE).withoutVerdict());
  }
}

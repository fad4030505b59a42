package org.seismoj.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Recording;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;

/**
 * A recording as it was read, with the checksum that its files had then.
 *
 * @param file its file or folder; empty if it was made in memory
 * @param messages what the user is told on opening it, beyond the reader's own warnings
 */
public record Source(
    Recording recording, Optional<Path> file, Supplier<String> checksum, List<Message> messages) {
  /** Of a recording that has just been read from {@code file}, or was made in memory. */
  public static Source of(Recording recording, @Nullable Path file) {
    Optional<Path> absolute = Optional.ofNullable(file).map(f -> f.toAbsolutePath().normalize());
    return new Source(recording, absolute, Checksum.begin(recording.files()), List.of());
  }

  /** Reads a recording, and tells of an analysis that is saved beside it. */
  public static Source read(Path file, Settings settings, Progress progress) {
    Source source = of(RecordingFiles.read(file, settings.readOptions(), progress), file);
    return SavedAnalysis.beside(file)
        .map(saved -> saved.getFileName() + " lies beside the recording, and was not applied.")
        .map(Message.Kind.SAVED_ANALYSIS::warning)
        .map(warning -> source.with(warning.withRemedy("Open that file for its corrections.")))
        .orElse(source);
  }

  /** Starts an analysis, and lets go of the files if that fails. */
  Analysis closedUnless(Function<Source, Analysis> start) {
    try {
      return start.apply(this);
    } catch (RuntimeException e) {
      recording.close();
      throw e;
    }
  }

  Source with(Message message) {
    return new Source(
        recording, file, checksum, Stream.concat(messages.stream(), Stream.of(message)).toList());
  }

  /** Reads the file again, in another way. */
  Source readAgain(Settings settings, Progress progress) {
    String keys =
        Options.in(Option.Group.FILE).stream().map(Option::key).collect(Collectors.joining(", "));
    String lack = " has no file to read again, so " + keys + " can only be given on opening it";
    Path path = file.orElseThrow(() -> new InputException(recording.name() + lack));
    Recording read = RecordingFiles.read(path, settings.readOptions(), progress);
    return new Source(read, file, Checksum.begin(read.files()), messages);
  }

  /**
   * For corrections that were made on data with the {@code expected} checksum: refuses other data,
   * or warns of it if the user accepts it.
   */
  Source requiring(String expected, String since, Settings settings) {
    if (checksum.get().equals(expected)) return this;
    Path name = file.orElseThrow().getFileName();
    String change = name + " has changed since " + since + ", so the corrections may not fit";
    if (settings.get(Options.ACCEPT_CHANGED)) {
      return with(Message.Kind.RECORDING_CHANGED.warning(change + "."));
    }
    throw new InputException(change + "; accept_changed=true opens a saved analysis all the same");
  }
}

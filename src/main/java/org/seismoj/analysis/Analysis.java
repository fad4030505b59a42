package org.seismoj.analysis;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Activity;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Recording;
import org.seismoj.scg.AveragedBeat;
import org.seismoj.scg.Beats;
import org.seismoj.scg.EnsembleAverage;
import org.seismoj.scg.Fiducial;
import org.seismoj.scg.Point;
import org.seismoj.scg.ValvePoints;

/**
 * A recording with settings and corrections, and all that follows from them. Immutable and safe for
 * threads. Each result is computed when it is first asked for, with whatever it needs, so the order
 * of the steps does not matter. Any of them may throw a {@link
 * org.seismoj.base.CancelledException}.
 */
public final class Analysis {
  private final String name;
  private final @Nullable Path file;
  private final Recording recording;
  private final Settings settings;
  private final Corrections corrections;
  private final Progress progress;
  private final Pipeline pipeline;

  private Analysis(
      String name,
      @Nullable Path file,
      Recording recording,
      Settings settings,
      Corrections corrections,
      Progress progress,
      @Nullable Pipeline before) {
    this.name = name;
    this.file = file;
    this.recording = recording;
    this.settings = settings;
    this.corrections = corrections;
    this.progress = progress;
    pipeline = new Pipeline(recording, settings, corrections, progress, before);
    try {
      // These stages are quick, and are the ones that settings can make fail.
      pipeline.ecg.get();
      pipeline.scg.get();
    } catch (InputException e) {
      throw new InputException(
          (file == null ? name : file.getFileName()) + ": " + e.getMessage(), e);
    }
  }

  /**
   * Opens a recording or a saved analysis.
   *
   * @param options by key; they go over the defaults, or over what was saved
   * @param progress is told of all work by this analysis and by those derived from it
   * @throws InputException naming the file and the cause
   */
  public static Analysis open(Path path, Map<String, String> options, Progress progress) {
    if (SavedAnalysis.isSaved(path)) return SavedAnalysis.open(path, options, progress);
    Settings settings = Settings.DEFAULT.with(options);
    return of(
        RecordingFiles.read(path, settings.readOptions(), progress), path, settings, progress);
  }

  /** The analysis of a recording that has been read from {@code file}, or was made in memory. */
  public static Analysis of(
      Recording recording, @Nullable Path file, Settings settings, Progress progress) {
    return new Analysis(
        recording.name(),
        file == null ? null : file.toAbsolutePath().normalize(),
        recording,
        settings,
        Corrections.NONE,
        progress,
        null);
  }

  /** With other settings; the file is read again if they change how. */
  public Analysis with(Settings changed) {
    if (file == null || changed.readOptions().equals(settings.readOptions())) {
      return new Analysis(name, file, recording, changed, corrections, progress, pipeline);
    }
    return new Analysis(
        name,
        file,
        RecordingFiles.read(file, changed.readOptions(), progress),
        changed,
        corrections,
        progress,
        null);
  }

  /** With other corrections, unchecked: for undoing and restoring. */
  public Analysis with(Corrections changed) {
    return new Analysis(name, file, recording, settings, changed, progress, pipeline);
  }

  /**
   * With one more correction.
   *
   * @throws InputException if it names no beat, or a time outside what it corrects
   */
  public Analysis corrected(Edit edit) {
    EditCheck.require(this, edit);
    return with(corrections.plus(edit));
  }

  public Analysis named(String newName) {
    return new Analysis(newName, file, recording, settings, corrections, progress, pipeline);
  }

  public String name() {
    return name;
  }

  /** The recording's file or folder, unless it was made in memory. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Every file that the results depend on. */
  public List<Path> inputs() {
    return Stream.concat(recording.files().stream(), settings.files().stream()).toList();
  }

  /** The recording as it was read. */
  public Recording recording() {
    return recording;
  }

  public Settings settings() {
    return settings;
  }

  public Corrections corrections() {
    return corrections;
  }

  public Progress progress() {
    return progress;
  }

  public Sensors sensors() {
    return pipeline.sensors.get();
  }

  public Optional<Filtered> ecg() {
    return pipeline.ecg.get();
  }

  public Optional<Filtered> scg() {
    return pipeline.scg.get();
  }

  public Activity activity() {
    return pipeline.activity.get();
  }

  public Beats beats() {
    return pipeline.beats.get().beats();
  }

  public EcgWaves waves() {
    return pipeline.waves.get();
  }

  /** The points of the averaged beat and of every beat, with the corrections. */
  public ValvePoints points() {
    return pipeline.points.get().points();
  }

  public Optional<AveragedBeat> average() {
    return Optional.ofNullable(points().average());
  }

  /**
   * The average of the beats that pass a test and are not excluded, such as a range or a posture.
   */
  public Optional<AveragedBeat> averageOf(IntPredicate beat) {
    return averageOf(Arrays.stream(beats().included()).filter(beat).toArray());
  }

  /** The average of some beats, by index. */
  public Optional<AveragedBeat> averageOf(int[] chosen) {
    return scg()
        .filter(filtered -> chosen.length > 0)
        .flatMap(
            filtered ->
                EnsembleAverage.of(
                    filtered.signal(),
                    ecg().map(Filtered::signal).orElse(null),
                    beats(),
                    chosen,
                    settings.get(Options.AVERAGE)));
  }

  public Measures measures() {
    return pipeline.measures.get();
  }

  /** Whether the user has added or moved a beat. */
  public boolean isPlacedByHand(int beat) {
    return pipeline.beats.get().placed().get(beat);
  }

  /** Whether the user has set or deleted a point in that one beat. */
  public boolean isPlacedByHand(Point point, int beat) {
    BitSet beats = pipeline.points.get().byHand().get(point);
    return beats != null && beats.get(beat);
  }

  /**
   * The clock time of the first sample: the user's, on the file's date if it has none; else the
   * file's.
   */
  public Optional<LocalDateTime> start() {
    Optional<LocalDateTime> stored = Optional.ofNullable(recording.start());
    return settings
        .find(Options.START)
        .map(
            given ->
                given.toLocalDate().equals(LocalDate.EPOCH)
                    ? stored.orElse(given).with(given.toLocalTime())
                    : given)
        .or(() -> stored);
  }

  /** All that a user should know before trusting the numbers, a sentence each. */
  public List<String> warnings() {
    var warnings = new LinkedHashSet<>(sensors().warnings());
    scg().ifPresent(filtered -> warnings.addAll(filtered.warnings()));
    ecg().ifPresent(filtered -> warnings.addAll(filtered.warnings()));
    warnings.addAll(activity().warnings());
    warnings.addAll(pipeline.beats.get().warnings());
    if (beats().count() == 0) {
      warnings.add(
          beats().fromEcg() && scg().isPresent()
              ? "No beats were found in the ECG; ecg=none looks for them in the SCG."
              : "No beats were found.");
    } else if (scg().isPresent()) {
      warnings.addAll(pipeline.findings.get().warnings());
      warnings.addAll(points().warnings());
      warnings.addAll(missingFiducials());
    }
    return List.copyOf(warnings);
  }

  private List<String> missingFiducials() {
    var byReason = new LinkedHashMap<String, StringJoiner>();
    for (Point point : Point.values()) {
      Fiducial fiducial = points().fiducial(point);
      if (!fiducial.isFound()) {
        byReason
            .computeIfAbsent(fiducial.reason(), reason -> new StringJoiner(", "))
            .add(point.name());
      }
    }
    return byReason.entrySet().stream()
        .map(entry -> "No " + entry.getValue() + " on the averaged beat: " + entry.getKey() + ".")
        .toList();
  }
}

package org.seismoj.pipeline;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Stillness;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Beats;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.beat.Grouping;
import org.seismoj.ecg.Delineation;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.edit.EditTarget;
import org.seismoj.io.RecordingFiles;
import org.seismoj.measure.Circadian;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.measure.Measures;
import org.seismoj.measure.Rhythms;
import org.seismoj.measure.Variability;
import org.seismoj.measure.Variable;
import org.seismoj.point.Point;
import org.seismoj.point.ValvePoints;
import org.seismoj.recording.Recording;
import org.seismoj.sensor.Sensors;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;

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
  private final Stage<Messages> messages = Stage.of(Optional.empty(), this::gatherMessages);
  private final Stage<Stillness> stillness =
      Stage.of(
          Optional.empty(), () -> Stillness.of(activity(), clock().start(), clock().dayNight()));
  private final Stage<Rhythms> rhythms = Stage.of(Optional.empty(), this::findRhythms);
  private final Map<Series, Map<String, AveragedBeat>> grouped = new ConcurrentHashMap<>();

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
    pipeline =
        new Pipeline(recording, settings, corrections, progress, Optional.ofNullable(before));
    try {
      // These stages are quick, and are the ones that settings can make fail.
      pipeline.ecg.get();
      pipeline.scg.get();
      pipeline.clock.get();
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
    edit.check(new EditTarget(recording().durationS(), this::beats, this::average, corrections()));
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

  /** The {@link Checksum} of the recording's files, taken once. */
  public String checksum() {
    return pipeline.checksum.get();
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

  /** Why the beats' ECG cannot give a Q onset at all; empty if it can, or if there is none. */
  public Optional<String> whyNoQ() {
    return sensors()
        .ecg()
        .filter(source -> beats().fromEcg())
        .flatMap(source -> Delineation.whyNoQ(source.signal().rateHz(), settings.ecgBand()));
  }

  /** The points of the averaged beat and of every beat, with the corrections. */
  public ValvePoints points() {
    return pipeline.points.get().points();
  }

  public Optional<AveragedBeat> average() {
    return Optional.ofNullable(points().average());
  }

  /** The average of the beats in a range that are not excluded. */
  public Optional<AveragedBeat> averageBetween(double fromS, double toS) {
    double[] timesS = beats().timesS();
    return averageOf(
        Arrays.stream(beats().included())
            .filter(beat -> timesS[beat] >= fromS && timesS[beat] < toS)
            .toArray());
  }

  /** The average of some beats, by rising index. */
  public Optional<AveragedBeat> averageOf(int[] chosen) {
    return average(chosen, ecg().map(Filtered::signal).orElse(null));
  }

  /** Like {@link #averageOf}, without the ECG, which costs the most in a long recording. */
  public Optional<AveragedBeat> scgAverageOf(int[] chosen) {
    return average(chosen, null);
  }

  private Optional<AveragedBeat> average(int[] chosen, @Nullable Signal ecg) {
    return scg()
        .filter(filtered -> chosen.length > 0)
        .flatMap(
            filtered ->
                EnsembleAverage.of(
                    filtered.signal(), ecg, beats(), chosen, settings.get(Options.AVERAGE)));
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

  public Variability variability() {
    return Variability.of(beats().intervalsMs());
  }

  public KineticEnergy energy() {
    return pipeline.energy.get();
  }

  public Clock clock() {
    return pipeline.clock.get();
  }

  public Rhythms rhythms() {
    return rhythms.get();
  }

  private Rhythms findRhythms() {
    var circadian =
        new Circadian(beats().timesS(), recording.durationS(), clock().start(), clock().dayNight());
    return new Rhythms(
        circadian,
        measures(),
        BeatSeries.trended().stream().collect(Collectors.toMap(Variable::key, this::values)));
  }

  /** A numeric series or an index in every beat; NaN where it was not measured. Not a copy. */
  public double[] values(Variable series) {
    return BeatSeries.of(series).values().apply(this);
  }

  /** The averaged SCG of each group of a series that has 10 analysable beats, from 300 at most. */
  public Map<String, AveragedBeat> averagesBy(Series series) {
    return grouped.computeIfAbsent(
        series,
        s -> {
          Grouping groups = series.groups(this);
          int[] analysable = measures().analysableBeats();
          var averages = new LinkedHashMap<String, AveragedBeat>();
          for (String name : groups.names()) {
            int[] all = groups.members(name, analysable);
            int count = all.length < 10 ? 0 : Math.min(all.length, 300);
            scgAverageOf(
                    IntStream.range(0, count)
                        .map(k -> all[(int) ((long) k * all.length / count)])
                        .toArray())
                .ifPresent(beat -> averages.put(name, beat));
          }
          return averages;
        });
  }

  public Stillness stillness() {
    return stillness.get();
  }

  /** Runs the whole analysis, and tells what a user should know about it. */
  public Messages messages() {
    return messages.get();
  }

  private Messages gatherMessages() {
    return Messages.gather(this, pipeline);
  }
}

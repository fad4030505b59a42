package org.seismoj.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Stillness;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Beats;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.ecg.Delineation;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.edit.EditTarget;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.measure.Measures;
import org.seismoj.measure.Rhythms;
import org.seismoj.measure.Variability;
import org.seismoj.measure.Variable;
import org.seismoj.point.Point;
import org.seismoj.point.ValvePoints;
import org.seismoj.recording.Recording;
import org.seismoj.sensor.Sensors;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;

/**
 * A recording with settings and corrections, and all that follows from them. Immutable and safe for
 * threads. Each result is computed when it is first asked for, with whatever it needs, so the order
 * of the steps does not matter. Any of them may throw a {@link
 * org.seismoj.base.CancelledException}.
 */
public final class Analysis {
  /** What an analysis is made from. */
  private record Given(
      String name, Source source, Setup setup, Corrections corrections, Progress progress) {}

  /** Settings with what they name: {@code sums} are the checksums of the files. */
  private record Setup(Settings settings, Map<Path, String> sums, Waves waves) {}

  /** What {@code waves_from} names, and what is followed; only a study makes them differ. */
  private record Waves(WaveSource named, WaveSource used) {
    static Waves named(Source source, Settings settings, Progress progress) {
      WaveSource named = WaveSource.named(settings, progress);
      boolean itself = source.file().filter(file -> named.isJust(file, settings)).isPresent();
      return new Waves(named, itself ? WaveSource.NONE : named);
    }
  }

  /** A read of a stage's result. */
  private record StageRead<T>(Stage<T> stage) implements Function<Analysis, T> {
    @Override
    public T apply(Analysis a) {
      return a.pipeline.get(stage, a);
    }
  }

  /**
   * A read of an option: its value, whether the user gave it, and what a file that it names holds.
   */
  private record OptionRead(Option<?> option) implements Function<Analysis, List<?>> {
    @Override
    public List<?> apply(Analysis a) {
      Settings settings = a.given.setup.settings;
      return List.of(
          settings.text(option),
          settings.isGiven(option),
          settings.find(option).map(a.given.setup.sums::get));
    }
  }

  private final Given given;
  private final Pipeline pipeline;
  private final Analysis unwatched;
  private final BiConsumer<Function<Analysis, ?>, Object> watcher;

  private Analysis(Given given, Pipeline pipeline) {
    this.given = given;
    this.pipeline = pipeline;
    unwatched = this;
    watcher = (read, found) -> {};
    try {
      // These stages are quick, and are the ones that settings can make fail.
      List.of(Stages.ECG, Stages.SCG, Stages.CLOCK, ChannelBeats.LEADS).forEach(this::get);
    } catch (InputException e) {
      String subject = file().map(file -> String.valueOf(file.getFileName())).orElse(given.name);
      throw new InputException(subject + ": " + e.getMessage(), e);
    }
  }

  private Analysis(Analysis unwatched, BiConsumer<Function<Analysis, ?>, Object> watcher) {
    given = unwatched.given;
    pipeline = unwatched.pipeline;
    this.unwatched = unwatched;
    this.watcher = watcher;
  }

  /**
   * Opens a recording or a saved analysis.
   *
   * @param options by key; they override the defaults, or what was saved
   * @param progress is told of all work by this analysis and by those derived from it
   * @throws InputException naming the file and the cause
   */
  public static Analysis open(Path path, Map<String, String> options, Progress progress) {
    if (SavedAnalysis.isSaved(path)) return SavedAnalysis.open(path, options, progress);
    Settings settings = Settings.DEFAULT.with(options);
    return Source.read(path, settings, progress)
        .closedUnless(source -> of(source, settings, progress));
  }

  /** Of a recording that has just been read from {@code file}, or was made in memory. */
  public static Analysis of(
      Recording recording, @Nullable Path file, Settings settings, Progress progress) {
    return of(Source.of(recording, file), settings, progress);
  }

  public static Analysis of(Source source, Settings settings, Progress progress) {
    var setup =
        new Setup(settings, sums(settings, Map.of()), Waves.named(source, settings, progress));
    var given = new Given(source.recording().name(), source, setup, Corrections.NONE, progress);
    return new Analysis(given, new Pipeline());
  }

  /**
   * With other settings, and with what the files that they name hold now; this very analysis if
   * nothing differs. The recording is read again if the settings change how. For another stretch,
   * the corrections of the averaged beat are taken back.
   */
  public Analysis with(Settings changed) {
    Source source = source();
    if (!changed.readOptions().equals(given.setup.settings.readOptions())) {
      source = source.readAgain(changed, progress());
      if (!corrections().edits().isEmpty()) {
        source = source.requiring(checksum(), "it was opened", changed);
      }
    }
    var setup = new Setup(changed, sums(changed, given.setup.sums), wavesWith(changed));
    return from(new Given(name(), source, setup, corrections(), progress()))
        .correctedIn(get(Stages.RANGE));
  }

  /** A point that was set on the averaged beat at rest does not hold for that of a tilt. */
  Analysis correctedIn(AnalysedRange earlier) {
    return get(Stages.RANGE).isLike(earlier) ? this : with(corrections().forOtherStretch());
  }

  /** With other corrections, unchecked: for undoing and restoring. */
  public Analysis with(Corrections changed) {
    return from(new Given(name(), source(), given.setup, changed, progress()));
  }

  /**
   * With one more correction.
   *
   * @throws InputException if it names no beat, or a time outside what it corrects
   */
  public Analysis corrected(Edit edit) {

    Analysis next = with(corrections().plus(edit));
    edit.check(new EditTarget(range(), this::beats, this::average, corrections(), next::points));
    return next;
  }

  /** Following what a study has made of {@code waves_from}. */
  public Analysis following(WaveSource waves) {
    var setup =
        new Setup(
            given.setup.settings, given.setup.sums, new Waves(given.setup.waves.named, waves));
    return from(new Given(name(), source(), setup, corrections(), progress()));
  }

  public Analysis named(String name) {
    return from(new Given(name, source(), given.setup, corrections(), progress()));
  }

  /** The result of any stage. */
  public <T> T get(Stage<T> stage) {
    return read(new StageRead<>(stage));
  }

  public String name() {
    return read(a -> a.given.name);
  }

  /** The recording's file or folder, unless it was made in memory. */
  public Optional<Path> file() {
    return source().file();
  }

  /** Every file that the results depend on. */
  public List<Path> inputs() {
    return Stream.of(
            recording().files(), read(a -> a.given.setup.settings.files()), waveSource().files())
        .flatMap(List::stream)
        .toList();
  }

  public WaveSource waveSource() {
    return read(a -> a.given.setup.waves.used);
  }

  /** The name of the recording whose choice of waves was followed; empty if none was. */
  public String wavesFrom() {
    return get(Stages.FOLLOWED).name();
  }

  /** The {@link Checksum} that the recording's files had when they were read. */
  public String checksum() {
    return source().checksum().get();
  }

  /** The recording as it was read. */
  public Recording recording() {
    return source().recording();
  }

  /** The stretch that is analysed: all of the recording, unless {@code range_s} is given. */
  public TimeRanges.Range range() {
    return get(Stages.RANGE).range();
  }

  /** The length of that stretch. */
  public double durationS() {
    return range().toS() - range().fromS();
  }

  public Settings settings() {
    return unwatched == this
        ? given.setup.settings
        : given.setup.settings.watchedBy(option -> read(new OptionRead(option)));
  }

  public Corrections corrections() {
    return read(a -> a.given.corrections);
  }

  /** A part of the corrections, for a stage that need not run again when another part changes. */
  public <T> T corrections(Function<Corrections, T> part) {
    return read(a -> part.apply(a.given.corrections));
  }

  public Progress progress() {
    return given.progress;
  }

  public Sensors sensors() {
    return get(Stages.SENSORS);
  }

  public Optional<Filtered> ecg() {
    return get(Stages.ECG);
  }

  public Optional<Filtered> scg() {
    return get(Stages.SCG);
  }

  public Activity activity() {
    return get(Stages.ACTIVITY);
  }

  public Beats beats() {
    return get(Stages.BEATS).beats();
  }

  public EcgWaves waves() {
    return get(Stages.WAVES);
  }

  /** Why the beats' ECG cannot give a Q onset at all; empty if it can, or if there is none. */
  public Optional<String> whyNoQ() {
    return sensors()
        .ecg()
        .filter(lead -> beats().fromEcg())
        .flatMap(lead -> Delineation.whyNoQ(lead.signal().rateHz(), settings().ecgBand()));
  }

  /** The average of the beats that the method selects, on which the points are then found. */
  public Optional<AveragedBeat> average() {
    return get(Stages.AVERAGE);
  }

  /** The average of some beats, by rising index. */
  public Optional<AveragedBeat> averageOf(int[] chosen) {
    return scg()
        .flatMap(scg -> average(scg.signal(), ecg().map(Filtered::signal).orElse(null), chosen));
  }

  /** The same without the ECG, which costs the most in a long recording. */
  public Optional<AveragedBeat> scgAverageOf(int[] chosen) {
    return scg().flatMap(scg -> average(scg.signal(), null, chosen));
  }

  /** The average of the beats in a range that are not excluded. */
  public Optional<AveragedBeat> averageBetween(double fromS, double toS) {
    return averageOf(beats().includedBetween(fromS, toS));
  }

  /** The averaged SCG of each group of a series that has enough analysable beats, by its name. */
  public Map<String, AveragedBeat> averagesBy(Series series) {
    return get(new Stages.GroupAverages(series));
  }

  /** The points of the averaged beat and of every beat, with the corrections. */
  public ValvePoints points() {
    return get(Stages.POINTS).points();
  }

  /** Whether the user has added or moved a beat. */
  public boolean isPlacedByHand(int beat) {
    return get(Stages.BEATS).placed().get(beat);
  }

  /** Whether the user has set or deleted a point in that one beat. */
  public boolean isPlacedByHand(Point point, int beat) {
    BitSet beats = get(Stages.POINTS).byHand().get(point);
    return beats != null && beats.get(beat);
  }

  public Measures measures() {
    return get(Stages.MEASURES);
  }

  /** A numeric series or an index in every beat; NaN where it was not measured. Not a copy. */
  public double[] values(Variable series) {
    return get(BeatSeries.of(series).values());
  }

  public Variability variability() {
    return get(RhythmStages.VARIABILITY);
  }

  public KineticEnergy energy() {
    return get(Stages.ENERGY);
  }

  public Clock clock() {
    return get(Stages.CLOCK);
  }

  public Rhythms rhythms() {
    return get(Stages.RHYTHMS);
  }

  public Stillness stillness() {
    return get(Stages.STILLNESS);
  }

  /**
   * Runs the long stages now, in two chains side by side: where one has only work for a single
   * core, the other takes the rest.
   */
  public void computeAll() {
    List<List<Stage<?>>> chains =
        List.of(
            List.of(Stages.MEASURES, Stages.ENERGY),
            List.of(RhythmStages.VARIABILITY, RhythmStages.WINDOWS, RhythmStages.PLAIN_PHASES));
    Parallel.mapOnOwnThreads(chains.size(), i -> chains.get(i).stream().map(this::get).toList());
  }

  /** Runs the whole analysis, and tells what a user should know about it. */
  public Messages messages() {
    return get(Stages.MESSAGES);
  }

  /** With a message about how it was opened. No result is kept, so do it first. */
  public Analysis told(Message message) {
    return from(new Given(name(), source().with(message), given.setup, corrections(), progress()));
  }

  Source source() {
    return given.source;
  }

  /** The same analysis, which tells of each read and what it gave. */
  Analysis watchedBy(BiConsumer<Function<Analysis, ?>, Object> newWatcher) {
    return new Analysis(unwatched, newWatcher);
  }

  private <T> T read(Function<Analysis, T> read) {
    T found = read.apply(unwatched);
    watcher.accept(read, found);
    return found;
  }

  private Analysis from(Given changed) {
    if (changed.equals(given)) return this;
    return new Analysis(
        changed, changed.source.equals(source()) ? pipeline.related() : new Pipeline());
  }

  private Optional<AveragedBeat> average(Signal signal, @Nullable Signal ecg, int[] chosen) {
    return EnsembleAverage.of(signal, ecg, beats(), chosen, settings().get(Options.AVERAGE));
  }

  /** While what is named is unchanged, a study's choice stays, and no example is analysed again. */
  private Waves wavesWith(Settings changed) {
    Waves now = Waves.named(source(), changed, progress());
    return now.named.equals(given.setup.waves.named) ? given.setup.waves : now;
  }

  /** A file that has gone counts as unchanged; a stage that has yet to read it will say so. */
  private static Map<Path, String> sums(Settings settings, Map<Path, String> earlier) {
    var sums = new HashMap<>(earlier);
    sums.keySet().retainAll(settings.files());
    for (Path file : settings.files()) {
      if (Files.isRegularFile(file)) sums.put(file, Checksum.of(List.of(file)));
    }
    return sums;
  }
}

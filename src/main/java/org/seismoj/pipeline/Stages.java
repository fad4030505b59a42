package org.seismoj.pipeline;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seismoj.activity.Activity;
import org.seismoj.activity.Stillness;
import org.seismoj.base.Message;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Grouping;
import org.seismoj.beat.finder.BeatFinder;
import org.seismoj.ecg.Delineation;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.ecg.RPeaks;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.Edit;
import org.seismoj.edit.EditedBeats;
import org.seismoj.edit.EditedPoints;
import org.seismoj.edit.EditedWaves;
import org.seismoj.io.BeatTimes;
import org.seismoj.measure.Circadian;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.measure.Measures;
import org.seismoj.measure.Rhythms;
import org.seismoj.measure.Variable;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.SignalChecks;
import org.seismoj.point.ValvePoints;
import org.seismoj.point.model.Reading;
import org.seismoj.point.tracked.TrackedRule;
import org.seismoj.sensor.Lead;
import org.seismoj.sensor.Sensors;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;

/** The stages from a recording to its measures. {@link Stage} tells when one runs again. */
final class Stages {
  static final Stage<AnalysedRange> RANGE = a -> AnalysedRange.of(a.recording(), a.settings());
  static final Stage<Sensors> SENSORS =
      a -> Sensors.of(a.get(RANGE).cut(a.recording()), a.settings()).after(a.source().messages());
  static final Stage<Optional<Filtered>> ECG =
      a -> a.sensors().ecg().map(raw -> filterEcg(raw.signal(), a.settings()));
  static final Stage<Optional<Filtered>> SCG =
      a ->
          a.sensors().scg().map(raw -> a.settings().method().filterScg(raw.signal(), a.settings()));
  static final Stage<Clock> CLOCK = a -> Clock.of(a.recording(), a.settings());
  static final Stage<Activity> ACTIVITY =
      a ->
          Activity.of(
              a.sensors().motion(),
              a.range().toS(),
              a.settings().get(Options.STILL_MG),
              a.progress());
  static final Stage<Stillness> STILLNESS =
      a -> Stillness.of(a.activity(), a.clock().start(), a.clock().dayNight());

  /** The unfiltered ECG, if the beats are its R peaks. */
  static final Stage<Optional<Signal>> LEADING_ECG =
      a ->
          a.sensors()
              .ecg()
              .filter(
                  lead -> a.settings().method().usesEcg() || a.sensors().motion().axes().isEmpty())
              .map(Lead::signal);

  private static final Stage<BeatFinder.Found> FOUND = Stages::findBeats;
  static final Stage<EditedBeats> BEATS = Stages::editBeats;

  /** The beats' times, equal as long as no beat is added, moved or deleted. */
  static final Stage<DoubleBuffer> TIMES_S = a -> DoubleBuffer.wrap(a.beats().timesS());

  private static final Stage<EcgWaves> FOUND_WAVES = Stages::findWaves;
  static final Stage<EcgWaves> WAVES = Stages::editWaves;
  private static final Stage<Optional<PointRule.Input>> INPUT = Stages::ruleInput;
  static final Stage<PointRule.Selection> SELECTION = Stages::select;
  static final Stage<Optional<AveragedBeat>> AVERAGE =
      a -> a.get(INPUT).flatMap(input -> input.averageOf(a.get(SELECTION).beats()));
  static final Stage<Optional<Reading>> READING =
      a -> a.average().map(beat -> a.get(INPUT).orElseThrow().read(beat, a.get(SELECTION).beats()));

  static final Stage<WaveSource.Followed> FOLLOWED = Stages::findExample;
  private static final Stage<ValvePoints> AUTOMATIC = Stages::findPoints;
  static final Stage<SignalChecks.Findings> CHECKS =
      a ->
          a.get(INPUT)
              .map(input -> SignalChecks.of(input, a.get(READING).orElse(null), a.get(AUTOMATIC)))
              .orElse(new SignalChecks.Findings(List.of(), false));
  static final Stage<EditedPoints> POINTS =
      a -> EditedPoints.of(a.get(AUTOMATIC), a.beats(), a.corrections().within(a.range()));
  static final Stage<Measures> MEASURES = Stages::measure;
  static final Stage<KineticEnergy> ENERGY = Stages::measureEnergy;
  static final Stage<Rhythms> RHYTHMS = Stages::findRhythms;
  static final Stage<Messages> MESSAGES = Messages::gather;

  private Stages() {}

  /** The averaged SCG of the analysable beats in each group of a series. */
  record GroupAverages(Series series) implements Stage<Map<String, AveragedBeat>> {
    private static final int LEAST_BEATS = 10;

    /** More beats, spread over a group, no longer change its average. */
    private static final int MOST_BEATS = 300;

    @Override
    public Map<String, AveragedBeat> compute(Analysis a) {
      Grouping groups = series.groups(a);
      int[] analysable = a.measures().analysableBeats();
      var averages = new LinkedHashMap<String, AveragedBeat>();
      for (String name : groups.names()) {
        int[] all = groups.members(name, analysable);
        int count = all.length < LEAST_BEATS ? 0 : Math.min(all.length, MOST_BEATS);
        IntStream spread =
            IntStream.range(0, count).map(k -> all[(int) ((long) k * all.length / count)]);
        a.scgAverageOf(spread.toArray()).ifPresent(beat -> averages.put(name, beat));
      }
      return Collections.unmodifiableMap(averages);
    }
  }

  private static Filtered filterEcg(Signal raw, Settings settings) {
    return Filtered.bandPassed("ECG", raw, settings.ecgBand(), settings.get(Options.ORDER));
  }

  private static BeatFinder.Found findBeats(Analysis a) {
    Optional<Path> imported = a.settings().find(Options.R_TIMES);
    if (imported.isPresent()) return importBeats(a, imported.get());
    return a.get(LEADING_ECG)
        .map(ecg -> new BeatFinder.Found(RPeaks.detect(ecg, a.progress()), ecg.gaps(), List.of()))
        .orElseGet(
            () -> a.settings().method().beatFinder().find(a.sensors().motion(), a.progress()));
  }

  /** Imported times are on the clock of the stored ECG, and so are as late as it is. */
  private static BeatFinder.Found importBeats(Analysis a, Path file) {
    double rateHz = a.sensors().ecg().map(lead -> lead.signal().rateHz()).orElse(Double.NaN);
    double delayS = a.settings().find(Options.ECG_DELAY_MS).orElse(0.0) / 1000;
    double[] all = BeatTimes.read(file, rateHz);
    double endS = a.recording().durationS();
    double[] inside =
        Arrays.stream(all).map(t -> t - delayS).filter(t -> t >= 0 && t < endS).toArray();
    int outside = all.length - inside.length;
    String times = outside + " of the " + all.length + " R times in " + file.getFileName();
    Message warning = Message.Kind.R_TIMES_OUTSIDE.warning(times + " lie outside the recording.");
    TimeRanges analysed = TimeRanges.of(List.of(a.range()));
    return new BeatFinder.Found(
        Arrays.stream(inside).filter(analysed::contains).toArray(),
        TimeRanges.NONE,
        outside == 0 ? List.of() : List.of(warning));
  }

  /** Whether the beats will be R peaks, told without finding them. */
  static boolean hasR(Analysis a) {
    return a.get(LEADING_ECG).isPresent() || a.settings().isGiven(Options.R_TIMES);
  }

  private static EditedBeats editBeats(Analysis a) {
    boolean fromEcg = hasR(a);
    TimeRanges excluded = TimeRanges.of(a.corrections(all -> all.exclusions().ranges()));
    TimeRanges.Range range = a.range();
    return EditedBeats.of(
        a.get(FOUND), fromEcg, a.corrections(all -> all.within(range).ofBeats()), excluded);
  }

  private static EcgWaves editWaves(Analysis a) {
    Optional<Double> averageMs = setQOnsetMs(a);
    List<Edit.SetPoint> single = a.corrections(Corrections::qOnsets);
    if (!single.isEmpty() && !a.beats().fromEcg()) single = List.of();
    return EditedWaves.of(a.get(FOUND_WAVES), a.get(TIMES_S).array(), averageMs, single);
  }

  /** A Q onset was set before R, and means nothing before another anchor. */
  private static Optional<Double> setQOnsetMs(Analysis a) {
    return a.corrections(Corrections::qOnsetMs).filter(ms -> a.beats().fromEcg());
  }

  private static EcgWaves findWaves(Analysis a) {
    double[] timesS = a.get(TIMES_S).array();
    Signal ecg = a.get(LEADING_ECG).orElse(null);
    if (ecg == null || timesS.length == 0) return EcgWaves.none(timesS.length);
    return Delineation.ofBeats(
        ecg, a.settings().ecgBand(), a.settings().get(Options.ORDER), timesS, a.progress());
  }

  private static Optional<PointRule.Input> ruleInput(Analysis a) {
    Lead raw = a.sensors().scg().orElse(null);
    if (raw == null || a.beats().included().length == 0) return Optional.empty();
    return Optional.of(
        new PointRule.Input(
            a.scg().orElseThrow().signal(),
            raw.signal(),
            a.sensors().motion().axes().values().stream()
                .filter(axis -> !axis.equals(raw.signal()))
                .toList(),
            raw.calibrated(),
            a.ecg().map(Filtered::signal).orElse(null),
            a.beats(),
            a.waves(),
            a.activity(),
            a.settings().get(Options.AVERAGE)));
  }

  private static PointRule.Selection select(Analysis a) {
    int count = a.beats().count();
    String why = a.scg().isEmpty() ? "no SCG" : count == 0 ? "no beats" : "all beats are excluded";
    return a.get(INPUT)
        .map(input -> a.settings().method().pointRule(a.settings()).select(input, a.progress()))
        .orElseGet(() -> PointRule.Selection.none(count, why));
  }

  private static WaveSource.Followed findExample(Analysis a) {
    if (a.waveSource().equals(WaveSource.NONE)) return WaveSource.Followed.NOTHING;
    return a.settings().method().pointRule(a.settings()) instanceof TrackedRule
        ? a.waveSource().followed()
        : WaveSource.Followed.nothing("a published method chooses its own waves");
  }

  /** The published rules cannot follow a chosen wave, so set points come from the tracked rule. */
  private static ValvePoints findPoints(Analysis a) {
    Map<Point, Double> pinsMs = a.corrections(Stages::pinsMs);
    var guidance = new Guidance(pinsMs, a.get(FOLLOWED).example().orElse(null));
    ValvePoints found =
        a.get(SELECTION).locator().locate(a.get(READING).orElse(null), guidance, a.progress());
    boolean follows = a.settings().method().pointRule(a.settings()) instanceof TrackedRule;
    return a.get(INPUT)
        .filter(input -> !follows && !pinsMs.isEmpty())
        .map(input -> TrackedRule.DEFAULT.locate(input, guidance, a.progress()))
        .map(followed -> found.taking(pinsMs.keySet(), followed))
        .orElse(found);
  }

  private static Map<Point, Double> pinsMs(Corrections corrections) {
    Map<Point, Double> pins = corrections.fiducialsMs();
    pins.values().removeIf(ms -> ms.isNaN());
    return pins;
  }

  private static Measures measure(Analysis a) {
    Signal scg = a.scg().map(Filtered::signal).orElse(null);
    boolean inMg = a.sensors().scg().filter(Lead::calibrated).isPresent();
    // A user who gives the delay, even as 0, has the last word on it.
    boolean inStep = a.settings().isGiven(Options.ECG_DELAY_MS) || !a.get(CHECKS).ecgDelayed();
    return new Measures(
        a.beats(), a.waves(), a.points(), setQOnsetMs(a), scg, inMg, inStep, a.progress());
  }

  /** Of the beats that have an AO, and so are free of movement; if none has, of all. */
  private static KineticEnergy measureEnergy(Analysis a) {
    int[] analysable = a.measures().analysableBeats();
    int[] chosen = analysable.length > 0 ? analysable : a.beats().included();
    return new KineticEnergy(
        a.sensors().motion(), a.beats(), chosen, a.settings().body(), a.progress());
  }

  private static Rhythms findRhythms(Analysis a) {
    Clock clock = a.clock();
    return new Rhythms(
        new Circadian(a.beats().timesS(), a.durationS(), clock.start(), clock.dayNight()),
        a.measures(),
        BeatSeries.trended().stream().collect(Collectors.toMap(Variable::key, a::values)));
  }
}

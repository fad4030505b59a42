package org.seismoj.pipeline;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.activity.Activity;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.beat.finder.BeatFinder;
import org.seismoj.ecg.Delineation;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.ecg.RPeaks;
import org.seismoj.edit.Corrections;
import org.seismoj.edit.EditedBeats;
import org.seismoj.edit.EditedPoints;
import org.seismoj.io.BeatTimes;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.measure.Measures;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.SignalChecks;
import org.seismoj.point.ValvePoints;
import org.seismoj.recording.Recording;
import org.seismoj.sensor.Lead;
import org.seismoj.sensor.Sensors;
import org.seismoj.settings.Option.Group;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Filtered;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;

/**
 * The stages from a recording to its measures, each with what it depends on. A stage whose inputs
 * have not changed is taken over from the pipeline before, so that moving a point in a day's
 * recording does not look for its R peaks again.
 */
final class Pipeline {
  final Stage<String> checksum;
  final Stage<Sensors> sensors;
  final Stage<Optional<Filtered>> ecg;
  final Stage<Optional<Filtered>> scg;
  final Stage<Activity> activity;
  private final Stage<BeatFinder.Found> found;
  final Stage<EditedBeats> beats;
  final Stage<EcgWaves> waves;
  private final Stage<ValvePoints> automatic;
  final Stage<EditedPoints> points;
  final Stage<SignalChecks.Findings> findings;
  final Stage<Measures> measures;
  final Stage<KineticEnergy> energy;
  final Stage<Clock> clock;

  private final Recording recording;
  private final Settings settings;
  private final Corrections corrections;
  private final Progress progress;

  /** {@code before}, if there is one, is a pipeline of the same recording. */
  Pipeline(
      Recording recording,
      Settings settings,
      Corrections corrections,
      Progress progress,
      Optional<Pipeline> before) {
    this.recording = recording;
    this.settings = settings;
    this.corrections = corrections;
    this.progress = progress;

    Map<String, String> filter = settings.given(Group.METHOD, Group.FILTER);
    checksum = Stage.of(before.map(p -> p.checksum), () -> Checksum.of(recording.files()));
    sensors =
        Stage.of(
            before.map(p -> p.sensors),
            () -> Sensors.of(recording, settings),
            settings.given(Group.CHANNELS));
    ecg = Stage.of(before.map(p -> p.ecg), this::filterEcg, sensors, filter);
    scg = Stage.of(before.map(p -> p.scg), this::filterScg, sensors, filter);
    activity =
        Stage.of(
            before.map(p -> p.activity),
            this::findActivity,
            sensors,
            settings.get(Options.STILL_MG));
    found =
        Stage.of(
            before.map(p -> p.found),
            this::findBeats,
            sensors,
            settings.given(Group.METHOD, Group.BEATS));
    beats =
        Stage.of(
            before.map(p -> p.beats),
            this::editBeats,
            found,
            corrections.ofBeats(),
            corrections.exclusions().ranges());
    waves = Stage.of(before.map(p -> p.waves), this::findWaves, found, corrections.ofBeats(), ecg);
    automatic =
        Stage.of(
            before.map(p -> p.automatic),
            this::findPoints,
            scg,
            beats,
            waves,
            activity,
            settings.given(Group.AVERAGE, Group.POINTS),
            pinsMs());
    findings = Stage.of(before.map(p -> p.findings), this::checkSignals, automatic);
    points = Stage.of(before.map(p -> p.points), this::editPoints, automatic, corrections);
    measures = Stage.of(before.map(p -> p.measures), this::measure, points);
    energy =
        Stage.of(
            before.map(p -> p.energy), this::measureEnergy, measures, settings.given(Group.ENERGY));
    clock =
        Stage.of(
            before.map(p -> p.clock),
            () -> Clock.of(recording, settings),
            settings.given(Group.DAY));
  }

  private Optional<Filtered> filterEcg() {
    return sensors
        .get()
        .ecg()
        .map(
            raw ->
                Filtered.bandPassed(
                    "ECG", raw.signal(), settings.ecgBand(), settings.get(Options.ORDER)));
  }

  private Optional<Filtered> filterScg() {
    return sensors.get().scg().map(raw -> settings.method().filterScg(raw.signal(), settings));
  }

  private Activity findActivity() {
    return Activity.of(
        sensors.get().motion(), recording.durationS(), settings.get(Options.STILL_MG), progress);
  }

  /** The unfiltered ECG, if the beats are its R peaks. */
  private Optional<Signal> leadingEcg() {
    boolean needed = settings.method().usesEcg() || sensors.get().motion().axes().isEmpty();
    return sensors.get().ecg().filter(source -> needed).map(Lead::signal);
  }

  private BeatFinder.Found findBeats() {
    Optional<Path> imported = settings.find(Options.R_TIMES);
    if (imported.isPresent()) return importBeats(imported.get());
    Optional<Signal> lead = leadingEcg();
    if (lead.isEmpty()) {
      return settings.method().beatFinder().find(sensors.get().motion(), progress);
    }
    return new BeatFinder.Found(RPeaks.detect(lead.get(), progress), lead.get().gaps(), List.of());
  }

  /** Imported times are on the clock of the stored ECG, and so are as late as it is. */
  private BeatFinder.Found importBeats(Path file) {
    double rateHz = sensors.get().ecg().map(source -> source.signal().rateHz()).orElse(Double.NaN);
    double delayS = settings.find(Options.ECG_DELAY_MS).orElse(0.0) / 1000;
    double[] all = BeatTimes.read(file, rateHz);
    double durationS = recording.durationS();
    double[] inside =
        Arrays.stream(all)
            .map(timeS -> timeS - delayS)
            .filter(timeS -> timeS >= 0 && timeS < durationS)
            .toArray();
    int outside = all.length - inside.length;
    return new BeatFinder.Found(
        inside,
        TimeRanges.NONE,
        outside == 0
            ? List.of()
            : List.of(
                Message.Kind.R_TIMES_OUTSIDE.warning(
                    outside
                        + " of the "
                        + all.length
                        + " R times in "
                        + file.getFileName()
                        + " lie outside the recording.")));
  }

  private EditedBeats editBeats() {
    return EditedBeats.of(
        found.get(),
        leadingEcg().isPresent() || settings.find(Options.R_TIMES).isPresent(),
        corrections);
  }

  private EcgWaves findWaves() {
    double[] timesS = beats.get().beats().timesS();
    return leadingEcg()
        .filter(lead -> timesS.length > 0)
        .map(
            lead ->
                Delineation.ofBeats(
                    lead, settings.ecgBand(), settings.get(Options.ORDER), timesS, progress))
        .orElseGet(() -> EcgWaves.none(timesS.length));
  }

  private ValvePoints findPoints() {
    Beats all = beats.get().beats();
    String why =
        scg.get().isEmpty() ? "no SCG" : all.count() == 0 ? "no beats" : "all beats are excluded";
    return ruleInput()
        .map(input -> new PinnedRule(settings.method().pointRule(settings)).locate(input, progress))
        .orElseGet(() -> ValvePoints.none(all.count(), why));
  }

  private SignalChecks.Findings checkSignals() {
    return ruleInput()
        .map(input -> SignalChecks.of(input, automatic.get()))
        .orElse(new SignalChecks.Findings(List.of(), false));
  }

  private EditedPoints editPoints() {
    return EditedPoints.of(automatic.get(), beats.get().beats(), corrections);
  }

  private Measures measure() {
    return new Measures(
        beats.get().beats(),
        waves.get(),
        points.get().points(),
        scg.get().map(Filtered::signal).orElse(null),
        sensors.get().scg().map(Lead::calibrated).orElse(false),
        ecgInStep(),
        progress);
  }

  /** Of the beats that have an AO, and so are free of movement; if none has, of all. */
  private KineticEnergy measureEnergy() {
    Beats all = beats.get().beats();
    int[] analysable = measures.get().analysableBeats();
    return KineticEnergy.of(
        sensors.get().motion(),
        all,
        analysable.length > 0 ? analysable : all.included(),
        settings.body(),
        progress);
  }

  /** A user who gives the delay, even as 0, has the last word on it. */
  boolean ecgInStep() {
    return settings.find(Options.ECG_DELAY_MS).isPresent() || !findings.get().ecgDelayed();
  }

  private Optional<PointRule.Input> ruleInput() {
    Beats all = beats.get().beats();
    return sensors
        .get()
        .scg()
        .filter(raw -> all.included().length > 0)
        .map(
            raw ->
                new PointRule.Input(
                    scg.get().orElseThrow().signal(),
                    raw.signal(),
                    raw.calibrated(),
                    ecg.get().map(Filtered::signal).orElse(null),
                    all,
                    waves.get(),
                    activity.get(),
                    settings.get(Options.AVERAGE),
                    pinsMs()));
  }

  private Map<Point, Double> pinsMs() {
    Map<Point, Double> pins = corrections.fiducialsMs();
    pins.values().removeIf(ms -> ms.isNaN());
    return pins;
  }
}

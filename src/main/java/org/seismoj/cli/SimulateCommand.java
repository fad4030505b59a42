package org.seismoj.cli;

import static org.seismoj.settings.ValueType.choice;
import static org.seismoj.settings.ValueType.flag;
import static org.seismoj.settings.ValueType.number;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.seismoj.settings.Option;
import org.seismoj.settings.ValueType;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;
import org.seismoj.simulation.SimulationFiles;
import org.seismoj.simulation.Site;

/** {@code seismoj simulate}: writes a recording with known truth. */
final class SimulateCommand {
  /** A flag, and how it changes the scenario. They apply in this order. */
  private record Setting<T>(Option<T> flag, BiFunction<Scenario, T, Scenario> change) {
    Scenario apply(Scenario scenario, Arguments arguments) {
      return arguments.find(flag).map(value -> change.apply(scenario, value)).orElse(scenario);
    }
  }

  private static final Option<String> SCENE =
      Subcommand.flag(
          "scene",
          ValueType.words("rest", "sample", "wearable"),
          "Supine and still at 500 Hz (the default); the sample; or daily life at 1024 and 64 Hz.");
  private static final Option<Double> DURATION =
      Subcommand.flag("duration_s", number(1, 8e6), "Default: 60, or a day for wearable.");
  private static final Option<Integer> SEED =
      Subcommand.flag(
          "seed",
          ValueType.whole(0, Integer.MAX_VALUE),
          "Equal seeds give equal files. Default: 1.");
  private static final Option<Path> TRUTH =
      Subcommand.flag("truth", ValueType.file(), "Writes every beat's true times there, as CSV.");

  private static final List<Setting<?>> SETTINGS =
      List.of(
          setting("hr_bpm", "Mean heart rate.", number(30, 240), Scenario::withHeartRate),
          setting(
              "rate_hz",
              "Sampling rate of all channels.",
              number(25, 20_000),
              (s, hz) -> s.withRates(hz, hz)),
          setting("breaths_per_min", "0 holds the breath.", number(0, 60), Scenario::withBreathing),
          setting(
              "noise_mg",
              "The accelerometer's noise.",
              number(0, 1000),
              (s, mg) -> s.withNoise(Scenario.ECG_NOISE_MV, mg)),
          setting(
              "move_at_s",
              "A movement of 5 s starts then.",
              number(0, 1e7),
              (s, atS) -> s.withMovement(atS, atS + 5)),
          setting(
              "ectopic_share",
              "Share of premature beats.",
              number(0, 0.5),
              Scenario::withEctopicBeats),
          setting(
              "fibrillation",
              "An irregular rhythm.",
              flag(),
              (s, on) -> on ? s.withFibrillation() : s),
          setting("site", "Where the sensor lies.", choice(Site.class), Scenario::withSite),
          setting("ecg", "false leaves the ECG out.", flag(), (s, on) -> on ? s : s.withoutEcg()),
          setting(
              "gyroscope",
              "false leaves the gyroscope out.",
              flag(),
              (s, on) -> on ? s : s.withoutGyroscope()));

  static final Subcommand DECLARATION =
      Subcommand.of("simulate FILE", SimulateCommand::run, SCENE, DURATION, SEED, TRUTH)
          .with(SETTINGS.stream().<Option<?>>map(Setting::flag).toList())
          .does(
              "Writes a simulated recording: a .csv or .csv.gz table, a WFDB .hea, or for a name with no ending a Unisens folder.");

  private SimulateCommand() {}

  private static int run(Arguments arguments, Terminal terminal) {
    Scenario scenario = scene(arguments);
    for (Setting<?> setting : SETTINGS) scenario = setting.apply(scenario, arguments);
    Simulation simulation = scenario.simulate();
    Path file = arguments.path(0);
    String name = String.valueOf(file.getFileName());
    if (name.endsWith(".hea")) {
      SimulationFiles.writeWfdb(simulation.recording(), file);
    } else if (name.endsWith(".csv") || name.endsWith(".csv.gz")) {
      SimulationFiles.writeCsv(simulation.recording(), file);
    } else if (!name.contains(".")) {
      SimulationFiles.writeUnisens(simulation.recording(), file);
    } else {
      throw new UsageException(name + ": needs the ending .csv, .csv.gz or .hea, or none");
    }
    arguments.find(TRUTH).ifPresent(truth -> SimulationFiles.writeTruth(simulation.truth(), truth));
    terminal.message("Wrote " + file + ", with " + simulation.truth().count() + " beats.");
    return Main.OK;
  }

  private static Scenario scene(Arguments arguments) {
    String scene = arguments.find(SCENE).orElse("rest");
    Optional<Double> durationS = arguments.find(DURATION);
    Optional<Integer> seed = arguments.find(SEED);
    if (scene.equals("wearable")) {
      return Scenario.wearable(durationS.orElse(86_400.0), seed.orElse(1));
    }
    if (scene.equals("sample") && durationS.isPresent()) {
      throw new UsageException("the sample has a fixed " + DURATION.flag());
    }
    Scenario scenario =
        scene.equals("sample") ? Scenario.sample() : Scenario.of(durationS.orElse(60.0));
    return seed.map(value -> scenario.withSeed(value)).orElse(scenario);
  }

  private static <T> Setting<T> setting(
      String key, String help, ValueType<T> type, BiFunction<Scenario, T, Scenario> change) {
    return new Setting<>(Subcommand.flag(key, type, help), change);
  }
}

package org.seismoj.bench;

import java.util.HashMap;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.seismoj.activity.Activity;
import org.seismoj.activity.DayNight;
import org.seismoj.activity.NightHours;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.measure.Circadian;
import org.seismoj.measure.DailyProfile;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;
import org.seismoj.signal.WaveletBaseline;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

/** Segments, baseline and daily profiles of a day with motion at 64 Hz. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class DayAndNightBenchmark {
  private static final double DAY_S = 86_400;

  private final Scenario scenario = Scenario.wearable(DAY_S, 1).withoutGyroscope();
  private final Simulation day = scenario.simulate();
  private final Beats beats = day.truth().beats();
  private final Motion motion = inMemory(day.motion());

  @Benchmark
  public Activity segments() {
    return Activity.of(motion, DAY_S, Activity.STILL_UNDER_MG, Progress.NONE);
  }

  @Benchmark
  public TimeRanges waveletBaseline() {
    return WaveletBaseline.removedFrom(motion.axis(Role.ACC_Z).orElseThrow()).gaps();
  }

  @Benchmark
  public List<DailyProfile> fourteenProfiles() {
    var circadian =
        new Circadian(
            beats.timesS(),
            DAY_S,
            scenario.start(),
            DayNight.of(NightHours.USUAL, scenario.start(), DAY_S));
    return Stream.generate(() -> circadian.profile(beats.intervalsMs())).limit(14).toList();
  }

  private static Motion inMemory(Motion simulated) {
    var axes = new HashMap<>(simulated.axes());
    axes.replaceAll(
        (role, signal) -> new Trace(signal.read(0, (int) signal.length()), signal.rateHz(), 0));
    return new Motion(axes, true, true);
  }
}

package org.seismoj.bench;

import java.util.HashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.beat.finder.AdaptiveFinder;
import org.seismoj.beat.finder.BeatFinder;
import org.seismoj.beat.finder.SolbiatiFinder;
import org.seismoj.measure.Body;
import org.seismoj.measure.KineticEnergy;
import org.seismoj.recording.Motion;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

/** Beats and kinetic energy of a day with six axes at 64 Hz. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class WithoutEcgBenchmark {
  private final Simulation day = Scenario.wearable(86_400, 1).simulate();
  private final Beats beats = day.truth().beats();
  private final Motion motion;

  /** The simulator computes samples as they are read, which is not what is measured here. */
  public WithoutEcgBenchmark() {
    var axes = new HashMap<>(day.motion().axes());
    axes.replaceAll((role, signal) -> signal.window(0, signal.endS()));
    motion = new Motion(axes, true, true);
  }

  @Benchmark
  public BeatFinder.Found adaptiveFinder() {
    return new AdaptiveFinder().find(motion, Progress.NONE);
  }

  @Benchmark
  public BeatFinder.Found solbiatiFinder() {
    return new SolbiatiFinder().find(motion, Progress.NONE);
  }

  @Benchmark
  public KineticEnergy kineticEnergy() {
    return new KineticEnergy(motion, beats, beats.included(), Body.of(1.8, 75), Progress.NONE);
  }
}

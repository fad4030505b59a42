package org.seismoj.bench;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.seismoj.base.Progress;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.Beats;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.point.PointRule;
import org.seismoj.point.RuleInputs;
import org.seismoj.point.ValvePoints;
import org.seismoj.point.tracked.TrackedRule;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

/** The average and the valve points of a day with the SCG at 64 Hz, once it is filtered. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class TrackingBenchmark {
  private final Simulation day = Scenario.wearable(86_400, 1).withoutGyroscope().simulate();
  private final PointRule.Input input =
      RuleInputs.of(RuleInputs.copy(day.scg()), day.ecg(), day.truth().rS());

  @Benchmark
  public ValvePoints tracking() {
    return TrackedRule.DEFAULT.locate(input, Progress.NONE);
  }

  @Benchmark
  public Optional<AveragedBeat> average() {
    Beats beats = input.beats();
    return EnsembleAverage.of(input.scg(), input.ecg(), beats, beats.included(), Averaging.MEDIAN);
  }
}

package org.seismoj.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.seismoj.base.Progress;
import org.seismoj.ecg.Delineation;
import org.seismoj.ecg.EcgWaves;
import org.seismoj.ecg.RPeaks;
import org.seismoj.point.RuleInputs;
import org.seismoj.signal.Band;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

/** R peaks and waves of an hour of a wearable's ECG at 1024 Hz, held in memory. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class EcgBenchmark {
  private final Simulation hour = Scenario.wearable(3600, 1).simulate();
  private final Trace ecg = RuleInputs.copy(hour.ecg());

  @Benchmark
  public double[] rPeaks() {
    return RPeaks.detect(ecg, Progress.NONE);
  }

  @Benchmark
  public EcgWaves waves() {
    return Delineation.ofBeats(ecg, new Band(0.5, 40), 4, hour.truth().rS(), Progress.NONE);
  }
}

package org.seismoj.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.Focus;
import org.seismoj.report.html.Report;
import org.seismoj.settings.Settings;
import org.seismoj.simulation.Scenario;

/** The figures and the report of a 30-s recording with an ECG and six axes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
public class FigureBenchmark {
  private final Analysis analysis =
      Analysis.of(Scenario.of(30).simulate().recording(), null, Settings.DEFAULT, Progress.NONE);
  private final Figure average = FigureKind.AVERAGE.of(analysis, Focus.DEFAULT);

  @Benchmark
  public int png() throws IOException {
    var bytes = new ByteArrayOutputStream();
    average.writePng(bytes);
    return bytes.size();
  }

  @Benchmark
  public String svg() {
    return average.svg();
  }

  @Benchmark
  public String report() {
    return Report.of(analysis);
  }
}

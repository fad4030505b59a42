package org.seismoj.bench;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.seismoj.base.Progress;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.pipeline.Analysis;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.SimulationFiles;

/**
 * One redraw of the recording's window, with all marks, for a wearable's day on disk (ECG at 1024
 * Hz). Each is at a new random place, so that the filters' caches rarely help. At 128 s, the most
 * samples are filtered; beyond, the pyramid serves the ECG, and from 2100 s the SCG too.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
public class RedrawBenchmark {
  @Param("86400")
  public double durationS;

  @Param({"1.2", "15", "40", "128", "2000", "86400"})
  public double spanS;

  private final Random random = new Random(1);
  private Path folder;
  private Session session;

  @Setup
  public void open() throws IOException {
    folder = Files.createTempDirectory("day");
    SimulationFiles.writeUnisens(
        Scenario.wearable(durationS, 1).withoutGyroscope().simulate().recording(), folder);
    session = new Session(Analysis.open(folder, Map.of(), Progress.NONE));
    Views.recording(session, Step.POINTS).getProcessor();
  }

  @Benchmark
  public ImageProcessor redraw() {
    double fromS = random.nextDouble() * (durationS - spanS);
    return Views.goTo(session, fromS, fromS + spanS).getProcessor();
  }

  @TearDown
  public void delete() throws IOException {
    session.close();
    // Mapped files cannot be deleted on every system while they are in use.
    try (Stream<Path> files = Files.walk(folder)) {
      files.forEach(file -> file.toFile().deleteOnExit());
    }
  }
}

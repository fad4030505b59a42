package org.seismoj.bench;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.seismoj.fiji.session.MacroCall;
import org.seismoj.fiji.view.Fixtures;
import org.seismoj.fiji.view.review.ReviewView;
import org.seismoj.simulation.Scenario;
import org.seismoj.study.Study;

/**
 * From a verdict to the drawing of the next recording, of a minute's ECG and three axes: saving
 * included. The user has either looked long enough for the review to work ahead, or not at all.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5)
@Measurement(iterations = 30)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
public class ReviewBenchmark {
  /**
   * The processor time of the thread that the user waits for, which other load does not lengthen.
   */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Processor {
    public double cpuMs;
  }

  @Param({"true", "false"})
  public boolean looked;

  private Path folder;
  private ReviewView view;

  @Setup
  public void open() throws IOException {
    folder = Files.createTempDirectory("review");
    Path out = folder.resolve("out");
    Study study = Study.of(Fixtures.study(folder, 18, Scenario.of(60)), Map.of(), out);
    view = new ReviewView("study", study, out, MacroCall.of("SCG Review Study..."));
    view.goTo(Optional.empty());
  }

  @Setup(Level.Iteration)
  public void look() {
    if (looked) view.prepareAhead().join();
  }

  @Benchmark
  public ImageProcessor acceptAndDrawTheNext(Processor used) {
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    view.accept();
    ImageProcessor drawn = view.image().getProcessor();
    used.cpuMs = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e6;
    return drawn;
  }

  @TearDown
  public void delete() throws IOException {
    view.prepareAhead().join();
    try (Stream<Path> files = Files.walk(folder)) {
      files.forEach(file -> file.toFile().deleteOnExit());
    }
  }
}

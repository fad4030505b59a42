package org.seismoj.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Recording;

/**
 * Reads a CSV of time, ECG and SCG at 500 Hz, with even stamps or with a gap that forces a new
 * grid.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
public class TableBenchmark {
  @Param({"30", "1800"})
  public int seconds;

  @Param({"0", "1.001"})
  public double gapS;

  private Path file = Path.of("");

  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("benchmark", ".csv");
    var random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time (s),ECG (mV),SCG (g)\n");
      for (int i = 0; i < 500 * seconds; i++) {
        double timeS = i / 500.0 + (i < 1000 ? 0 : gapS);
        out.write(
            String.format(
                Locale.ROOT,
                "%.3f,%.5f,%.6f\n",
                timeS,
                random.nextGaussian(),
                random.nextGaussian() / 100));
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Recording read() {
    return RecordingFiles.read(file, ReadOptions.NONE, Progress.NONE);
  }
}

package org.seismoj.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Coding;
import org.seismoj.io.binary.Frames;
import org.seismoj.signal.Signal;

/** The time to decode and calibrate one sample, read in blocks. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class StoredSignalBenchmark {
  private static final int SAMPLES = 1 << 22;

  @Param({"INT16", "PACKED_212", "INT24"})
  public Coding coding;

  @Param({"1", "3"})
  public int channels;

  private final double[] block = new double[1 << 13];
  private Signal signal;

  /** Fills the channels with noise. */
  @Setup
  public void store() {
    byte[] bytes = new byte[SAMPLES / 8 * coding.bits() * channels];
    new Random(1).nextBytes(bytes);
    signal =
        new Frames(Bytes.of(bytes), 0, coding, channels)
            .channel(0, 1, 1024, new Calibration(2048, 0.003));
  }

  /** Reads a whole channel. */
  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public double[] copy() {
    for (int from = 0; from < SAMPLES; from += block.length) {
      signal.copy(from, block, 0, block.length);
    }
    return block;
  }
}

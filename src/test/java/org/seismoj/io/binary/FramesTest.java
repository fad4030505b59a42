package org.seismoj.io.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.io.BinaryFiles;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Trace;

class FramesTest {
  @Property(seed = "1")
  void anyBlockHasTheSamplesAtItsPlaces(
      @ForAll @IntRange(min = 1, max = 40) int perFrame,
      @ForAll @IntRange(max = 300) int others,
      @ForAll long seed) {
    var random = new Random(seed);
    int width = perFrame + others;
    int first = random.nextInt(others + 1);
    int[] stored = random.ints(width * (100_000L / width), -5, 5).toArray();
    var frames =
        new Frames(
            Bytes.of(BinaryFiles.joined(new byte[1], BinaryFiles.words(stored))),
            1,
            Coding.INT16,
            width);
    Signal signal = frames.channel(first, perFrame, 100, new Calibration(1, 2, -5));
    int from = random.nextInt((int) signal.length());
    int count = random.nextInt((int) signal.length() - from + 1);
    double[] expected =
        IntStream.range(from, from + count)
            .map(i -> stored[i / perFrame * width + first + i % perFrame])
            .mapToDouble(value -> value == -5 ? Double.NaN : 2 * (value - 1))
            .toArray();
    assertThat(signal.read(from, count)).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 300)
  void meansOfStoredNumbersAreThoseOfTheirValues(
      @ForAll @IntRange(min = 1, max = 40) int perFrame,
      @ForAll @IntRange(max = 3) int others,
      @ForAll @IntRange(min = 2, max = 260) int factor,
      @ForAll long seed) {
    var random = new Random(seed);
    // Near the top of their range, so that the running sums overflow.
    int[] stored = random.ints(60_000, 30_000, 32_768).toArray();
    var frames =
        new Frames(Bytes.of(BinaryFiles.words(stored)), 0, Coding.INT16, perFrame + others);
    Signal signal = frames.channel(others, perFrame, 100, new Calibration(7, 0.5));
    var values = new Trace(signal.read(0, (int) signal.length()), 100, 0);
    int first = random.nextInt((int) signal.length() / 2) - 500;
    double[] means = new double[81];
    double[] expected = new double[81];
    signal.readMeans(first, factor, means, 1, 80);
    values.readMeans(first, factor, expected, 1, 80);
    assertThat(means).containsExactly(expected, within(1e-9));
  }

  /** The file is sparse on Linux, so it takes no room. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void samplesAreReadAcrossAndBeyondTwoGigabytes(@TempDir Path folder) throws IOException {
    int[] values = IntStream.range(1, 100).toArray();
    try (var storage = new SampleStorage();
        FileChannel file =
            FileChannel.open(
                folder.resolve("large"),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE)) {
      long[] places = {(1L << 30) - 50, (1L << 31) + 7};
      for (long place : places) {
        file.write(ByteBuffer.wrap(BinaryFiles.words(values)), 1 + 2 * place);
      }
      Signal signal =
          new Frames(Bytes.mapped(storage, file, 0, file.size()), 1, Coding.INT16, 1)
              .channel(0, 1, 1024, Calibration.NONE);
      for (long place : places) {
        assertThat(signal.read(place, values.length))
            .isEqualTo(IntStream.of(values).asDoubleStream().toArray());
      }
    }
  }
}

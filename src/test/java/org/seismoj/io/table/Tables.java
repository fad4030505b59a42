package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;

/** Makes tables of a known signal, and reads them. */
final class Tables {
  static final String HEADER = "time (s),ECG (mV),SCG (g)";
  static final double RATE_HZ = 250;

  private Tables() {}

  static double ecg(double timeS) {
    return 0.1 + Math.sin(2 * Math.PI * 7.3 * timeS);
  }

  static double scg(double timeS) {
    return 1 + 0.02 * Math.sin(2 * Math.PI * 25.1 * timeS);
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Four seconds of rows; the list may be changed. */
  static List<String> rows(DoubleFunction<String> time) {
    var rows = new ArrayList<String>();
    for (int i = 0; i < 4 * RATE_HZ; i++) {
      double timeS = i / RATE_HZ;
      rows.add(time.apply(timeS) + format(",%.5f,%.6f", ecg(timeS), scg(timeS)));
    }
    return rows;
  }

  static List<String> rows() {
    return rows(timeS -> format("%.3f", timeS));
  }

  static String text(String header, List<String> rows) {
    return header + "\n" + String.join("\n", rows) + "\n";
  }

  static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  static Recording read(Path path) {
    return read(path, ReadOptions.NONE);
  }

  static Recording read(Path path, ReadOptions options) {
    return RecordingFiles.read(path, options, Progress.NONE);
  }

  static Signal signal(Recording recording, Role role) {
    return recording.channel(role).orElseThrow().signal();
  }

  static double[] samples(Signal signal) {
    return signal.read(0, (int) signal.length());
  }

  /** The largest difference from a wave, over the samples that are present and not at the ends. */
  static double worstError(Signal signal, DoubleUnaryOperator wave) {
    double[] x = samples(signal);
    return IntStream.range(8, x.length - 8)
        .filter(i -> !Double.isNaN(x[i]))
        .mapToDouble(i -> Math.abs(x[i] - wave.applyAsDouble(signal.timeAt(i))))
        .max()
        .orElseThrow();
  }

  static long missing(Signal signal) {
    return Arrays.stream(samples(signal)).filter(Double::isNaN).count();
  }

  /** Asserts that a recording is the one that {@link #rows} spells. */
  static void assertIsTheKnownSignal(Recording recording) {
    for (Role role : List.of(Role.ECG, Role.ACC_Z)) {
      Signal signal = signal(recording, role);
      assertThat(signal.rateHz()).isEqualTo(RATE_HZ);
      assertThat(signal.length()).isEqualTo(1000);
      assertThat(missing(signal)).isZero();
    }
    assertThat(worstError(signal(recording, Role.ECG), Tables::ecg)).isLessThan(0.005);
    assertThat(worstError(signal(recording, Role.ACC_Z), Tables::scg)).isLessThan(0.0002);
  }
}

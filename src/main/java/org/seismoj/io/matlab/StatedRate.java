package org.seismoj.io.matlab;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.io.table.cell.StampUnit;

/**
 * What a file's variables say about one signal's sampling rate.
 *
 * @param hz NaN if none does, or those that fit best disagree
 */
record StatedRate(double hz, List<String> variables, Companion kind) {
  /** A slower rate is that of something else, or an interval in another unit. */
  private static final double SLOWEST_HZ = 10;

  /** No system has more channels, each with its rate. */
  private static final int MOST_VALUES = 256;

  static StatedRate of(String signal, Workspace workspace) {
    for (Companion kind : List.of(Companion.RATE, Companion.INTERVAL, Companion.LIKELY_RATE)) {
      List<String> variables =
          kind.of(
              signal,
              workspace.matrices().values().stream()
                  .filter(matrix -> matrix.channels() == 1 && matrix.length() <= MOST_VALUES)
                  .filter(matrix -> matrix.length() == 1 || kind == Companion.RATE)
                  .map(Matrix::path));
      double[] rates =
          variables.stream()
              .flatMapToDouble(name -> ratesIn(name, kind, workspace))
              .filter(hz -> hz >= (kind == Companion.RATE ? Double.MIN_NORMAL : SLOWEST_HZ))
              .distinct()
              .toArray();
      if (rates.length > 0) {
        return new StatedRate(rates.length == 1 ? rates[0] : Double.NaN, variables, kind);
      }
    }
    return new StatedRate(Double.NaN, List.of(), Companion.RATE);
  }

  boolean isKnown() {
    return !Double.isNaN(hz);
  }

  /** Says what is doubtful about a rate that is to be used. */
  void explain(Path file, RecordingBuilder builder) {
    String names = variables.stream().limit(5).collect(Collectors.joining(", "));
    if (!isKnown() && !variables.isEmpty()) {
      throw InputException.in(file, "gives several sampling rates, in {}; set rate_hz", names);
    }
    if (kind == Companion.LIKELY_RATE) {
      builder.warn(
          "The variable {} was taken as the sampling rate, {} Hz; rate_hz overrides it.",
          names,
          hz);
    }
  }

  /**
   * An interval is in seconds, unless a variable such as AcqKnowledge's {@code isi_units} says
   * more.
   */
  private static DoubleStream ratesIn(String variable, Companion kind, Workspace workspace) {
    Matrix matrix = Objects.requireNonNull(workspace.matrices().get(variable));
    DoubleStream values = DoubleStream.of(matrix.channel(0).read(0, (int) matrix.length()));
    if (kind != Companion.INTERVAL) return values;
    StampUnit unit =
        StampUnit.named(workspace.texts().getOrDefault(variable + "_units", List.of("s")).get(0));
    return values.map(interval -> unit == null ? Double.NaN : 1 / unit.seconds() / interval);
  }
}

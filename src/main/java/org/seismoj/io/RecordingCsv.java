package org.seismoj.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;
import org.seismoj.tabular.Column;
import org.seismoj.tabular.Csv;
import org.seismoj.tabular.Precision;
import org.seismoj.tabular.Table;

/** Gives a recording that was made in memory a file, so that a saved analysis can point to it. */
public final class RecordingCsv {
  private static final int BLOCK = 1 << 12;
  private static final int DIGITS = 9;

  private RecordingCsv() {}

  /**
   * Writes a table named after {@code neighbour}, in its folder. An equal table that is there
   * already is used again; another file is never replaced.
   *
   * @throws InputException if the channels do not share their sampling times
   */
  public static Path writeBeside(Recording recording, Path neighbour) {
    if (recording.channels().stream()
            .map(c -> List.of(c.signal().rateHz(), c.signal().startS()))
            .distinct()
            .count()
        != 1) {
      throw InputException.in(
          neighbour,
          recording.name() + " has no file, and its channels have no common rate to write one at");
    }
    String stem = RecordingFiles.nameOf(neighbour) + "-recording";
    Path earlier = null;
    for (int number = 1; ; number++) {
      Path file = neighbour.resolveSibling(stem + (number == 1 ? "" : "-" + number) + ".csv");
      if (!Files.exists(file)) {
        AtomicFile.write(
            file,
            out -> write(recording.channels(), DIGITS, c -> Precision.significant(DIGITS), out));
        return earlier == null ? file : oneOfEqual(earlier, file);
      }
      earlier = file;
    }
  }

  private static Path oneOfEqual(Path earlier, Path written) {
    try {
      if (!Files.isRegularFile(earlier) || Files.mismatch(earlier, written) >= 0) return written;
      Files.delete(written);
      return earlier;
    } catch (IOException e) {
      throw InputException.of(written, e);
    }
  }

  /** Writes channels that share their sampling times, after a column of those. */
  public static void write(
      List<Channel> channels,
      int timeDecimals,
      Function<Channel, Precision> precision,
      OutputStream out)
      throws IOException {
    Signal clock = channels.get(0).signal();
    long length = channels.stream().mapToLong(channel -> channel.signal().length()).max().orElse(0);
    for (long from = 0; from < length; from += BLOCK) {
      long first = from;
      int count = (int) Math.min(BLOCK, length - from);
      var columns = new ArrayList<Column>();
      columns.add(
          new Column.Numeric(
              "time (s)", "", timeDecimals, i -> clock.timeAt((double) (first + i))));
      for (Channel channel : channels) {
        double[] block = channel.signal().read(from, count);
        columns.add(
            new Column.Numeric(heading(channel), "", precision.apply(channel), i -> block[i]));
      }
      if (from == 0) Csv.write(out, new Table(0, columns));
      Csv.writeRows(out, new Table(count, columns));
    }
  }

  /** Without the signs that would make a spreadsheet take it for a formula. */
  private static String heading(Channel channel) {
    String unit = channel.unit().symbol();
    return channel.name().replaceAll("^[\\s=+@-]+|[\\r\\n]", "")
        + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}

package org.seismoj.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;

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
        AtomicFile.write(file, out -> write(recording.channels(), out));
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

  private static void write(List<Channel> channels, OutputStream out) throws IOException {
    var text = new StringBuilder("time (s)");
    for (Channel channel : channels) {
      String name = channel.name().replaceAll("^[\\s=+@-]+|[\"\\r\\n]", "");
      String unit = channel.unit().symbol().replace("\"", "");
      text.append(",\"").append(name).append(unit.isEmpty() ? "" : " (" + unit + ")").append('"');
    }
    Signal clock = channels.get(0).signal();
    long length = channels.stream().mapToLong(channel -> channel.signal().length()).max().orElse(0);
    for (long from = 0; from < length; from += BLOCK) {
      long first = from;
      List<double[]> blocks =
          channels.stream().map(channel -> channel.signal().read(first, BLOCK)).toList();
      for (int i = 0; i < Math.min(BLOCK, length - from); i++) {
        text.append('\n').append(Numbers.fixed(clock.timeAt((double) (from + i)), DIGITS));
        for (double[] block : blocks) {
          text.append(',').append(Numbers.significant(block[i], DIGITS));
        }
      }
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
      text.setLength(0);
    }
    out.write('\n');
  }
}

package org.seismoj.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingReader;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Trace;

/** Reads a table with a header row and evenly spaced rows. */
public final class TableReader implements RecordingReader {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");

  @Override
  public boolean accepts(Path path) {
    return Files.isRegularFile(path);
  }

  @Override
  public Recording read(Path path, ReadOptions options, Progress progress) throws IOException {
    List<TextTable.Row> all = TextTable.read(path).rows();
    if (all.size() < 3) throw InputException.in(path, "has no samples");
    TextTable.Row header = all.get(0);
    List<TextTable.Row> rows = all.subList(1, all.size());
    int time =
        Math.max(
            0,
            Math.max(
                header.indexOf("seconds_elapsed"),
                header.indexOf("accelerometerTimestamp_sinceReboot(s)")));
    double spanS = rows.get(rows.size() - 1).number(time) - rows.get(0).number(time);
    if (!(spanS > 0)) throw InputException.in(path, "has no time column");
    var channels = new ArrayList<Channel>();
    for (int column : IntStream.range(time + 1, header.cells().size()).toArray()) {
      Matcher name = WITH_UNIT.matcher(header.cell(column));
      double[] values = rows.stream().mapToDouble(row -> row.number(column)).toArray();
      var signal = new Trace(values, (rows.size() - 1) / spanS, 0);
      channels.add(
          name.matches()
              ? new Channel(name.group(1), Role.NONE, Unit.parse(name.group(2)), signal)
              : new Channel(header.cell(column), Role.NONE, Unit.NONE, signal));
    }
    return new Recording("", channels, null, Device.UNKNOWN, List.of(), List.of(), List.of(path));
  }
}

package org.seismoj.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.seismoj.SharedData;
import org.seismoj.io.table.TextTable;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Unit;

class PublicFormatsTest {
  @Test
  void everyChannelIsWhatTheReferenceReadersDecode() {
    List<TextTable.Row> rows = TextTable.read(SharedData.path("formats/expected.csv")).rows();
    var unmatched = new HashMap<String, List<Channel>>();
    assertThat(rows).hasSizeGreaterThan(1);
    for (TextTable.Row row : rows.subList(1, rows.size())) {
      List<Channel> channels =
          unmatched.computeIfAbsent(
              row.cell(0),
              file ->
                  new ArrayList<>(BinaryFiles.read(SharedData.path("formats/" + file)).channels()));
      Optional<Channel> match =
          channels.stream().filter(channel -> matches(channel, row)).findFirst();
      assertThat(match).as("%s", row.cells()).isPresent();
      channels.remove(match.orElseThrow());
    }
  }

  /** Some reference readers count the samples in gaps, and some do not. */
  private static boolean matches(Channel channel, TextTable.Row row) {
    if (!channel.name().equals(row.cell(1)) || !channel.unit().equals(Unit.parse(row.cell(2)))) {
      return false;
    }
    double[] values = channel.signal().read(0, (int) channel.signal().length());
    var present = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double slack = 1e-8 * row.number(7);
    return Math.abs(channel.signal().rateHz() / row.number(3) - 1) < 1e-9
        && (row.number(4) == values.length || row.number(4) == (double) present.getCount())
        && (Double.isNaN(values[0])
            ? Double.isNaN(row.number(5))
            : Math.abs(values[0] - row.number(5)) <= slack)
        && Math.abs(present.getAverage() - row.number(6)) <= slack;
  }
}

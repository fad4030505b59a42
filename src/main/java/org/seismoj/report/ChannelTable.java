package org.seismoj.report;

import java.util.List;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;
import org.seismoj.tabular.Precision;
import org.seismoj.tabular.Table;
import org.seismoj.tabular.TableBuilder;

/** What {@code seismoj info} prints: a row for every channel, in the file's own unit and sign. */
public final class ChannelTable {
  private static final Precision DIGITS = Precision.significant(7);

  private record Row(Channel channel, Signal signal, double missing, double mean) {}

  private ChannelTable() {}

  public static Table of(Recording recording) {
    List<Channel> channels = recording.channels();
    return new TableBuilder<>(
            Parallel.map("Reading", channels.size(), Progress.NONE, i -> row(channels.get(i))))
        .text("channel", "Its name", row -> row.channel.name())
        .text("role", "What it is taken for", row -> row.channel.role().key())
        .text("unit", "Its unit", row -> row.channel.unit().symbol())
        .number("rate_hz", "Sampling rate", DIGITS, row -> row.signal.rateHz())
        .fixed("samples", "Samples, missing ones too", 0, row -> (double) row.signal.length())
        .fixed("missing", "Missing samples", 0, Row::missing)
        .number("first", "The first sample", DIGITS, row -> row.signal.read(0, 1)[0])
        .number("mean", "The mean of the samples", DIGITS, Row::mean)
        .build();
  }

  private static Row row(Channel channel) {
    Signal signal = channel.signal();
    double[] block = new double[1 << 13];
    double missing = 0;
    double sum = 0;
    for (long from = 0; from < signal.length(); from += block.length) {
      int count = (int) Math.min(block.length, signal.length() - from);
      if (signal.isKnownEmpty(from, count)) {
        missing += count;
        continue;
      }
      signal.copy(from, block, 0, count);
      for (int i = 0; i < count; i++) {
        if (Double.isNaN(block[i])) {
          missing++;
        } else {
          sum += block[i];
        }
      }
    }
    return new Row(channel, signal, missing, sum / ((double) signal.length() - missing));
  }
}

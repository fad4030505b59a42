package org.seismoj.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.seismoj.base.Numbers;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;

/** What {@code seismoj info} prints: a row for every channel, in the file's own unit and sign. */
public final class ChannelTable {
  private static final int DIGITS = 7;

  private record Totals(long missing, double sum) {}

  private ChannelTable() {}

  public static Table of(Recording recording) {
    List<Channel> channels = recording.channels();
    List<Signal> signals = channels.stream().map(Channel::signal).toList();
    List<Totals> totals =
        Parallel.map("Reading", signals.size(), Progress.NONE, i -> totals(signals.get(i)));
    return new Table(
        channels.size(),
        List.of(
            new Column.Text("channel", "Its name", i -> channels.get(i).name()),
            new Column.Text("role", "What it is taken for", i -> channels.get(i).role().key()),
            new Column.Text("unit", "Its unit", i -> channels.get(i).unit().symbol()),
            value("rate_hz", "Sampling rate", i -> signals.get(i).rateHz()),
            new Column.Numeric(
                "samples", "Samples, missing ones too", 0, i -> (double) signals.get(i).length()),
            new Column.Numeric(
                "missing", "Missing samples", 0, i -> (double) totals.get(i).missing()),
            value("first", "The first sample", i -> signals.get(i).read(0, 1)[0]),
            value(
                "mean",
                "The mean of the samples",
                i ->
                    totals.get(i).sum()
                        / (double) (signals.get(i).length() - totals.get(i).missing()))));
  }

  private static Column value(String key, String meaning, IntToDoubleFunction value) {
    return new Column.Formatted(
        key, meaning, i -> Numbers.significant(value.applyAsDouble(i), DIGITS));
  }

  private static Totals totals(Signal signal) {
    double[] block = new double[1 << 13];
    long missing = 0;
    double sum = 0;
    for (long from = 0; from < signal.length(); from += block.length) {
      int count = (int) Math.min(block.length, signal.length() - from);
      signal.copy(from, block, 0, count);
      for (int i = 0; i < count; i++) {
        if (Double.isNaN(block[i])) {
          missing++;
        } else {
          sum += block[i];
        }
      }
    }
    return new Totals(missing, sum);
  }
}

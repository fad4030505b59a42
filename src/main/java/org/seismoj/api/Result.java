package org.seismoj.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.DoubleType;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Channel;
import org.seismoj.recording.ChannelImages;
import org.seismoj.report.AverageTable;
import org.seismoj.report.BeatTable;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.Summary;
import org.seismoj.signal.Signal;
import org.seismoj.tabular.Column;
import org.seismoj.tabular.Table;

/**
 * The analysis of one recording. Values go by their columns' names, and are rounded as in the
 * result files; NaN means not measured. Immutable. A name that is unknown gives a {@link
 * SeismoJException}.
 */
public final class Result implements AutoCloseable {
  private final Analysis analysis;
  private final Map<String, String> summary;

  Result(Analysis analysis) {
    this.analysis = analysis;
    summary = Collections.unmodifiableMap(Summary.of(analysis).cells());
  }

  /** The row of {@code summary.csv}, as text; its {@code message} has the warnings. */
  public Map<String, String> summary() {
    return summary;
  }

  /** A number of the summary, such as {@code lvet_ms}. */
  public double value(String column) {
    return numbers(Summary.of(analysis).table(), column)[0];
  }

  /** A column of numbers of {@code beats.csv}, such as {@code ao_s}. */
  public double[] beats(String column) {
    return SeismoJException.translated(() -> numbers(BeatTable.of(analysis), column));
  }

  /** A column of {@code average.csv}, such as {@code scg}. */
  public double[] average(String column) {
    return numbers(AverageTable.of(analysis.average()), column);
  }

  /** The names of the recording's channels. */
  public List<String> channels() {
    return analysis.recording().channels().stream().map(Channel::name).toList();
  }

  /** A channel's samples, in the file's unit, as a 1-D image that is read as it is visited. */
  public RandomAccessibleInterval<DoubleType> samples(String channel) {
    return ChannelImages.imageOf(signal(channel));
  }

  /** The time of one of those samples, in seconds from the recording's start. */
  public double timeS(String channel, long sample) {
    return signal(channel).timeAt((double) sample);
  }

  /**
   * Writes the tables, figures and report, as {@code seismoj analyze} does for one recording.
   *
   * @return warnings about the writing, such as that this machine has no fonts for figures
   * @throws SeismoJException if they cannot be written
   */
  public List<String> write(Path folder) {
    return SeismoJException.translated(() -> ResultFolder.write(analysis, folder));
  }

  /**
   * Lets go of the recording's files, which Windows locks until then. The summary stays; whatever
   * needs the samples may fail afterwards.
   */
  @Override
  public void close() {
    analysis.recording().close();
  }

  private Signal signal(String channel) {
    return named(analysis.recording().channels(), Channel::name, channel).signal();
  }

  private static double[] numbers(Table table, String key) {
    Column column =
        named(
            table.columns().stream().filter(c -> !(c instanceof Column.Text)).toList(),
            Column::key,
            key);
    return IntStream.range(0, table.rows()).mapToDouble(column::number).toArray();
  }

  private static <T> T named(List<T> things, Function<T, String> name, String wanted) {
    List<String> names = things.stream().map(name).toList();
    return SeismoJException.translated(
        () -> {
          if (names.contains(wanted)) return things.get(names.indexOf(wanted));
          throw new InputException(
              "unknown name " + wanted + ". Did you mean " + Spelling.nearest(wanted, names) + "?");
        });
  }
}

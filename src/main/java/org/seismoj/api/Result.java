package org.seismoj.api;

import static org.seismoj.api.SeismoJException.translated;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.Views;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.base.Spelling;
import org.seismoj.beat.BeatSampler;
import org.seismoj.beat.Beats;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.recording.Channel;
import org.seismoj.recording.ChannelImages;
import org.seismoj.report.AverageTable;
import org.seismoj.report.BeatTable;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.Summary;
import org.seismoj.report.figure.FigureKeys;
import org.seismoj.settings.Values;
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
  private final boolean ownsFiles;
  private volatile @Nullable Summary summary;

  /** For SeismoJ's own use, like everything that takes an internal class. */
  public Result(Analysis analysis) {
    this.analysis = analysis;
    ownsFiles = false;
  }

  Result(Analysis analysis, Summary summary) {
    this.analysis = analysis;
    this.summary = summary;
    ownsFiles = true;
  }

  /** The row of {@code summary.csv}, as text; its {@code message} has the warnings. */
  public Map<String, String> summary() {
    return Collections.unmodifiableMap(row().cells());
  }

  /** A number of the summary, such as {@code lvet_ms}. */
  public double value(String column) {
    return numbers(row().table(), column)[0];
  }

  /** A column of numbers of {@code beats.csv}, such as {@code ao_s}. */
  public double[] beats(String column) {
    return translated(() -> numbers(BeatTable.of(analysis), column));
  }

  /** A column of {@code average.csv}, such as {@code scg}. */
  public double[] average(String column) {
    return translated(() -> numbers(AverageTable.of(analysis.average()), column));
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
   * The {@code scg} or the {@code ecg} as it is analysed: oriented, band-passed, and in mg or mV if
   * the file's unit is known. A 1-D image that is computed as it is visited.
   */
  public RandomAccessibleInterval<DoubleType> filtered(String lead) {
    return ChannelImages.imageOf(filteredSignal(lead));
  }

  /** The time of one of those samples, in seconds from the recording's start. */
  public double filteredTimeS(String lead, long sample) {
    return filteredSignal(lead).timeAt((double) sample);
  }

  /** A column of {@link #average} as a 1-D image, whose x is milliseconds after the anchor. */
  public RandomAccessibleInterval<DoubleType> averageImage(String column) {
    double[] values = average(column);
    if (values.length == 0) throw lacks("averaged beat");
    return Views.translate(ArrayImgs.doubles(values, values.length), (long) average("time_ms")[0]);
  }

  /**
   * The filtered SCG of every beat: x is milliseconds after the anchor, and y is the row of {@link
   * #beats}. An excluded beat is NaN. The rows are computed as they are visited.
   */
  public RandomAccessibleInterval<DoubleType> beatImage() {
    Signal scg = filteredSignal("scg");
    Beats beats = translated(analysis::beats);
    if (beats.count() == 0) throw lacks("beats");
    int[] rowSize = {BeatSampler.columns(1), 1};
    LongFunction<double[]> rows =
        beat -> {
          double[] row = new BeatSampler(scg, 1).row(beats.timesS()[(int) beat]);
          if (beats.excluded()[(int) beat]) Arrays.fill(row, Double.NaN);
          return row;
        };
    var grid = new CellGrid(new long[] {rowSize[0], beats.count()}, rowSize);
    return Views.translate(ChannelImages.lazyImage(grid, rows), BeatSampler.FROM_MS, 0);
  }

  /**
   * A new chart of one of the report's figures.
   *
   * @param keys those of {@code SCG Plot Figure...}, such as {@code figure} and {@code index}
   */
  public JFreeChart chart(Map<String, ?> keys) {
    return translated(() -> figure(keys).chart());
  }

  /** Saves that figure as a PNG at 300 dpi or as an SVG, by the file's ending. */
  public void saveFigure(Map<String, ?> keys, Path file) {
    try {
      figure(keys).save(new Inputs(analysis.inputs()).protect(file));
    } catch (InputException e) {
      throw new SeismoJException(e);
    }
  }

  /**
   * Writes the tables, figures and report, as {@code seismoj analyze} does for one recording.
   *
   * @return warnings about the writing, such as that this machine has no fonts for figures
   * @throws SeismoJException if they cannot be written
   */
  public List<String> write(Path folder) {
    return translated(() -> ResultFolder.write(analysis, folder));
  }

  /**
   * Lets go of the recording's files, which Windows locks until then. The summary stays; whatever
   * needs the samples may fail afterwards. A recording that is open in Fiji keeps its files until
   * it is closed there.
   */
  @Override
  public void close() {
    if (ownsFiles) analysis.recording().close();
  }

  private Figure figure(Map<String, ?> keys) {
    var values = new Values(FigureKeys.ALL, Values.texts(keys));
    return values.get(FigureKeys.FIGURE).of(analysis, FigureKeys.focus(values, analysis));
  }

  private Summary row() {
    Summary row = summary;
    if (row == null) summary = row = translated(() -> Summary.of(analysis));
    return row;
  }

  private Signal filteredSignal(String lead) {
    boolean isScg = named(List.of("scg", "ecg"), name -> name, lead).equals("scg");
    return (isScg ? analysis.scg() : analysis.ecg()).orElseThrow(() -> lacks(lead)).signal();
  }

  private SeismoJException lacks(String what) {
    return new SeismoJException(new InputException(analysis.name() + " has no " + what));
  }

  private Signal signal(String channel) {
    return named(analysis.recording().channels(), Channel::name, channel).signal();
  }

  private static double[] numbers(Table table, String key) {
    var numeric = table.columns().stream().filter(Column.Numeric.class::isInstance).toList();
    Column column = named(numeric, Column::key, key);
    return IntStream.range(0, table.rows()).mapToDouble(column::number).toArray();
  }

  private static <T> T named(List<T> things, Function<T, String> name, String wanted) {
    return translated(() -> Spelling.find("name", wanted, things, name));
  }
}

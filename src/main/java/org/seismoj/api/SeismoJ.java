package org.seismoj.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.base.Version;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Channel;
import org.seismoj.recording.ChannelImages;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.RoleGuess;
import org.seismoj.recording.Unit;
import org.seismoj.report.Summary;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.Values;

/** Analyses recordings, with the numbers that the menus and the command line give. */
public final class SeismoJ {
  private static final Pattern WITH_UNIT = Pattern.compile("(.+?) *[(\\[](.+)[)\\]]");

  private SeismoJ() {}

  /** The version, such as {@code 1.1.0}. */
  public static String version() {
    return Version.CURRENT;
  }

  /**
   * Analyses a recording or a saved analysis.
   *
   * @param options values by the keys that macros use, such as {@code scg_low}; numbers and flags
   *     may be given as such, or as text
   * @throws SeismoJException if the file cannot be read, or an option is unknown or bad
   */
  public static Result analyze(Path file, Map<String, ?> options) {
    return resultOf(() -> Analysis.open(file, Values.texts(options), Progress.NONE));
  }

  /**
   * Analyses signals that are in memory. They are not copied, and must not change afterwards.
   *
   * @param channels images with one dimension that is longer than 1, which start together. Their
   *     names tell their roles and units, as in {@code ECG (mV)}, {@code SCG (mg)} or {@code gyro x
   *     (deg/s)}. NaN is a missing sample.
   * @param rateHz the sampling rate of all of them
   * @param options as for a file
   * @throws SeismoJException if there is no signal to analyse, or an option is unknown or bad
   */
  public static Result analyze(
      Map<String, ? extends RandomAccessibleInterval<? extends RealType<?>>> channels,
      double rateHz,
      Map<String, ?> options) {
    return resultOf(
        () -> {
          double hz = Options.RATE_HZ.parse(String.valueOf(rateHz));
          var all = new ArrayList<Channel>();
          for (Map.Entry<?, ? extends RandomAccessibleInterval<? extends RealType<?>>> entry :
              channels.entrySet()) {
            all.add(channel(String.valueOf(entry.getKey()), entry.getValue(), hz));
          }
          Settings settings = Settings.DEFAULT.with(Values.texts(options));
          return Analysis.of(
              RoleGuess.apply(Recording.of("images", all)), null, settings, Progress.NONE);
        });
  }

  private static Channel channel(
      String name, RandomAccessibleInterval<? extends RealType<?>> image, double rateHz) {
    RandomAccessibleInterval<? extends RealType<?>> line = Views.dropSingletonDimensions(image);
    if (line.numDimensions() != 1) throw new InputException(name + " is not one line of samples");
    Matcher parts = WITH_UNIT.matcher(name);
    Unit unit = Unit.parse(parts.matches() ? parts.group(2) : "");
    String bare = unit.measures(Unit.Quantity.OTHER) ? name : parts.group(1);
    return new Channel(
        bare,
        Role.NONE,
        bare.equals(name) ? Unit.NONE : unit,
        ChannelImages.signalOf(line, rateHz, 0));
  }

  private static Result resultOf(Supplier<Analysis> opening) {
    Analysis analysis = SeismoJException.translated(opening);
    return new Result(analysis, SeismoJException.translated(() -> Summary.of(analysis)));
  }
}

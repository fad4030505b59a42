package org.seismoj.report.figure;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Words;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.BeatSampler;
import org.seismoj.beat.Spectrogram;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.ChannelBeats;
import org.seismoj.plot.ColourBar;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Palette;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.recording.Role;
import org.seismoj.sensor.ShownLead.Nature;
import org.seismoj.signal.Trace;

/** Any channel under the SCG, with the points' lines through it: averaged, or as a spectrogram. */
public final class ChannelFigures {
  private static final int MOST_CHANNELS = 6;

  /** The average of noise alone has one standard error. */
  private static final double LEAST_STANDARD_ERRORS = 2.5;

  /** Finer than the spectrogram's window, so that it looks smooth when it is stretched. */
  private static final int STEP_MS = 5;

  private static final int STEP_HZ = 5;

  private ChannelFigures() {}

  /**
   * The channels that show something of the beat, but for the chest sensor's axes, which have a
   * figure of their own.
   */
  public static List<ChannelBeats> worthShowing(Analysis analysis) {
    return ChannelBeats.all(analysis).stream()
        .filter(c -> List.of(Nature.SOUND, Nature.OTHER, Nature.MOTION).contains(c.lead().nature()))
        .filter(channel -> channel.lead().axis() == Role.NONE || channel.is(Nature.SOUND))
        .filter(channel -> analysis.scg().isPresent() || !channel.is(Nature.MOTION))
        .sorted(Comparator.comparing(channel -> channel.lead().nature()))
        .filter(channel -> channel.average().filter(ChannelFigures::standsClear).isPresent())
        .limit(MOST_CHANNELS)
        .toList();
  }

  /**
   * The channel of a spectrogram: the one that is named, else the sound, else the SCG.
   *
   * @throws InputException if there is none
   */
  public static ChannelBeats heard(Analysis analysis, String name) {
    return ChannelBeats.named(analysis, name)
        .or(() -> ChannelBeats.first(analysis, Nature.SOUND).filter(c -> c.average().isPresent()))
        .or(() -> ChannelBeats.first(analysis, Nature.SCG))
        .orElseThrow(() -> new InputException("There is no SCG; name a channel with channel."));
  }

  /** A channel's averaged beat with the points' lines through it; empty if it has none. */
  public static Optional<Panel> average(ChannelBeats channel, Scale x) {
    String name = channel.lead().name() + (channel.is(Nature.SOUND) ? ", envelope" : "");
    return channel
        .average()
        .map(beat -> BeatAxes.average(new Panel(channel.lead().unit()).heading(name), beat, x))
        .map(panel -> PointLines.through(panel, channel.analysis()));
  }

  static Figure averages(Analysis analysis, Focus focus) {
    List<ChannelBeats> channels =
        ChannelBeats.named(analysis, focus.channel())
            .map(List::of)
            .orElseGet(() -> worthShowing(analysis));
    if (channels.isEmpty()) {
      throw new InputException("No further channel shows the beat; name one with channel.");
    }
    Scale x = time(analysis, channels.get(0));
    var panels = new ArrayList<Panel>();
    top(analysis, x).ifPresent(panels::add);
    for (ChannelBeats channel : channels) {
      panels.add(average(channel, x).orElseThrow(channel::whyNoAverage).weight(2));
    }
    return Figure.of("Channels on the beats", x, panels).withHeight(240 + 110 * channels.size());
  }

  static Figure spectrogram(Analysis analysis, Focus focus) {
    ChannelBeats channel = heard(analysis, focus.channel());
    Spectrogram power = channel.spectrogram(STEP_MS, STEP_HZ);
    double[] range = power.shownRange();
    var bar = new ColourBar(Palette.SEQUENTIAL.colours(), range[0], range[1], "dB");
    double[][] rows = power.decibels();
    var image = new BufferedImage(rows[0].length, rows.length, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < rows[y].length; x++) {
        image.setRGB(x, rows.length - 1 - y, bar.colour(rows[y][x]));
      }
    }
    Panel panel =
        new Panel("Frequency (Hz)")
            .weight(6)
            .range(Spectrogram.LOWEST_HZ, power.highestHz())
            .image(
                image,
                BeatSampler.FROM_MS - STEP_MS / 2.0,
                BeatSampler.TO_MS + STEP_MS / 2.0,
                Spectrogram.LOWEST_HZ - STEP_HZ / 2.0,
                power.highestHz() + STEP_HZ / 2.0,
                bar);
    Scale x = time(analysis, channel);
    var panels = new ArrayList<Panel>();
    top(analysis, x).ifPresent(panels::add);
    panels.add(PointLines.through(panel, analysis));
    String note =
        Words.fill(
            "{}: median power of {} beats; 0 dB is 1 ({})²/Hz.",
            channel.lead().name(),
            power.beats(),
            channel.lead().unit());
    return Figure.of("Spectrogram of the beat", x, panels).withNote(note).withHeight(440);
  }

  /** The SCG's average with its points; without one, the ECG's. */
  private static Optional<Panel> top(Analysis analysis, Scale x) {
    if (analysis.average().isPresent()) {
      return Optional.of(AverageFigure.scgAlone(analysis, x).weight(3));
    }
    return ChannelBeats.first(analysis, Nature.ECG)
        .flatMap(ChannelBeats::average)
        .map(beat -> BeatAxes.average(new Panel(BeatAxes.ecgLabel(analysis)).weight(2), beat, x));
  }

  private static Scale time(Analysis analysis, ChannelBeats channel) {
    AveragedBeat beat = analysis.average().or(channel::average).orElseThrow(channel::whyNoAverage);
    return BeatAxes.time(analysis.beats().fromEcg(), beat, PointLines.timesMs(analysis));
  }

  /** Whether an average varies by more than the noise that is left in it. */
  private static boolean standsClear(AveragedBeat beat) {
    double mean = meanOf(beat.scg(), 0, 1);
    double variance = meanOf(beat.scg(), mean, 2);
    double squaredError = meanOf(beat.spread(), 0, 2) / beat.beats();
    return variance > LEAST_STANDARD_ERRORS * LEAST_STANDARD_ERRORS * squaredError;
  }

  /** The mean of a power of the values' distances from a level. */
  private static double meanOf(Trace trace, double level, int power) {
    return Arrays.stream(trace.values())
        .filter(Double::isFinite)
        .map(value -> Math.pow(value - level, power))
        .average()
        .orElse(Double.NaN);
  }
}

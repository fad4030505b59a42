package org.seismoj.fiji.command;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.seismoj.api.Result;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.base.Progress;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.fiji.bridge.ScgCommand;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Work;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.Views;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.Values;
import org.seismoj.signal.Signal;
import org.seismoj.signal.SignalView;

/** A command that opens a recording or acts on one, with the outputs that all of them have. */
abstract class RecordingCommand extends ScgCommand {
  @Parameter(type = ItemIO.OUTPUT, description = "The recording's analysis after the command.")
  Result result;

  @Parameter(type = ItemIO.OUTPUT, description = "The active image after the command.")
  ImagePlus image;

  RecordingCommand(List<Option<?>> own, Option.Group... groups) {
    super(own, groups);
  }

  /** Starts a session of a recording that has no file. */
  final void start(Values values, Function<Settings, Recording> reader) {
    Settings settings = Settings.DEFAULT.with(values.settings());
    start(Analysis.of(reader.apply(settings), null, settings, Work.PROGRESS));
  }

  /** Starts a session, and shows its window. */
  final Session start(Analysis analysis) {
    var session = new Session(analysis);
    Views.recording(session, Step.RAW);
    Notices.warn(analysis, analysis.sensors().warnings());
    setOutputs(session);
    return session;
  }

  final void setOutputs(Session session) {
    result = new Result(session.analysis());
    image = WindowManager.getCurrentImage();
  }

  /**
   * A dialog that lists a recording's channels with their roles, or says why it cannot be read yet.
   */
  static Prompt preview(
      String subject,
      Settings saved,
      Map<String, String> entered,
      Function<Settings, Recording> reader) {
    var howToRead = new HashMap<>(entered);
    howToRead.keySet().retainAll(Options.in(Option.Group.FILE).stream().map(Option::key).toList());
    List<Channel> channels = List.of();
    try {
      Settings settings = saved.with(howToRead);
      Recording recording = reader.apply(settings);
      channels = recording.channels();
      String about =
          subject + (subject.isEmpty() ? "" : ", ") + Numbers.duration(recording.durationS());
      return new Prompt(about, saved.given(), channels, true, "")
          .withChannelsOf(Analysis.of(recording, null, settings, Progress.NONE));
    } catch (InputException e) {
      if (channels.isEmpty()) channels = withoutRate(saved, howToRead, reader);
      return new Prompt(
          subject, saved.given(), channels, !channels.isEmpty(), String.valueOf(e.getMessage()));
    }
  }

  /** The channels of a file that only lacks its rate, so that the user can see and choose them. */
  private static List<Channel> withoutRate(
      Settings saved, Map<String, String> howToRead, Function<Settings, Recording> reader) {
    var anyRate = new HashMap<>(howToRead);
    anyRate.put(Options.RATE_HZ.key(), "1000");
    try {
      return reader.apply(saved.with(anyRate)).channels().stream()
          .map(c -> new Channel(c.name(), c.role(), c.unit(), new Untimed(c.signal())))
          .toList();
    } catch (InputException otherCause) {
      return List.of();
    }
  }

  private static final class Untimed extends SignalView {
    Untimed(Signal source) {
      super(source);
    }

    @Override
    public double rateHz() {
      return Double.NaN;
    }

    @Override
    public void copy(long from, double[] into, int offset, int count) {
      source.copy(from, into, offset, count);
    }
  }
}

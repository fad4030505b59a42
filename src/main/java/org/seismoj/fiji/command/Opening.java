package org.seismoj.fiji.command;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.base.Progress;
import org.seismoj.fiji.bridge.Prompt;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.sensor.Lead;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;

/** What the commands share that start a session. */
final class Opening {
  private Opening() {}

  /**
   * A dialog that lists a recording's channels with their roles, or says why it cannot be read yet.
   */
  static Prompt prompt(
      String subject, Map<String, String> entered, Function<Settings, Recording> reader) {
    return prompt(subject, Settings.DEFAULT, entered, reader);
  }

  /** The same, over settings that were saved. */
  static Prompt prompt(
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
      String about = subject + (subject.isEmpty() ? "" : ", ") + duration(recording.durationS());
      return withChannelsInUse(
          new Prompt(about, saved.given(), channels, true, ""),
          Analysis.of(recording, null, settings, Progress.NONE));
    } catch (InputException e) {
      return new Prompt(
          subject, saved.given(), channels, !channels.isEmpty(), String.valueOf(e.getMessage()));
    }
  }

  /** With the channels that an analysis has found, wherever the user has chosen none. */
  static Prompt withChannelsInUse(Prompt prompt, Analysis analysis) {
    List<String> names = prompt.channels().stream().map(Channel::name).toList();
    var found = new HashMap<String, String>();
    Map.of(Options.ECG.key(), analysis.sensors().ecg(), Options.SCG.key(), analysis.sensors().scg())
        .forEach(
            (key, source) ->
                source
                    .map(Lead::name)
                    .filter(name -> Collections.frequency(names, name) == 1)
                    .ifPresent(
                        name -> found.put(key, prompt.channelWords().get(names.indexOf(name)))));
    found.keySet().removeAll(analysis.settings().given().keySet());
    return prompt.with(found);
  }

  private static String duration(double seconds) {
    if (seconds < 120) return Numbers.significant(seconds, 3) + " s";
    return seconds < 7200
        ? Numbers.significant(seconds / 60, 3) + " min"
        : Numbers.significant(seconds / 3600, 3) + " h";
  }
}

package org.seismoj.fiji.bridge;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Channel;
import org.seismoj.sensor.Lead;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;

/**
 * What a command's dialog starts with.
 *
 * @param subject what the command will act on, such as the recording's name
 * @param values by key; any other key shows its fallback. A setting that the user leaves as it is
 *     here is neither passed nor recorded.
 * @param channels what a channel's key can choose from
 * @param listsChannels whether the dialog has a table of them
 * @param problem what the user has to settle before the command can run, or empty
 */
public record Prompt(
    String subject,
    Map<String, String> values,
    List<Channel> channels,
    boolean listsChannels,
    String problem) {
  public static Prompt about(String subject) {
    return new Prompt(subject, Map.of(), List.of(), false, "");
  }

  /** With more values, which override those that it has. */
  public Prompt with(Map<String, String> more) {
    var all = new HashMap<>(values);
    all.putAll(more);
    return new Prompt(subject, all, channels, listsChannels, problem);
  }

  public Prompt with(Option<?> key, String value) {
    return with(Map.of(key.key(), value));
  }

  /** With the channels that an analysis has found, wherever the user has chosen none. */
  public Prompt withChannelsOf(Analysis analysis) {
    return withFound(Options.ECG, analysis.sensors().ecg(), analysis)
        .withFound(Options.SCG, analysis.sensors().scg(), analysis);
  }

  private Prompt withFound(Option<?> key, Optional<Lead> lead, Analysis analysis) {
    List<String> names = channels.stream().map(Channel::name).toList();
    return lead.map(Lead::name)
        .filter(
            name -> Collections.frequency(names, name) == 1 && !analysis.settings().isGiven(key))
        .map(name -> with(key, channelWords().get(names.indexOf(name))))
        .orElse(this);
  }

  String valueOf(Option<?> key) {
    String value = values.getOrDefault(key.key(), key.fallback());
    return value.isEmpty() && key.isSetting() ? Option.AUTO : value;
  }

  /** What a channel's key calls each channel: its name, or its number if the name would mislead. */
  List<String> channelWords() {
    List<String> names = channels.stream().map(Channel::name).toList();
    return IntStream.range(0, names.size())
        .mapToObj(
            i -> {
              String name = names.get(i);
              boolean clear =
                  names.indexOf(name) == i && !name.matches("(?i)\\d*|none|auto|\\s.*|.*\\s");
              return clear ? name : String.valueOf(i + 1);
            })
        .toList();
  }
}

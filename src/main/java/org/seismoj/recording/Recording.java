package org.seismoj.recording;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.signal.Signal;

/**
 * What was read from a file, unchanged by any analysis. Channels keep their own rates and starts.
 *
 * @param start the local clock time of time 0, if the file tells it
 * @param warnings what the reader had to assume or leave out, a sentence each
 * @param files every file that was read, for the checksum; none if it was made in memory
 */
public record Recording(
    String name,
    List<Channel> channels,
    @Nullable LocalDateTime start,
    Device device,
    List<Marker> markers,
    List<String> warnings,
    List<Path> files)
    implements AutoCloseable {
  public Recording {
    channels = List.copyOf(channels);
    markers = List.copyOf(markers);
    warnings = List.copyOf(warnings);
    files = List.copyOf(files);
  }

  /** One without a file, markers or warnings. */
  public Recording(
      String name, List<Channel> channels, @Nullable LocalDateTime start, Device device) {
    this(name, channels, start, device, List.of(), List.of(), List.of());
  }

  /** A recording made in memory. */
  public static Recording of(String name, List<Channel> channels) {
    return new Recording(name, channels, null, Device.UNKNOWN);
  }

  /** The first channel with a role. */
  public Optional<Channel> channel(Role role) {
    return channels.stream().filter(channel -> channel.role() == role).findFirst();
  }

  public double durationS() {
    return channels.stream().mapToDouble(channel -> channel.signal().endS()).max().orElse(0);
  }

  /**
   * Lets go of the files that hold the samples, for all recordings derived from the same reading.
   * Reading those samples then gives an {@link org.seismoj.base.InputException}.
   */
  @Override
  public void close() {
    for (Channel channel : channels) {
      if (channel.signal() instanceof FileBacked stored) stored.close();
    }
  }

  public Recording named(String newName) {
    return new Recording(newName, channels, start, device, markers, warnings, files);
  }

  public Recording withSignals(UnaryOperator<Signal> change) {
    var changed =
        channels.stream()
            .map(c -> new Channel(c.name(), c.role(), c.unit(), change.apply(c.signal())));
    return withChannels(changed.toList(), List.of());
  }

  /** With other channels, and the warnings that explain them. */
  public Recording withChannels(List<Channel> newChannels, List<String> moreWarnings) {
    List<String> all = Stream.concat(warnings.stream(), moreWarnings.stream()).toList();
    return new Recording(name, newChannels, start, device, markers, all, files);
  }
}

package org.seismoj.sensor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Numbers;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit.Quantity;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;

/**
 * The signals that are analysed, unfiltered: chosen, scaled, turned and moved as the settings say.
 *
 * @param scgFlipped whether the SCG has the opposite of the file's sign
 */
public record Sensors(
    Optional<Source> ecg,
    Optional<Source> scg,
    Motion motion,
    boolean scgFlipped,
    List<Message> warnings) {
  /** A slower channel, such as a heart rate or an activity count, cannot show a beat's waves. */
  private static final double LEAST_RATE_HZ = 20;

  /**
   * A channel in use.
   *
   * @param name its name in the file
   * @param calibrated whether it is in mV (ECG) or mg (SCG); else its unit is unknown
   */
  public record Source(String name, Signal signal, boolean calibrated) {}

  /**
   * Chooses the signals.
   *
   * @throws InputException listing the channels, if there is neither an ECG nor motion
   */
  public static Sensors of(Recording read, Settings settings) {
    Recording chosen = ChannelChoice.apply(read, settings);
    List<String> tooSlow = tooSlow(chosen);
    Recording recording = withoutSlowChannels(chosen);
    Orientation.Oriented oriented = Orientation.of(recording, settings);
    Motion motion = oriented.motion();
    Optional<Source> ecg = recording.channel(Role.ECG).map(channel -> ecg(channel, settings));
    if (ecg.isEmpty() && motion.axes().isEmpty()) {
      throw new InputException(
          tooSlow.isEmpty()
              ? "no channel is known to be an ECG or an SCG; name them with ecg and scg. "
                  + ChannelChoice.listing(read)
              : tooSlow.get(0));
    }
    var warnings = new ArrayList<Message>();
    recording.warnings().forEach(text -> warnings.add(Message.Kind.READING.warning(text)));
    tooSlow.forEach(text -> warnings.add(Message.Kind.LOW_RATE.warning(text)));
    warnings.addAll(oriented.warnings());
    Optional<Source> scg =
        otherAxis(recording, settings).or(() -> outward(recording, settings, motion));
    if (scg.isEmpty() && settings.find(Options.SCG).isEmpty()) {
      warnings.add(
          Message.Kind.NO_SCG
              .warning("No SCG channel was found, so there are no valve points.")
              .withRemedy("Name one with scg. " + ChannelChoice.listing(read)));
    }

    return new Sensors(ecg, scg, motion, oriented.zFlipped(), List.copyOf(warnings));
  }

  /** A sentence about the first channel that would be analysed if it were faster. */
  private static List<String> tooSlow(Recording recording) {
    return recording.channels().stream()
        .filter(
            c ->
                c.role() != Role.NONE
                    && c.role() != Role.RESP
                    && c.signal().rateHz() < LEAST_RATE_HZ)
        .limit(1)
        .map(
            c ->
                c.name()
                    + " is sampled at "
                    + Numbers.brief(c.signal().rateHz())
                    + " Hz, and a heartbeat needs "
                    + Numbers.brief(LEAST_RATE_HZ)
                    + " Hz or more. If that rate is wrong, see rate_hz and time_unit.")
        .toList();
  }

  private static Recording withoutSlowChannels(Recording recording) {
    return recording.withChannels(
        recording.channels().stream()
            .map(
                channel ->
                    channel.signal().rateHz() < LEAST_RATE_HZ
                        ? channel.withRole(Role.NONE)
                        : channel)
            .toList(),
        List.of());
  }

  private static Source ecg(Channel channel, Settings settings) {
    Source source = scaled(channel, Quantity.VOLTAGE, 1);
    double delayS = settings.find(Options.ECG_DELAY_MS).orElse(0.0) / 1000;
    return new Source(
        source.name(), Signals.shifted(source.signal(), -delayS), source.calibrated());
  }

  /** The motion channel that the user has made the SCG, if it is not the one out of the chest. */
  private static Optional<Source> otherAxis(Recording recording, Settings settings) {
    int index = ChannelChoice.indexOf(recording, settings, Options.SCG);
    return Optional.of(index)
        .filter(i -> i >= 0)
        .map(recording.channels()::get)
        .filter(
            channel ->
                channel.role() != Role.NONE && channel.role() != outwardRole(recording, settings))
        .map(
            channel ->
                scaled(
                    channel,
                    Quantity.ACCELERATION,
                    settings.find(Options.FLIP_SCG).orElse(false) ? -1 : 1));
  }

  private static Optional<Source> outward(Recording recording, Settings settings, Motion motion) {
    return recording
        .channel(outwardRole(recording, settings))
        .map(
            channel ->
                new Source(
                    channel.name(), motion.axis(Role.ACC_Z).orElseThrow(), motion.accInMg()));
  }

  private static Role outwardRole(Recording recording, Settings settings) {
    return Role.acceleration()
        .get(
            settings.find(Options.AXES).orElse(recording.device().axes()).ofBody().get(2).number());
  }

  private static Source scaled(Channel channel, Quantity quantity, int sign) {
    boolean calibrated = channel.unit().measures(quantity);
    return new Source(
        channel.name(),
        Signals.scaled(channel.signal(), sign * (calibrated ? channel.unit().factor() : 1)),
        calibrated);
  }
}

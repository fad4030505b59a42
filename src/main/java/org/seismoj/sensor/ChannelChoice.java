package org.seismoj.sensor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.ecg.EcgNoise;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.recording.Unit.Quantity;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Signal;

/** Applies what the user says about channels and their units over what the file says. */
public final class ChannelChoice {
  private static final String NONE = "none";
  private static final String LEAD_II = "(?i)(.*[ _-]|ml|lead|ecg)?ii|.*ll.ra(?!.*uncal).*";
  private static final int MOST_LISTED = 24;

  private ChannelChoice() {}

  /**
   * The recording with the user's roles and units. The ECG to analyse is its only one.
   *
   * @throws InputException listing the channels, if an option names none of them
   */
  static Recording apply(Recording recording, Settings settings) {
    int ecg = ecgIndex(recording, settings);
    int scg = indexOf(recording, settings, Options.SCG);
    if (scg >= 0 && scg == ecg) throw new InputException("ecg and scg name the same channel");
    boolean noMotion = settings.text(Options.SCG).equalsIgnoreCase(NONE);
    boolean newScg = scg >= 0 && !isMotion(recording.channels().get(scg).role());
    var channels = new ArrayList<Channel>();
    for (Channel channel : recording.channels()) {
      Role role = channel.role();
      if (role == Role.ECG || (newScg && role == Role.ACC_Z) || (noMotion && isMotion(role))) {
        role = Role.NONE;
      }
      if (channels.size() == ecg) role = Role.ECG;
      if (channels.size() == scg && newScg) role = Role.ACC_Z;
      channels.add(channel.withRole(role));
    }
    return withUnits(recording.withChannels(channels, List.of()), settings);
  }

  /** The recording with the user's units on the motion channels that have none. */
  public static Recording withUnits(Recording recording, Settings settings) {
    var warnings = new LinkedHashSet<String>();
    var channels = new ArrayList<Channel>();
    for (Channel channel : recording.channels()) {
      Option<Unit> option =
          Role.rotation().contains(channel.role()) ? Options.GYRO_UNIT : Options.ACC_UNIT;
      Unit unit =
          isMotion(channel.role()) ? settings.find(option).orElse(channel.unit()) : channel.unit();
      if (!channel.unit().measures(Quantity.OTHER) && !unit.equals(channel.unit())) {
        warnings.add(
            option.key() + " was not used: the file says " + channel.unit().symbol() + ".");
        unit = channel.unit();
      }
      channels.add(channel.withUnit(unit));
    }
    return recording.withChannels(channels, List.copyOf(warnings));
  }

  /** The index of the channel that an option names; −1 if it names none. */
  static int indexOf(Recording recording, Settings settings, Option<String> option) {
    return indexOf(recording, option.key(), settings.text(option));
  }

  static int indexOf(Recording recording, String key, String text) {
    if (text.isEmpty() || text.equalsIgnoreCase(NONE)) return -1;
    List<String> names = recording.channels().stream().map(Channel::name).toList();
    if (text.matches("[1-9]\\d{0,5}") && Integer.parseInt(text) <= names.size()) {
      return Integer.parseInt(text) - 1;
    }
    if (names.contains(text)) return names.indexOf(text);
    String bare = text.replaceFirst("\\s*[(\\[][^(\\[]*[)\\]]$", "");
    for (String wanted : List.of(text, bare)) {
      for (int i = 0; i < names.size(); i++) {
        if (names.get(i).equalsIgnoreCase(wanted)) return i;
      }
    }
    // A macro may call a column by its place, as if it had no heading.
    if (text.matches("column [1-9]\\d{0,5}")) {
      int number = Integer.parseInt(text.substring("column ".length()));
      if (number <= names.size()) return number - 1;
    }
    throw new InputException(key + "=" + text + " is not a channel. " + listing(recording));
  }

  /** A sentence that lists the channels with their numbers. */
  static String listing(Recording recording) {
    List<Channel> channels = recording.channels();
    return IntStream.range(0, Math.min(channels.size(), MOST_LISTED))
        .mapToObj(i -> (i + 1) + " " + channels.get(i).name())
        .collect(
            Collectors.joining(
                ", ", "The channels are: ", channels.size() > MOST_LISTED ? ", and more." : "."));
  }

  /** A warning, if the ECG in use is not the usual lead although the user has named none. */
  static Optional<Message> otherLead(Recording read, Recording chosen, Settings settings) {
    if (!settings.text(Options.ECG).isEmpty()) return Optional.empty();
    List<Integer> leads = ecgLeads(read, settings);
    if (leads.isEmpty() || chosen.channels().get(leads.get(0)).role() == Role.ECG) {
      return Optional.empty();
    }
    String used = chosen.channel(Role.ECG).orElseThrow().name();
    String usual = read.channels().get(leads.get(0)).name();
    return Optional.of(
        Message.Kind.ECG_LEAD
            .warning("The ECG is lead {}, since {} is dead or noisy.", used, usual)
            .withRemedy("Name a lead with ecg to keep it the same in all recordings."));
  }

  /** The user's choice; else the usual lead, unless another is much cleaner. */
  private static int ecgIndex(Recording recording, Settings settings) {
    if (!settings.text(Options.ECG).isEmpty()) return indexOf(recording, settings, Options.ECG);
    List<Integer> leads = ecgLeads(recording, settings);
    List<Signal> signals = leads.stream().map(i -> recording.channels().get(i).signal()).toList();
    return leads.isEmpty() ? -1 : leads.get(EcgNoise.bestLead(signals));
  }

  /** The indices of the ECG's leads, with II first, since its waves are the clearest. */
  private static List<Integer> ecgLeads(Recording recording, Settings settings) {
    int scg = indexOf(recording, settings, Options.SCG);
    List<Channel> channels = recording.channels();
    return IntStream.range(0, channels.size())
        .filter(i -> i != scg && channels.get(i).role() == Role.ECG)
        .boxed()
        .sorted(Comparator.comparing(i -> !channels.get(i).name().matches(LEAD_II)))
        .toList();
  }

  private static boolean isMotion(Role role) {
    return Role.acceleration().contains(role) || Role.rotation().contains(role);
  }
}

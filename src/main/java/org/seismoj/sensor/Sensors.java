package org.seismoj.sensor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.base.Message;
import org.seismoj.base.Message.Kind;
import org.seismoj.base.Numbers;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.SensorAxes;
import org.seismoj.recording.Unit;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;

/**
 * The signals that are analysed.
 *
 * @param leads one for each of the recording's channels, in their order
 * @param motion the leads of motion, by the body's axes
 * @param scgFlipped whether the SCG has the opposite of the file's sign
 */
public record Sensors(List<Lead> leads, Motion motion, boolean scgFlipped, List<Message> warnings) {
  /** A slower channel, such as a heart rate or an activity count, cannot show a beat's waves. */
  private static final double LEAST_RATE_HZ = 20;

  /**
   * Chooses the signals.
   *
   * @throws InputException listing the channels, if there is neither an ECG nor motion
   */
  public static Sensors of(Recording read, Settings settings) {
    Recording chosen = ChannelChoice.apply(read, settings);
    Optional<Message> tooSlow =
        chosen.channels().stream().filter(Sensors::isTooSlow).findFirst().map(Sensors::slowness);
    Recording recording =
        chosen.withChannels(
            chosen.channels().stream().map(c -> isTooSlow(c) ? c.withRole(Role.NONE) : c).toList(),
            List.of());
    Orientation.Oriented oriented = Orientation.of(recording, settings);
    List<Lead> leads = leads(recording, oriented.motion(), settings);
    if (recording.channel(Role.ECG).isEmpty() && oriented.motion().axes().isEmpty()) {
      String none = "no channel is known to be an ECG or an SCG; name them with ecg and scg. ";
      throw new InputException(
          tooSlow.map(Message::toString).orElse(none + ChannelChoice.listing(read)));
    }
    var warnings = new ArrayList<Message>();
    recording.warnings().forEach(text -> warnings.add(Kind.READING.warning(text)));
    tooSlow.ifPresent(warnings::add);
    ChannelChoice.otherLead(read, chosen, settings).ifPresent(warnings::add);
    warnings.addAll(oriented.warnings());
    if (first(leads, Lead.Kind.SCG).isEmpty() && settings.find(Options.SCG).isEmpty()) {
      warnings.add(
          Kind.NO_SCG
              .warning("No SCG channel was found, so there are no valve points.")
              .withRemedy("Name one with scg. " + ChannelChoice.listing(read)));
    }
    return new Sensors(leads, oriented.motion(), oriented.zFlipped(), List.copyOf(warnings));
  }

  /** With more messages, in front of its own. */
  public Sensors after(List<Message> first) {
    return new Sensors(
        leads, motion, scgFlipped, Stream.concat(first.stream(), warnings.stream()).toList());
  }

  public Optional<Lead> ecg() {
    return first(leads, Lead.Kind.ECG);
  }

  public Optional<Lead> scg() {
    return first(leads, Lead.Kind.SCG);
  }

  public Optional<Lead> belt() {
    return first(leads, Lead.Kind.BREATHING);
  }

  private static Optional<Lead> first(List<Lead> leads, Lead.Kind kind) {
    return leads.stream().filter(lead -> lead.kind() == kind).findFirst();
  }

  private static boolean isTooSlow(Channel c) {
    return c.role() != Role.NONE && c.role() != Role.RESP && c.signal().rateHz() < LEAST_RATE_HZ;
  }

  private static Message slowness(Channel channel) {
    String rate = " is sampled at " + Numbers.brief(channel.signal().rateHz()) + " Hz";
    String need = ", and a heartbeat needs " + Numbers.brief(LEAST_RATE_HZ) + " Hz or more.";
    return Kind.LOW_RATE
        .warning(channel.name() + rate + need)
        .withRemedy("If that rate is wrong, see rate_hz and time_unit.");
  }

  private static List<Lead> leads(Recording recording, Motion motion, Settings settings) {
    List<Channel> channels = recording.channels();
    SensorAxes axes = settings.find(Options.AXES).orElse(recording.device().axes());
    var leads = new ArrayList<>(channels.stream().map(channel -> lead(channel, settings)).toList());
    int named = ChannelChoice.indexOf(recording, settings, Options.SCG);
    int outward = -1;
    for (Role ofBody : motion.axes().keySet()) {
      List<Role> roles = Role.rotation().contains(ofBody) ? Role.rotation() : Role.acceleration();
      Role ofSensor = roles.get(axes.ofBody().get(roles.indexOf(ofBody)).number());
      int i = channels.indexOf(recording.channel(ofSensor).orElseThrow());
      leads.set(i, Lead.ofAxis(channels.get(i).name(), ofBody, motion));
      if (ofBody == Role.ACC_Z) outward = i;
    }
    Role outwardRole = Role.acceleration().get(axes.ofBody().get(2).number());
    if (named >= 0 && !List.of(Role.NONE, outwardRole).contains(channels.get(named).role())) {
      int sign = settings.find(Options.FLIP_SCG).orElse(false) ? -1 : 1;
      leads.set(named, scaled(channels.get(named), Lead.Kind.SCG, sign, 0));
    } else if (outward >= 0) {
      Lead z = leads.get(outward);
      leads.set(outward, new Lead(z.name(), Lead.Kind.SCG, z.unit(), z.signal()));
    }
    if (settings.find(Options.RESP).isPresent()) {
      chooseBelt(leads, ChannelChoice.indexOf(recording, settings, Options.RESP));
    }
    return List.copyOf(leads);
  }

  /** Makes one lead the only belt, or with −1 none. */
  private static void chooseBelt(List<Lead> leads, int chosen) {
    for (int i = 0; i < leads.size(); i++) {
      Lead lead = leads.get(i);
      if (lead.kind() == Lead.Kind.BREATHING || lead.kind() == Lead.Kind.OTHER) {
        Lead.Kind kind = i == chosen ? Lead.Kind.BREATHING : Lead.Kind.OTHER;
        leads.set(i, new Lead(lead.name(), kind, lead.unit(), lead.signal()));
      } else if (i == chosen) {
        throw new InputException(
            ("resp names " + lead.name() + ", which is analysed already. ")
                + "Without resp, breathing is inferred from the motion and the ECG.");
      }
    }
  }

  private static Lead lead(Channel channel, Settings settings) {
    if (channel.role() == Role.ECG) {
      return scaled(
          channel, Lead.Kind.ECG, 1, settings.find(Options.ECG_DELAY_MS).orElse(0.0) / 1000);
    }
    Lead.Kind kind = channel.role() == Role.RESP ? Lead.Kind.BREATHING : Lead.Kind.OTHER;
    return new Lead(channel.name(), kind, channel.unit().symbol(), channel.signal());
  }

  private static Lead scaled(Channel channel, Lead.Kind kind, int sign, double delayS) {
    Unit wanted = Lead.unitOf(kind);
    boolean converts = channel.unit().measures(wanted.quantity());
    Signal signal =
        Signals.scaled(channel.signal(), sign * (converts ? channel.unit().factor() : 1));
    return new Lead(
        channel.name(),
        kind,
        (converts ? wanted : channel.unit()).symbol(),
        Signals.shifted(signal, -delayS));
  }
}

package org.seismoj.sensor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.seismoj.base.InputException;
import org.seismoj.base.Words;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.RoleGuess;
import org.seismoj.recording.Unit;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;

/**
 * A {@link Lead} as it is shown on the beats: what it is taken for, in the unit that papers use.
 *
 * @param name the channel's, with its number if another has the same name
 * @param unit mg for an acceleration and °/s for a rotation; else the file's, or a.u.
 * @param axis the body's axis, if it is one of the chest sensor's; else {@link Role#NONE}
 * @param signal unfiltered
 */
public record ShownLead(String name, Nature nature, String unit, Role axis, Signal signal) {
  public static final String DEGREES_PER_S = "°/s";
  private static final String ARBITRARY = "a.u.";

  private static final Pattern SOUND_NAME =
      Pattern.compile(
          "(?<![a-z])(pcg|mic|(phono|micro(ph|f)on|mikrofon|audio|steth|herzt)[a-z]*|(heart)?sounds?)(?![a-z])");

  private static final Pattern ATTITUDE_NAME =
      Words.anyOf(
          "magn?[xyz]?|magnet\\w*|compass|quat\\w*|q[wxyzijk0-3]|orientation|gravity|yaw|pitch|roll");

  /** What decides a lead's filter, in the order in which leads are shown. */
  public enum Nature {
    SCG,
    SOUND,
    /** A pulse, an impedance, or anything unknown. */
    OTHER,
    /** Another axis, or another sensor. */
    MOTION,
    ECG,
    /** Tells nothing more of a beat: a further ECG lead, a belt, or the sensor's own attitude. */
    INCIDENTAL
  }

  /**
   * One for each channel, in their order.
   *
   * @throws InputException if {@code sound} names no channel, or one that is analysed
   */
  public static List<ShownLead> allOf(Recording recording, Sensors sensors, Settings settings) {
    int sound = ChannelChoice.indexOf(recording, settings, Options.SOUND);
    boolean byName = !settings.isGiven(Options.SOUND);
    var all = new ArrayList<ShownLead>();
    for (Lead lead : sensors.leads()) {
      Channel channel = recording.channels().get(all.size());
      Nature nature = nature(lead, channel);
      if (all.size() == sound && (nature == Nature.SCG || nature == Nature.ECG)) {
        throw new InputException("sound names the " + nature + "'s channel");
      }
      boolean namedSo = SOUND_NAME.matcher(lead.name().toLowerCase(Locale.ROOT)).find();
      if (all.size() == sound || (byName && namedSo && nature == Nature.OTHER)) {
        nature = Nature.SOUND;
      }
      boolean twice = all.stream().anyMatch(other -> other.name.equals(lead.name()));
      String name = twice ? lead.name() + " #" + (all.size() + 1) : lead.name();
      all.add(of(name, nature, lead, axis(lead, sensors)));
    }
    return List.copyOf(all);
  }

  /** The index of the channel that a command's key names; −1 for none, or for the default. */
  public static int indexOf(Recording recording, String key, String text) {
    return text.equalsIgnoreCase("auto") ? -1 : ChannelChoice.indexOf(recording, key, text);
  }

  /** Whether the channel that is analysed as the SCG is a gyroscope's. */
  public static boolean scgIsRotation(Recording recording, Sensors sensors) {
    return sensors
        .scg()
        .map(scg -> recording.channels().get(sensors.leads().indexOf(scg)))
        .filter(
            channel ->
                Role.rotation().contains(channel.role())
                    || channel.unit().measures(Unit.Quantity.ANGULAR_RATE))
        .isPresent();
  }

  /** Its name with its unit. */
  public String label() {
    return name + " (" + unit + ")";
  }

  private static Nature nature(Lead lead, Channel channel) {
    return switch (lead.kind()) {
      case ECG -> Nature.ECG;
      case SCG -> Nature.SCG;
      case ACCELERATION, ROTATION -> Nature.MOTION;
      case BREATHING -> Nature.INCIDENTAL;
      case OTHER -> {
        if (RoleGuess.looksLikeMotion(channel)) yield Nature.MOTION;
        boolean attitude = ATTITUDE_NAME.matcher(Words.of(channel.name())).find();
        yield attitude || channel.role() == Role.ECG ? Nature.INCIDENTAL : Nature.OTHER;
      }
    };
  }

  private static Role axis(Lead lead, Sensors sensors) {
    return sensors.motion().axes().entrySet().stream()
        .filter(axis -> axis.getValue().equals(lead.signal()))
        .map(axis -> axis.getKey())
        .findFirst()
        .orElse(Role.NONE);
  }

  /** Any axis of the chest sensor, also one whose channel is analysed in another way. */
  public static ShownLead ofAxis(Role axis, Sensors sensors) {
    return of(axis.key(), Nature.MOTION, Lead.ofAxis(axis.key(), axis, sensors.motion()), axis);
  }

  private static ShownLead of(String name, Nature nature, Lead lead, Role axis) {
    Unit unit = Unit.parse(lead.unit());
    if (nature == Nature.MOTION && unit.measures(Unit.Quantity.ANGULAR_RATE)) {
      Signal degrees = Signals.scaled(lead.signal(), Math.toDegrees(unit.factor()));
      return new ShownLead(name, nature, DEGREES_PER_S, axis, degrees);
    }
    if (nature == Nature.MOTION && unit.measures(Unit.Quantity.ACCELERATION)) {
      return new ShownLead(name, nature, "mg", axis, Signals.scaled(lead.signal(), unit.factor()));
    }
    String symbol = unit.equals(Unit.DEGREES_PER_S) ? DEGREES_PER_S : lead.unit();
    return new ShownLead(name, nature, symbol.isEmpty() ? ARBITRARY : symbol, axis, lead.signal());
  }
}

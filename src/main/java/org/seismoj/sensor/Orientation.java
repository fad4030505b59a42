package org.seismoj.sensor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.Message;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Device;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.SensorAxes;
import org.seismoj.recording.Unit.Quantity;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.stats.Quartiles;

/**
 * Turns a sensor's motion channels onto the body's axes, in mg and rad/s where the unit is known.
 */
final class Orientation {
  /** Gravity is looked at in this many one-second windows, spread over the recording. */
  private static final int WINDOWS = 200;

  /** "Throughout" leaves room for laying the sensor down and picking it up. */
  private static final double THROUGHOUT = 0.8;

  /** An axis carries gravity when it is within 45° of the vertical. */
  private static final double LEAST_SHARE_OF_G = 0.7;

  /**
   * The motion, and what was done to get it.
   *
   * @param zFlipped whether the z axis has the opposite of the file's sign
   */
  record Oriented(Motion motion, boolean zFlipped, List<Message> warnings) {}

  private Orientation() {}

  static Oriented of(Recording recording, Settings settings) {
    SensorAxes axes = settings.find(Options.AXES).orElse(recording.device().axes());
    Motion stored = onBodyAxes(recording, axes);
    boolean apple = recording.device().appleSign();
    Optional<Boolean> asked = settings.find(Options.FLIP_SCG);
    // A user who gives the axes has said which way z points, for someone lying prone too.
    boolean told = asked.isPresent() || settings.find(Options.AXES).isPresent();
    int gravity = told ? 0 : gravityOnZ(stored);
    boolean flip = asked.orElse(gravity == 0 ? apple : gravity < 0);
    // What Apple's sign does not explain is a sensor lying on its face: half a turn about y.
    int turned = flip == apple ? 1 : -1;
    var signals = new EnumMap<Role, Signal>(Role.class);
    for (Role role : stored.axes().keySet()) {
      int sign = apple && Role.acceleration().contains(role) ? -1 : 1;
      if (role != Role.ACC_Y && role != Role.GYRO_Y) sign *= turned;
      signals.put(role, Signals.scaled(stored.axis(role).orElseThrow(), sign));
    }
    var warnings = new ArrayList<Message>();
    if (turned < 0 && asked.isEmpty()) {
      warnings.add(
          Message.Kind.SCG_TURNED
              .warning("The SCG was turned over, as gravity shows that z points into the chest.")
              .withRemedy("For someone lying prone, set flip_scg=" + apple + "."));
    } else if (!told && gravity == 0 && mayBeFromAnyPhone(recording.device(), stored)) {
      warnings.add(
          Message.Kind.SCG_SIGN_UNKNOWN
              .warning(
                  "Neither gravity nor the file tells the SCG's sign; it was taken as "
                      + (apple ? "an iPhone's." : "outward positive."))
              .withRemedy(
                  "With the screen facing out, set flip_scg=true for an iPhone's raw values, else flip_scg=false."));
    }
    return new Oriented(new Motion(signals, stored.accInMg(), stored.gyroInRadS()), flip, warnings);
  }

  /** Three axes with gravity taken out are what phones give, whichever app has saved them. */
  private static boolean mayBeFromAnyPhone(Device device, Motion motion) {
    Signal z = motion.axis(Role.ACC_Z).orElse(null);
    if (z == null || device.sign() == Device.Sign.STATED) return false;
    if (device.sign() == Device.Sign.UNSURE) return true;
    List<Signal> axes = motion.present(Role.acceleration());
    return motion.accInMg()
        && axes.size() == 3
        && magnitude(axes, (z.startS() + z.endS()) / 2) < 1000 * (1 - LEAST_SHARE_OF_G);
  }

  private static Motion onBodyAxes(Recording recording, SensorAxes axes) {
    var signals = new EnumMap<Role, Signal>(Role.class);
    boolean inMg = gather(recording, axes, Role.acceleration(), Quantity.ACCELERATION, signals);
    boolean inRadS = gather(recording, axes, Role.rotation(), Quantity.ANGULAR_RATE, signals);
    return new Motion(signals, inMg, inRadS);
  }

  /** Adds one sensor's axes, and tells whether it has any and all have a unit. */
  private static boolean gather(
      Recording recording,
      SensorAxes axes,
      List<Role> roles,
      Quantity quantity,
      Map<Role, Signal> into) {
    List<Channel> present =
        roles.stream().flatMap(role -> recording.channel(role).stream()).toList();
    boolean calibrated =
        !present.isEmpty()
            && present.stream().allMatch(channel -> channel.unit().measures(quantity));
    for (int i = 0; i < roles.size(); i++) {
      SensorAxes.Axis axis = axes.ofBody().get(i);
      Channel channel = recording.channel(roles.get(axis.number())).orElse(null);
      if (channel == null) continue;
      double factor = axis.sign() * (calibrated ? channel.unit().factor() : 1);
      into.put(roles.get(i), Signals.scaled(channel.signal(), factor));
    }
    return calibrated;
  }

  /** 1 or −1 if z carries about that many g throughout; else 0. */
  private static int gravityOnZ(Motion motion) {
    Signal z = motion.axis(Role.ACC_Z).orElse(null);
    List<Signal> axes = motion.present(Role.acceleration());
    if (z == null || (!motion.accInMg() && axes.size() < 3)) return 0;
    int seen = 0;
    int votes = 0;
    for (int w = 0; w < WINDOWS; w++) {
      double fromS = z.startS() + Math.max(0, z.endS() - z.startS() - 1) * w / WINDOWS;
      Quartiles quartiles = quartiles(z, fromS);
      double level = quartiles.median();
      if (Double.isNaN(level)) continue;
      seen++;
      // Without a unit, gravity is what stands well clear of the vibration.
      double g =
          motion.accInMg()
              ? 1000
              : Math.max(magnitude(axes, fromS), 5 * (quartiles.upper() - quartiles.lower()));
      if (Math.abs(level) >= LEAST_SHARE_OF_G * g
          && Math.abs(level) <= (2 - LEAST_SHARE_OF_G) * g) {
        votes += level > 0 ? 1 : -1;
      }
    }
    return Math.abs(votes) > THROUGHOUT * seen ? Integer.signum(votes) : 0;
  }

  private static double magnitude(List<Signal> axes, double fromS) {
    double squares = 0;
    for (Signal axis : axes) squares += Math.pow(quartiles(axis, fromS).median(), 2);
    return Math.sqrt(squares);
  }

  private static Quartiles quartiles(Signal signal, double fromS) {
    return Quartiles.of(signal.window(fromS, fromS + 1).values());
  }
}

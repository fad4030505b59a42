package org.seismoj.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seismoj.base.Words;
import org.seismoj.recording.ChannelName.Kind;

/**
 * Finds channels' roles from their names and units. Every ECG lead gets its role; a motion role
 * goes to one channel, and the three axes come from one sensor.
 */
public final class RoleGuess {
  private static final Pattern WITHOUT_GRAVITY =
      Pattern.compile("linear|user|\\b(lin|linacc|without|no|excl\\w*|dynamic|free)\\b");
  private static final Pattern WITH_GRAVITY =
      Pattern.compile("total|uncalibrated|\\b(g ?f|g ?force|with|incl\\w*)\\b");
  private static final Pattern LOW_NOISE = Words.anyOf("ln|low noise");
  private static final Pattern UNCALIBRATED = Pattern.compile("uncal");
  private static final Pattern SCG = Words.anyOf("scg|seismocardiogram");
  private static final Pattern ONLY_ACCELERATION =
      Pattern.compile("^(c )?acc[a-z]*( (a|ch) \\d+)?$");

  /** How many samples are looked at to see whether a sensor feels gravity. */
  private static final int GRAVITY_SAMPLES = 1024;

  private final List<Channel> channels;
  private final List<ChannelName> names;
  private final List<String> warnings = new ArrayList<>();

  private RoleGuess(List<Channel> channels) {
    this.channels = new ArrayList<>(channels);
    names = channels.stream().map(c -> ChannelName.of(c.name(), c.unit())).toList();
  }

  /** Gives roles to the channels that have none; roles that a reader has set stay. */
  public static Recording apply(Recording recording) {
    var guess = new RoleGuess(recording.channels());
    guess.open(Kind.ECG).forEach(i -> guess.give(i, Role.ECG));
    guess.open(Kind.RESPIRATION).forEach(i -> guess.give(i, Role.RESP));
    guess.open(Kind.MAGNETIC).forEach(guess::readAsGauss);
    guess.findAcceleration();
    guess.findRotation();
    return recording.withChannels(guess.channels, guess.warnings);
  }

  /** Whether a channel's name or unit is that of an acceleration or a rotation, of any sensor. */
  public static boolean looksLikeMotion(Channel channel) {
    Kind kind = ChannelName.of(channel.name(), channel.unit()).kind();
    return kind == Kind.ACCELERATION || kind == Kind.ROTATION;
  }

  private void readAsGauss(int number) {
    Channel channel = channels.get(number);
    if (channel.unit().equals(Unit.G) || channel.unit().equals(Unit.MILLI_G)) {
      channels.set(number, channel.withUnit(Unit.parse(channel.unit().symbol() + "auss")));
    }
  }

  private void findAcceleration() {
    giveAxes(Kind.ACCELERATION, Role.acceleration());
    if (!anyOf(List.of(Role.ACC_Z))) findLoneScg();
    if (!anyOf(Role.acceleration())) {
      giveAxes(Kind.BARE_AXIS, Role.acceleration());
      if (anyOf(Role.acceleration())) {
        warnings.add(
            "Channels called only x, y or z were taken as acceleration of unknown unit;"
                + " acc_unit gives the unit.");
      }
    }
  }

  private void findLoneScg() {
    List<Integer> lone =
        open(Kind.ACCELERATION).stream().filter(i -> names.get(i).axis() < 0).toList();
    List<Integer> scg = lone.stream().filter(i -> names.get(i).says(SCG)).toList();
    if (scg.size() == 1) {
      give(scg.get(0), Role.ACC_Z);
    } else if (lone.size() == 1
        && !anyOf(Role.acceleration())
        && names.get(lone.get(0)).says(ONLY_ACCELERATION)) {
      give(lone.get(0), Role.ACC_Z);
      String name = channels.get(lone.get(0)).name();
      warnings.add("Channel " + name + " names no axis and was taken as the SCG.");
    }
  }

  private void findRotation() {
    giveAxes(Kind.ROTATION, Role.rotation());
    // Beside an accelerometer, gx can only be the gyroscope.
    if (anyOf(Role.acceleration())) giveAxes(Kind.G_AXIS, Role.rotation());
  }

  /**
   * Gives the three roles to the axes of the best sensor of a kind, unless one is given already.
   */
  private void giveAxes(Kind kind, List<Role> roles) {
    if (anyOf(roles)) return;
    var sensors = new LinkedHashMap<String, List<Integer>>();
    for (int i : open(kind)) {
      if (names.get(i).axis() < 0) continue;
      // Some programs write each axis twice under one name: in counts, and calibrated.
      boolean twice =
          channels.stream().filter(other -> other.name().equals(channels.get(i).name())).count()
              > 1;
      String sensor = names.get(i).sensor() + (twice ? channels.get(i).unit().quantity() : "");
      sensors.computeIfAbsent(sensor, unused -> new ArrayList<>()).add(i);
    }
    if (sensors.isEmpty()) return;
    List<List<Integer>> ranked = new ArrayList<>(sensors.values());
    ranked.sort(Comparator.comparingInt(axes -> -merit(axes, kind)));
    for (int i : ranked.get(0)) {
      Role role = roles.get(names.get(i).axis());
      if (!anyOf(List.of(role))) give(i, role);
    }
    if (kind == Kind.ACCELERATION
        && ranked.size() > 1
        && merit(ranked.get(0), kind) == merit(ranked.get(1), kind)) {
      warnings.add(
          "There are several accelerometers; that of "
              + channels.get(ranked.get(0).get(0)).name()
              + " was taken. The option scg picks another channel.");
    }
  }

  /** Having a z axis counts most, then feeling gravity, then being calibrated. */
  private int merit(List<Integer> sensor, Kind kind) {
    ChannelName name = names.get(sensor.get(0));
    boolean hasZ = sensor.stream().anyMatch(i -> names.get(i).axis() == 2);
    boolean inCounts = channels.get(sensor.get(0)).unit().symbol().matches("no[ _]?units?");
    int merit = (hasZ ? 16 : 0) + (name.says(UNCALIBRATED) || inCounts ? 0 : 2);
    if (kind != Kind.ACCELERATION || name.says(WITHOUT_GRAVITY)) return merit;
    if (name.says(WITH_GRAVITY) || name.says(LOW_NOISE)) return merit + 9;
    return merit + (feelsGravity(sensor) ? 8 : 4);
  }

  /** Whether the mean is most of a g or, in an unknown unit, most of the signal. */
  private boolean feelsGravity(List<Integer> sensor) {
    double steady = 0;
    double total = 0;
    for (int i : sensor) {
      double[] x = channels.get(i).signal().read(0, GRAVITY_SAMPLES);
      double mean = Arrays.stream(x).filter(Double::isFinite).average().orElse(0);
      steady += mean * mean;
      total += Arrays.stream(x).filter(Double::isFinite).map(v -> v * v).average().orElse(0);
    }
    Unit unit = channels.get(sensor.get(0)).unit();
    return unit.measures(Unit.Quantity.ACCELERATION)
        ? Math.sqrt(steady) * unit.factor() > 0.8 * Unit.G.factor()
        : steady > total / 2;
  }

  /** The numbers of the channels of a kind that have no role yet. */
  private List<Integer> open(Kind kind) {
    return IntStream.range(0, channels.size())
        .filter(i -> names.get(i).kind() == kind && channels.get(i).role() == Role.NONE)
        .boxed()
        .toList();
  }

  private boolean anyOf(List<Role> roles) {
    return channels.stream().anyMatch(channel -> roles.contains(channel.role()));
  }

  private void give(int number, Role role) {
    channels.set(number, channels.get(number).withRole(role));
  }
}

package org.seismoj.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seismoj.recording.Unit;

/**
 * What a program's tables mean but do not say. Patterns match whole names, in any letter case.
 *
 * @param signature the column names, joined by commas, that tell this layout
 * @param wanted the columns that are read; the rest have nothing to do with the heart
 * @param clocks the time columns, each of which rules the columns after it
 * @param timeUnit their unit, if they state none
 * @param holdsValues whether a row is written whenever any sensor reports, with the others' last
 *     values
 */
record Layout(
    Pattern signature,
    Pattern wanted,
    Pattern clocks,
    @Nullable TimeUnit timeUnit,
    List<Sensor> sensors,
    boolean holdsValues,
    boolean appleSign) {
  /**
   * Some channels and their unit.
   *
   * @param unit null for acceleration with gravity, in g on iOS and in m/s² on Android
   */
  record Sensor(Pattern channels, @Nullable Unit unit) {
    Sensor(String channels, @Nullable Unit unit) {
      this(pattern(channels), unit);
    }
  }

  private static final Pattern ALL = pattern(".*");
  private static final Pattern NONE = pattern("(?!)");

  static final Layout PLAIN = new Layout(ALL, ALL, NONE, null, List.of(), false, false);

  private static final Layout SENSOR_LOG =
      new Layout(
          pattern(".*(accelerometerAcceleration|gyroRotation|motionUserAcceleration)Z.*"),
          pattern(
              "loggingTime|(accelerometer|gyro).*|motion(Timestamp|RotationRate|UserAcceleration).*"),
          pattern(".*Timestamp_sinceReboot"),
          TimeUnit.SECONDS,
          List.of(
              new Sensor(".*Acceleration[XYZ]", Unit.G),
              new Sensor(".*Rotation.*", Unit.RADIANS_PER_S)),
          false,
          true);

  /** Its columns are x, y and z, and the file's name tells the sensor. */
  static final Layout SENSOR_LOGGER =
      new Layout(
          pattern("time,seconds_elapsed,.*"),
          ALL,
          pattern("seconds_elapsed"),
          TimeUnit.SECONDS,
          List.of(
              new Sensor("AccelerometerUncalibrated [xyz]", null),
              new Sensor("(Accelerometer|TotalAcceleration|Gravity) [xyz]", Unit.METRES_PER_S2),
              new Sensor("Gyroscope(Uncalibrated)? [xyz]", Unit.RADIANS_PER_S)),
          false,
          false);

  private static final Layout PHYSICS_TOOLBOX =
      physicsToolbox("time,(.*,)?(gFx,gFy,gFz|ax,ay,az,aT(otal)?)(,.*)?");

  /** Without its g-force meter, the app's column names are ones that anybody might choose. */
  static final Layout MAYBE_PHYSICS_TOOLBOX =
      physicsToolbox("time,(ax,ay,az,)?(Bx,By,Bz,)?wx,wy,wz(,.*)?");

  private static final Layout ANDRO_SENSOR =
      new Layout(
          pattern(".*Time since start in ms.*"),
          pattern("(ACCELEROMETER|LINEAR ACCELERATION|GYROSCOPE) [XYZ]|Time since.*|YYYY.*"),
          pattern("Time since start in ms"),
          TimeUnit.MILLISECONDS,
          List.of(),
          false,
          false);

  private static final Layout MUSE =
      new Layout(
          pattern("Log Mode,Log Freq,Timestamp,.*"),
          ALL,
          pattern("Timestamp"),
          null,
          List.of(
              new Sensor("Acc[XYZ]", Unit.MILLI_G), new Sensor("Gyro[XYZ]", Unit.DEGREES_PER_S)),
          false,
          false);

  /** phyphox needs none: its columns state their units. */
  private static final List<Layout> KNOWN =
      List.of(
          SENSOR_LOG, SENSOR_LOGGER, PHYSICS_TOOLBOX, MAYBE_PHYSICS_TOOLBOX, ANDRO_SENSOR, MUSE);

  private static Layout physicsToolbox(String signature) {
    return new Layout(
        pattern(signature),
        pattern("time|(gF|a|w)[xyz]"),
        pattern("time"),
        TimeUnit.SECONDS,
        List.of(
            new Sensor("gF[xyz]", Unit.G),
            new Sensor("a[xyz]", Unit.METRES_PER_S2),
            new Sensor("w[xyz]", Unit.RADIANS_PER_S)),
        true,
        false);
  }

  static Layout of(Head head) {
    String names =
        head.fields().stream().map(field -> field.label().name()).collect(Collectors.joining(","));
    return KNOWN.stream()
        .filter(layout -> layout.signature.matcher(names).matches())
        .findFirst()
        .orElse(PLAIN);
  }

  /** The head with only the wanted columns, and any ECG or SCG that a user has added. */
  Head narrowed(Head head) {
    List<Field> kept =
        head.fields().stream()
            .filter(
                field ->
                    wanted.matcher(field.label().name()).matches()
                        || ChannelNames.isCardiac(field.label()))
            .toList();
    return kept.size() == head.fields().size() ? head : head.withFields(kept);
  }

  /** Whether rows are written by a timer or by any sensor, so that repeats are no fault. */
  boolean repeatsRows() {
    return holdsValues || equals(SENSOR_LOG);
  }

  Optional<Sensor> sensorOf(String channel) {
    return sensors.stream()
        .filter(sensor -> sensor.channels().matcher(channel).matches())
        .findFirst();
  }

  static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}

package org.seismoj.io.table.header;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.table.cell.StampUnit;
import org.seismoj.recording.Unit;

/**
 * What a program's tables mean but do not say. Patterns match whole names, in any letter case.
 *
 * @param signature the column names, joined by commas, that tell this layout; before them, with a
 *     colon, the program that a known header names
 * @param wanted the columns that are read; the rest have nothing to do with the heart
 * @param clocks the time columns, each of which rules the columns after it
 * @param timeUnit their unit, if they state none
 */
public record AppLayout(
    String signature,
    String wanted,
    String clocks,
    @Nullable StampUnit timeUnit,
    List<Sensor> sensors,
    Set<Trait> traits) {
  /** A program's habit. */
  public enum Trait {
    /** A row is written whenever any sensor reports, with the others' last values. */
    HOLDS_VALUES,
    /** Rows are written by a timer, so that repeats are no fault. */
    REPEATS_ROWS,
    APPLE_SIGN,
    /** Accelerations have Apple's sign on an iPhone. */
    SIGN_OF_PLATFORM,
    /** The columns do not tell for sure which kind of phone wrote them. */
    SIGN_UNSURE,
    /** A capital G is a magnetometer's gauss. */
    GAUSS,
    /** The column names are ones that anybody might choose. */
    DOUBTFUL
  }

  /**
   * Some channels and their unit.
   *
   * @param unit null for acceleration with gravity, in g on iOS and in m/s² on Android
   */
  public record Sensor(String channels, @Nullable Unit unit) {}

  static final AppLayout PLAIN = known(".*", "(?!)", null);

  private static final AppLayout SENSOR_LOG =
      known(
              ".*(accelerometerAcceleration|gyroRotation|motionUserAcceleration)Z.*",
              ".*Timestamp_sinceReboot",
              StampUnit.SECONDS,
              Trait.APPLE_SIGN,
              Trait.REPEATS_ROWS)
          .only(
              "loggingTime|(accelerometer|gyro).*|motion(Timestamp|RotationRate|UserAcceleration).*")
          .with(".*Acceleration[XYZ]", Unit.G)
          .with(".*Rotation.*", Unit.RADIANS_PER_S);

  /** Its columns are x, y and z, and the file's name tells the sensor. */
  private static final AppLayout SENSOR_LOGGER =
      known("time,seconds_elapsed,.*", "seconds_elapsed", StampUnit.SECONDS, Trait.SIGN_OF_PLATFORM)
          .with("AccelerometerUncalibrated [xyz]", null)
          .with("(Accelerometer|TotalAcceleration|Gravity) [xyz]", Unit.METRES_PER_S2)
          .with("Gyroscope(Uncalibrated)? [xyz]", Unit.RADIANS_PER_S);

  private static final AppLayout ANDRO_SENSOR =
      known(".*Time since start in ms.*", "Time since start in ms", StampUnit.MILLISECONDS)
          .only("(ACCELEROMETER|LINEAR ACCELERATION|GYROSCOPE) [XYZ]|Time since.*|YYYY.*");

  private static final AppLayout MUSE =
      known("Log Mode,Log Freq,Timestamp,.*", "Timestamp", null)
          .with("Acc[XYZ]", Unit.MILLI_G)
          .with("Gyro[XYZ]", Unit.DEGREES_PER_S);

  /** phyphox needs none: its columns state their units. */
  private static final List<AppLayout> KNOWN =
      List.of(
          SENSOR_LOG,
          SENSOR_LOGGER,
          // On an iPhone, the total is called gFTotal; on Android, TgF.
          physicsToolbox(
              "time,(.*,)?gFx,gFy,gFz,gFTotal(,.*)?",
              Trait.HOLDS_VALUES,
              Trait.APPLE_SIGN,
              Trait.SIGN_UNSURE),
          physicsToolbox("time,(.*,)?gFx,gFy,gFz,TgF(,.*)?", Trait.HOLDS_VALUES),
          physicsToolbox(
              "time,(.*,)?(gFx,gFy,gFz|ax,ay,az,aT(otal)?)(,.*)?",
              Trait.HOLDS_VALUES,
              Trait.SIGN_UNSURE),
          physicsToolbox(
              "time,(ax,ay,az,)?(Bx,By,Bz,)?wx,wy,wz(,.*)?", Trait.HOLDS_VALUES, Trait.DOUBTFUL),
          ANDRO_SENSOR,
          MUSE,
          known("ActiGraph:.*", "Timestamp", null)
              .with("Accelerometer [XYZ]", Unit.G)
              .with("Gyroscope [XYZ]", Unit.DEGREES_PER_S),
          known("Empatica:.*", "(?!)", null).with("Accelerometer [XYZ]", Unit.parse("g/64")),
          known(
              "Phone timestamp,sensor timestamp,.*",
              "sensor timestamp",
              StampUnit.NANOSECONDS,
              Trait.GAUSS));

  private static AppLayout physicsToolbox(String signature, Trait... traits) {
    return known(signature, "time", StampUnit.SECONDS, traits)
        .only("time|(gF|a|w)[xyz]")
        .with("gF[xyz]", Unit.G)
        .with("a[xyz]", Unit.METRES_PER_S2)
        .with("w[xyz]", Unit.RADIANS_PER_S);
  }

  private static AppLayout known(
      String signature, String clocks, @Nullable StampUnit unit, Trait... traits) {
    return new AppLayout(signature, ".*", clocks, unit, List.of(), Set.of(traits));
  }

  private AppLayout only(String columns) {
    return new AppLayout(signature, columns, clocks, timeUnit, sensors, traits);
  }

  private AppLayout with(String channels, @Nullable Unit unit) {
    var all = Stream.concat(sensors.stream(), Stream.of(new Sensor(channels, unit))).toList();
    return new AppLayout(signature, wanted, clocks, timeUnit, all, traits);
  }

  public static AppLayout of(List<ColumnSpec> fields, Optional<StatedHeader> stated) {
    String names =
        fields.stream().map(field -> field.label().name()).collect(Collectors.joining(","));
    String all = stated.map(header -> header.program() + ":").orElse("") + names;
    return KNOWN.stream().filter(known -> is(all, known.signature)).findFirst().orElse(PLAIN);
  }

  /** Whether a column is read: a wanted one, or an ECG or SCG that a user has added. */
  boolean reads(ColumnLabel label) {
    return is(label.name(), wanted) || label.isCardiac();
  }

  public boolean isClock(String column) {
    return is(column, clocks);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Optional<Sensor> sensorOf(String channel) {
    return sensors.stream().filter(sensor -> is(channel, sensor.channels())).findFirst();
  }

  private static boolean is(String name, String pattern) {
    return name.matches("(?i)" + pattern);
  }
}

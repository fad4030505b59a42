package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seismoj.io.table.Tables.format;
import static org.seismoj.io.table.Tables.signal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.SharedData;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;

class AppExportsTest {
  private static final String LOGGER = "time,seconds_elapsed,z,y,x";

  @TempDir Path folder;

  /** Three seconds at 100 Hz. */
  private static String table(String header, double startS, DoubleFunction<String> row) {
    return Tables.text(
        header, IntStream.range(0, 300).mapToObj(i -> row.apply(startS + i / 100.0)).toList());
  }

  private static String logged(double startS, double z) {
    return table(
        LOGGER,
        startS,
        t ->
            format(
                "%d,%.4f,%.5f,0.1,0.2",
                1709622900_000000000L + Math.round(1e9 * t), t, z * Tables.scg(t)));
  }

  private Path zip(Map<String, String> entries) throws IOException {
    Path file = folder.resolve("export.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({"ios,false,-1,g,true", "ios,true,9.8,m/s^2,false", "android,false,9.8,m/s^2,false"})
  void sensorLoggerTellsUnitAndSign(
      String platform, String standard, double z, String unit, boolean apple) throws IOException {
    Recording recording =
        Tables.read(
            zip(
                Map.of(
                    "run/Accelerometer.csv",
                    logged(0.03, 0.01),
                    "run/AccelerometerUncalibrated.csv",
                    logged(0.03, z),
                    "run/Gyroscope.csv",
                    logged(0.125, 0.01),
                    "run/Annotation.csv",
                    "",
                    "__MACOSX/run/._Gyroscope.csv",
                    "x",
                    "run/Metadata.csv",
                    "platform,standardisation,recording timezone\n"
                        + platform
                        + ","
                        + standard
                        + ",Europe/Rome")));
    Channel scg = recording.channel(Role.ACC_Z).orElseThrow();
    assertThat(scg.name()).isEqualTo("AccelerometerUncalibrated z");
    assertThat(scg.unit().symbol()).isEqualTo(unit);
    assertThat(recording.device().appleSign()).isEqualTo(apple);
    assertThat(signal(recording, Role.GYRO_Z).startS()).isCloseTo(0.095, within(1e-6));
    assertThat(recording.start()).isEqualTo(LocalDateTime.parse("2024-03-05T08:15:00.030"));
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void aLoneGyroscopeTableIsNoAcceleration() {
    Recording recording =
        Tables.read(Tables.write(folder.resolve("Gyroscope (1).csv"), logged(0, 1)));
    assertThat(recording.channel(Role.ACC_Z)).isEmpty();
    assertThat(recording.channel(Role.GYRO_Z).orElseThrow().unit()).isEqualTo(Unit.RADIANS_PER_S);
  }

  @Test
  void sensorLogKeepsEachSensorsClockThroughRepeatedStamps() {
    String header =
        "loggingTime(txt),locationTimestamp_since1970(s),accelerometerTimestamp_sinceReboot(s),accelerometerAccelerationZ(G),gyroTimestamp_sinceReboot(s),gyroRotationZ(rad/s),activity(txt)";
    String text =
        table(
            header,
            0,
            t -> {
              double slow = Math.floor(50 * t + 1e-6) / 50;
              return format(
                  "2024-03-05T07:15:%06.3f+01:00,0,%.4f,%.5f,%.4f,%.5f,still",
                  t, 900 + t, -Tables.scg(t), t < 0.1 ? 0 : 900 + slow, Tables.ecg(slow));
            });
    Recording recording = Tables.read(Tables.write(folder.resolve("log.csv"), text));
    assertThat(signal(recording, Role.ACC_Z).rateHz()).isEqualTo(100);
    assertThat(signal(recording, Role.GYRO_Z).rateHz()).isEqualTo(50);
    assertThat(Tables.worstError(signal(recording, Role.GYRO_Z), Tables::ecg)).isLessThan(1e-4);
    assertThat(recording.device().appleSign()).isTrue();
    assertThat(recording.start()).isEqualTo(LocalDateTime.parse("2024-03-05T07:15"));
  }

  @Test
  void physicsToolboxRowsHoldTheOtherSensorsValues() {
    String text =
        table(
            "time;gFx;gFy;gFz;wx;wy;wz;",
            0,
            t -> {
              String row = "07:15:0%.0f:%03d;0,0;0,0;%.5f;0,0;0,0;%.5f;";
              long ms = Math.round(1000 * t);
              return (format(row, Math.floor(t), ms % 1000, Tables.scg(t), Tables.ecg(t - 0.007))
                      + "\n"
                      + format(
                          row, Math.floor(t), ms % 1000 + 3, Tables.scg(t), Tables.ecg(t + 0.003)))
                  .replace('.', ',');
            });
    Recording recording = Tables.read(Tables.write(folder.resolve("sensor.csv"), text));
    assertThat(signal(recording, Role.ACC_Z).rateHz()).isEqualTo(100);
    Signal scg = signal(recording, Role.ACC_Z);
    assertThat(Tables.worstError(scg, t -> Tables.scg(t - scg.startS()))).isLessThan(1e-4);
    assertThat(signal(recording, Role.GYRO_Z).rateHz()).isCloseTo(100, within(0.5));
    assertThat(recording.channel(Role.ACC_Z).orElseThrow().unit()).isEqualTo(Unit.G);
  }

  @Test
  void aPauseInPhyphoxIsAGap() {
    Tables.write(
        folder.resolve("Accelerometer.csv"),
        table(
            "\"Time (s)\"\t\"Z (m/s^2)\"",
            0.005,
            t -> format("%.6E\t%.6E", t, Tables.scg(t)).replace('.', ',')));
    Tables.write(
        folder.resolve("meta/time.csv"),
        """
        "event"\t"experiment time"\t"system time"\t"system time text"
        "START"\t0,0E0\t1,7096229E9\t"2024-03-05 09:15:00.000 UTC+02:00"
        "PAUSE"\t2,0E0\t1,709622902E9\t"2024-03-05 09:15:02.000 UTC+02:00"
        "START"\t2,0E0\t1,709622912E9\t"2024-03-05 09:15:12.000 UTC+02:00"
        """);
    Recording recording = Tables.read(folder);
    assertThat(Tables.missing(signal(recording, Role.ACC_Z))).isEqualTo(1000);
    assertThat(recording.start()).isEqualTo(LocalDateTime.parse("2024-03-05T09:15:00.005"));
  }

  @Test
  void tablesOfAFolderShareTheirClockAndABadOneCostsOnlyItself() {
    Tables.write(
        folder.resolve("ecg.csv"),
        table("t,value", 5, t -> format("%.0f,%.4f", 1000 * t, Tables.ecg(t))));
    Tables.write(
        folder.resolve("scg.csv"),
        table("t,value", 5.5, t -> format("%.0f,%.4f", 1000 * t, Tables.scg(t))));
    Tables.write(folder.resolve("notes.txt"), "slept badly");
    Recording recording = Tables.read(folder);
    assertThat(signal(recording, Role.ECG).startS()).isZero();
    assertThat(signal(recording, Role.ACC_Z).startS()).isCloseTo(0.5, within(1e-9));
    assertThat(recording.warnings()).anyMatch(warning -> warning.contains("notes.txt"));
  }

  @Test
  void aFolderOfRecordingsIsNotTakenForOne() {
    Tables.write(folder.resolve("anna.csv"), Tables.text(Tables.HEADER, Tables.rows()));
    Tables.write(folder.resolve("ben.csv"), Tables.text(Tables.HEADER, Tables.rows()));
    assertThatThrownBy(() -> Tables.read(folder)).hasMessageContaining("several recordings");
  }

  @Test
  void aZipsPathsAreOnlyNames() throws IOException {
    Path zip = zip(Map.of("../out.csv", Tables.text(Tables.HEADER, Tables.rows())));
    assertThat(Tables.read(zip).files()).containsExactly(zip);
    assertThat(folder.resolveSibling("out.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "apps/sensorlog.csv,g,16.79,53.6",
    "apps/androsensor.csv,m/s^2,20.83,39.3",
    "apps/physics-toolbox-3-sensors.csv,g,50.03,28.2",
    "apps/phyphox,m/s^2,100.01,30.2",
    "apps/sensor-logger,g,99.75,27.2",
    "wearables/muse-sternum.txt,mg,217.6,75.8",
    "wearables/senssmarttech-19,'',505.8,30.0"
  })
  void realExportsAreRead(String path, String unit, double rateHz, double durationS) {
    Channel scg = Tables.read(SharedData.path(path)).channel(Role.ACC_Z).orElseThrow();
    assertThat(scg.unit().symbol()).isEqualTo(unit);
    assertThat(scg.signal().rateHz()).isCloseTo(rateHz, withinPercentage(0.1));
    assertThat(scg.signal().length() / rateHz).isCloseTo(durationS, within(0.1));
  }
}

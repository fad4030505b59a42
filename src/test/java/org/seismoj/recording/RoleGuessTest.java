package org.seismoj.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.signal.Trace;

class RoleGuessTest {
  private static Channel channel(String name, String unit, double level) {
    return new Channel(
        name, Role.NONE, Unit.parse(unit), new Trace(new double[] {level, level}, 100, 0));
  }

  private static Recording guess(Channel... channels) {
    return RoleGuess.apply(Recording.of("test", List.of(channels)));
  }

  @ParameterizedTest
  @CsvSource({
    "MLII,mV,ecg",
    "V5,'',ecg",
    "lead_II,'',ecg",
    "aVF,uV,ecg",
    "ECG ECG1,uV,ecg",
    "EKG,'',ecg",
    "V,mV,ecg",
    "LL-RA,mV,ecg",
    "EcgWaveform,'',ecg",
    "ECG R-R,'',''",
    "Sagittal,g,acc_z",
    "Lateral,'',acc_x",
    "SCG head-to-foot,mg,acc_y",
    "acc_AP,'',acc_z",
    "AP,'',''",
    "ACCBIT A5,'',acc_z",
    "Compass z,G,''",
    "SCG,'',acc_z",
    "accX,g,acc_x",
    "ACCELEROMETERACCELERATIONY,G,acc_y",
    "az,'',acc_z",
    "Beschleunigung z,m/s²,acc_z",
    "Z-axis,g,acc_z",
    "acc_z_g,g,acc_z",
    "angularRateZ,dps,gyro_z",
    "wx,'',gyro_x",
    "gy,deg/s,gyro_y",
    "gz,g,acc_z",
    "Resp oro-nasal,'',resp",
    "EOG VEOG_II,uV,''",
    "V,'',''",
    "I,mA,''",
    "C3,uV,''",
    "MovementAcceleration,g,''",
    "Gravity z,m/s^2,''",
    "MagnZ,'',''",
    "z,uT,''",
    "Z,mV,''",
    "gz,'',''",
    "ECG_quality,'',''",
    "Resp rate,'',''",
    "angular acceleration z,'',''",
    "gyro bias x,rad/s,''"
  })
  void namesAndUnitsGiveRoles(String name, String unit, String role) {
    assertThat(guess(channel(name, unit, 0)).channels().get(0).role().key()).isEqualTo(role);
  }

  @Test
  void theSensorThatFeelsGravityIsTaken() {
    Recording recording =
        guess(
            channel("acc1 z", "m/s^2", 0.1),
            channel("acc2 z", "m/s^2", -9.7),
            channel("linear acc z", "g", 0));
    assertThat(recording.channels())
        .extracting(Channel::role)
        .containsExactly(Role.NONE, Role.ACC_Z, Role.NONE);
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void aChoiceBetweenEqualSensorsIsReported() {
    assertThat(guess(channel("acc1 z", "g", 1), channel("acc2 z", "g", 1)).warnings())
        .singleElement()
        .asString()
        .contains("acc1 z");
  }

  @Test
  void bareAxesAreAccelerationWithAWarning() {
    Recording recording = guess(channel("z", "", 0), channel("x", "", 0));
    assertThat(recording.channels())
        .extracting(Channel::role)
        .containsExactly(Role.ACC_Z, Role.ACC_X);
    assertThat(recording.warnings()).singleElement().asString().contains("acc_unit");
  }

  @Test
  void ofTwoScgsNeitherIsGuessed() {
    assertThat(guess(channel("SCG1", "g", 0), channel("SCG2", "g", 0)).channel(Role.ACC_Z))
        .isEmpty();
  }

  @Test
  void aReadersRoleStays() {
    Recording recording =
        guess(channel("acc z", "g", 1), channel("ch3", "g", 0).withRole(Role.ACC_Z));
    assertThat(recording.channels())
        .extracting(Channel::role)
        .containsExactly(Role.NONE, Role.ACC_Z);
  }
}

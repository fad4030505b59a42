package org.seismoj.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Device;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.SensorAxes;
import org.seismoj.recording.Unit;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;

class SensorsTest {
  private static final Channel X = steady("x", Role.ACC_X, Unit.G, 0.1);
  private static final Channel Y = steady("y", Role.ACC_Y, Unit.G, 0.2);

  @Test
  void gravityOnMinusZTurnsTheSensorOver() {
    Sensors sensors = of(Device.UNKNOWN, Map.of(), X, Y, z(-0.97));
    assertThat(levels(sensors)).containsExactly(new double[] {-100, 200, 970}, within(1e-9));
    assertThat(sensors.warnings()).singleElement().asString().contains("turned over");
  }

  @Test
  void applesSignIsUndoneOnEveryAxisAndOnlyOnce() {
    var apple = new Device(SensorAxes.XYZ, true);
    assertThat(levels(of(apple, Map.of(), X, Y, z(-0.97))))
        .containsExactly(new double[] {-100, -200, 970}, within(1e-9));
    assertThat(levels(of(apple, Map.of(), X, Y, z(0.01))))
        .containsExactly(new double[] {-100, -200, -10}, within(1e-9));
  }

  @Test
  void aSignThatNothingTellsIsSaidToBeUnknown() {
    var phone = new Device(SensorAxes.XYZ, false, Device.Sign.UNSURE);
    assertThat(of(phone, Map.of(), z(0)).warnings())
        .singleElement()
        .asString()
        .contains("flip_scg");
    assertThat(of(Device.UNKNOWN, Map.of(), X, Y, z(0)).warnings()).hasSize(1);
    assertThat(of(phone, Map.of(), X, Y, z(1)).warnings()).isEmpty();
    assertThat(of(phone, Map.of("flip_scg", "true"), X, Y, z(0)).warnings()).isEmpty();
    assertThat(of(new Device(SensorAxes.XYZ, true), Map.of(), X, Y, z(0)).warnings()).isEmpty();
  }

  @Test
  void theUsersWordBeatsGravity() {
    assertThat(scgLevel(of(Device.UNKNOWN, Map.of("flip_scg", "false"), X, Y, z(-1))))
        .isEqualTo(-1000);
    assertThat(scgLevel(of(Device.UNKNOWN, Map.of("flip_scg", "true"), X, Y, z(1))))
        .isEqualTo(-1000);
  }

  @Test
  void theOffsetOfALoneChannelWithoutUnitIsNotGravity() {
    assertThat(scgLevel(of(Device.UNKNOWN, Map.of(), steady("SCG", Role.ACC_Z, Unit.NONE, -1))))
        .isEqualTo(-1);
  }

  @Test
  void axesNameTheChannelThatIsTheScg() {
    Sensors sensors = of(Device.UNKNOWN, Map.of("axes", "z,x,-y"), X, Y, z(0.3));
    assertThat(sensors.scg().orElseThrow().name()).isEqualTo("y");
    assertThat(levels(sensors)).containsExactly(new double[] {300, 100, -200}, within(1e-9));
  }

  @Test
  void anotherAxisAsTheScgLeavesPostureAlone() {
    Sensors sensors = of(Device.UNKNOWN, Map.of("scg", "Y"), X, Y, z(1));
    assertThat(scgLevel(sensors)).isEqualTo(200);
    assertThat(levels(sensors)[2]).isEqualTo(1000);
  }

  @Test
  void aUnitIsTakenOnlyWhereTheFileHasNone() {
    assertThat(
            scgLevel(
                of(
                    Device.UNKNOWN,
                    Map.of("acc_unit", "g"),
                    steady("SCG", Role.ACC_Z, Unit.NONE, 1))))
        .isEqualTo(1000);
    assertThat(of(Device.UNKNOWN, Map.of("acc_unit", "mg"), z(1)).warnings())
        .singleElement()
        .hasToString("acc_unit was not used: the file says g.");
  }

  @Test
  void leadTwoIsPreferred() {
    Channel[] leads =
        Stream.of("lead_I", "lead_III", "lead_II")
            .map(name -> steady(name, Role.ECG, Unit.NONE, 0))
            .toArray(Channel[]::new);
    assertThat(of(Device.UNKNOWN, Map.of(), leads).ecg().orElseThrow().name()).isEqualTo("lead_II");
    assertThat(of(Device.UNKNOWN, Map.of("ecg", "2"), leads).ecg().orElseThrow().name())
        .isEqualTo("lead_III");
  }

  @Test
  void withoutASoundGuessTheErrorListsTheChannels() {
    Channel[] unknown = {
      steady("A1", Role.NONE, Unit.NONE, 0), steady("A2", Role.NONE, Unit.NONE, 0)
    };
    assertThatThrownBy(() -> of(Device.UNKNOWN, Map.of(), unknown))
        .hasMessageContaining("The channels are: 1 A1, 2 A2.");
    assertThatThrownBy(() -> of(Device.UNKNOWN, Map.of("scg", "3"), unknown))
        .hasMessageStartingWith("scg=3 is not a channel");
  }

  @Test
  void aChannelMayBeCalledByItsColumn() {
    Sensors sensors = of(Device.UNKNOWN, Map.of("scg", "column 2"), X, Y, z(1));
    assertThat(sensors.scg().orElseThrow().name()).isEqualTo("y");
  }

  @Test
  void anotherLeadStandsInForADeadOrNoisyLeadII() {
    Scenario minute = Scenario.of(60);
    var one = new Channel("I", Role.ECG, Unit.MILLIVOLTS, minute.simulate().ecg());
    var usual =
        new Channel("II", Role.ECG, Unit.MILLIVOLTS, minute.withNoise(0.03, 1).simulate().ecg());
    var noisy =
        new Channel("II", Role.ECG, Unit.MILLIVOLTS, minute.withNoise(0.8, 1).simulate().ecg());
    assertThat(of(Device.UNKNOWN, Map.of(), one, usual, z(1)).ecg().orElseThrow().name())
        .isEqualTo("II");
    for (Channel bad : List.of(noisy, steady("II", Role.ECG, Unit.MILLIVOLTS, 0))) {
      Sensors sensors = of(Device.UNKNOWN, Map.of(), one, bad, z(1));
      assertThat(sensors.ecg().orElseThrow().name()).isEqualTo("I");
      assertThat(sensors.warnings()).singleElement().asString().contains("lead I, since II");
      assertThat(of(Device.UNKNOWN, Map.of("ecg", "II"), one, bad, z(1)).warnings()).isEmpty();
    }
  }

  private static Sensors of(Device device, Map<String, String> options, Channel... channels) {
    return Sensors.of(
        new Recording("test", List.of(channels), null, device, List.of(), List.of(), List.of()),
        Settings.DEFAULT.with(options));
  }

  private static Channel z(double g) {
    return steady("z", Role.ACC_Z, Unit.G, g);
  }

  private static Channel steady(String name, Role role, Unit unit, double value) {
    return new Channel(
        name,
        role,
        unit,
        new Trace(DoubleStream.generate(() -> value).limit(500).toArray(), 100, 0));
  }

  private static double scgLevel(Sensors sensors) {
    return sensors.scg().orElseThrow().signal().read(0, 1)[0];
  }

  private static double[] levels(Sensors sensors) {
    return sensors.motion().present(Role.acceleration()).stream()
        .mapToDouble(axis -> axis.read(0, 1)[0])
        .toArray();
  }
}

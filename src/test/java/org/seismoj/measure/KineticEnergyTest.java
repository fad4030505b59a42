package org.seismoj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;

class KineticEnergyTest {
  private static final int SECONDS = 300;
  private static final double WAVE_HZ = 12;
  private static final double ACC_MG = 10;
  private static final double GYRO_RAD_S = 0.01;
  private static final Body BODY = new Body(Double.NaN, 80, 10, 1, 12);
  private static final Beats BEATS =
      Beats.of(
          IntStream.range(5, SECONDS - 5).asDoubleStream().toArray(),
          false,
          TimeRanges.NONE,
          TimeRanges.NONE);

  /** Of three axes over 1 s; a sine's mean square is half its amplitude's square. */
  private static final double LINEAR_UJS =
      1e6 * 80 / 2 * 3 * Math.pow(ACC_MG / 1000 * Unit.GRAVITY / (2 * Math.PI * WAVE_HZ), 2) / 2;

  private static final double ROTATIONAL_UJS =
      1e6 * (10 + 1 + 12) / 2 * GYRO_RAD_S * GYRO_RAD_S / 2;

  @ParameterizedTest
  @ValueSource(doubles = {50, 64, 100, 500})
  void aSineHasItsKnownEnergyDespiteGravityAndBreathing(double rateHz) {
    KineticEnergy energy = of(motion(rateHz), BODY);
    assertThat(energy.linearUjs()).isCloseTo(LINEAR_UJS, withinPercentage(2));
    assertThat(energy.rotationalUjs()).isCloseTo(ROTATIONAL_UJS, withinPercentage(1));
    assertThat(energy.sumUjs()).isEqualTo(energy.linearUjs() + energy.rotationalUjs());
    assertThat(energy.ratio()).isEqualTo(energy.linearUjs() / energy.rotationalUjs());
    assertThat(energy.messages()).isEmpty();
  }

  @Test
  void everyWholeCycleHasTheSameEnergyAndTheLastBeatNone() {
    double[] beatsUjs = of(motion(100), BODY).beatsLinearUjs();
    assertThat(Arrays.stream(beatsUjs, 0, beatsUjs.length - 1))
        .allMatch(ujs -> Math.abs(ujs / beatsUjs[9] - 1) < 1e-3);
    assertThat(beatsUjs[beatsUjs.length - 1]).isNaN();
  }

  @Test
  void aGapEmptiesOnlyTheBeatsAroundIt() {
    Motion motion = motion(100);
    Arrays.fill(((Trace) motion.axis(Role.ACC_Y).orElseThrow()).values(), 2020, 2040, Double.NaN);
    double[] beatsUjs = of(motion, BODY).beatsLinearUjs();
    assertThat(Arrays.copyOfRange(beatsUjs, 14, 17)).containsOnly(Double.NaN);
    assertThat(beatsUjs[12]).isCloseTo(LINEAR_UJS, withinPercentage(5));
    assertThat(beatsUjs[18]).isCloseTo(LINEAR_UJS, withinPercentage(5));
  }

  @Test
  void theCurvesIntegrateToTheSameEnergy() {
    KineticEnergy.Curves curves = of(motion(100), BODY).curves();
    assertThat(Arrays.stream(curves.linearUj().values()).average().orElseThrow())
        .isCloseTo(LINEAR_UJS, withinPercentage(3));
    assertThat(curves.rotationalUj().startS()).isEqualTo(-0.2);
  }

  @Test
  void inertiaIsEstimatedUnlessGiven() {
    assertThat(new Body(1.8, 75, Double.NaN, 2, Double.NaN).inertiaKgM2())
        .containsExactly(new double[] {12.9998, 2, 13.9056}, within(1e-4));
  }

  @Test
  void saysWhatIsMissing() {
    Motion whole = motion(100);
    assertThat(of(whole, Body.of(Double.NaN, 80)).messages())
        .singleElement()
        .hasToString("Rotational kinetic energy needs the height (height_m).");
    assertThat(of(whole, Body.of(1.1, 20)).messages())
        .singleElement()
        .asString()
        .contains("so small a body");
    assertThat(of(new Motion(whole.axes(), false, true), BODY).messages())
        .singleElement()
        .asString()
        .contains("acc_unit");
    assertThat(of(motion(30), BODY).messages())
        .hasSize(2)
        .allMatch(line -> line.text().contains("45 Hz"));
    var axes = new HashMap<>(whole.axes());
    axes.remove(Role.GYRO_X);
    KineticEnergy energy = of(new Motion(axes, true, true), BODY);
    assertThat(energy.messages())
        .singleElement()
        .hasToString("Rotational kinetic energy needs a three-axis gyroscope.");
    assertThat(energy.linearUjs()).isPositive();
    assertThat(energy.sumUjs()).isNaN();
    assertThat(energy.curves().rotationalUj()).isNull();
  }

  private static KineticEnergy of(Motion motion, Body body) {
    return new KineticEnergy(motion, BEATS, BEATS.included(), body, Progress.NONE);
  }

  private static Motion motion(double rateHz) {
    var axes = new HashMap<Role, Signal>();
    for (Role role : Role.acceleration()) axes.put(role, wave(rateHz, ACC_MG, 577));
    for (Role role : Role.rotation()) axes.put(role, wave(rateHz, GYRO_RAD_S, 0.1));
    return new Motion(axes, true, true);
  }

  private static Trace wave(double rateHz, double amplitude, double offset) {
    double[] x = new double[(int) (SECONDS * rateHz)];
    double turn = 2 * Math.PI / rateHz;
    Arrays.setAll(
        x, i -> offset + amplitude * (Math.sin(turn * WAVE_HZ * i) + Math.sin(turn * 0.25 * i)));
    return new Trace(x, rateHz, 0);
  }
}

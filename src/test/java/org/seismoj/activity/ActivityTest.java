package org.seismoj.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.base.Progress;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.signal.WaveletBaseline;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

class ActivityTest {
  private static final Scenario MOVING_ONCE =
      Scenario.of(32).withRates(0, 100).withMovement(11, 13);

  @Test
  void onlyTheSegmentWithMovementIsNotMotionless() {
    Activity activity = of(MOVING_ONCE.simulate().motion(), 32);
    assertThat(motionless(activity)).containsExactly(0, 1, 3, 4, 5);
    assertThat(activity.messages()).isEmpty();
  }

  @Test
  void theSpreadIsThatOfTheMagnitude() {
    double[] z = IntStream.range(0, 500).mapToDouble(i -> i % 2 == 0 ? 997 : 1003).toArray();
    Signal zero = new Trace(new double[500], 100, 0);
    var motion =
        new Motion(
            Map.of(Role.ACC_X, zero, Role.ACC_Y, zero, Role.ACC_Z, new Trace(z, 100, 0)),
            true,
            false);
    assertThat(of(motion, 5).motionSdMg()).containsExactly(new double[] {3}, within(1e-9));
  }

  @Test
  void everyPostureIsFoundFromGravity() {
    List<Posture> postures =
        List.of(Posture.UPRIGHT, Posture.SUPINE, Posture.LEFT, Posture.PRONE, Posture.RIGHT);
    Scenario scenario = Scenario.of(50).withRates(0, 64);
    for (int i = 0; i < 5; i++) scenario = scenario.withPosture(10 * i, postures.get(i));
    Activity activity = of(scenario.simulate().motion(), 50);
    assertThat(IntStream.range(0, 5).mapToObj(i -> activity.postureAt(10 * i + 7)))
        .isEqualTo(postures);
  }

  @Test
  void anUpsideDownSensorIsStillUprightAndPutsTheSidesInDoubt() {
    Motion motion =
        Scenario.of(20)
            .withPosture(0, Posture.UPRIGHT)
            .withPosture(10, Posture.LEFT)
            .simulate()
            .motion();
    Activity activity = of(changed(motion, true, axis -> Signals.scaled(axis, -1)), 20);
    assertThat(activity.postureAt(1)).isEqualTo(Posture.UPRIGHT);
    assertThat(activity.messages()).singleElement().asString().contains("upside down");
  }

  @Test
  void gravityStandsInForAMissingUnit() {
    Motion inMg = MOVING_ONCE.simulate().motion();
    Activity activity = of(changed(inMg, false, axis -> Signals.scaled(axis, 0.00981)), 32);
    assertThat(activity.motionSdMg()).containsExactly(of(inMg, 32).motionSdMg(), within(0.02));
    assertThat(activity.postureAt(1)).isEqualTo(Posture.SUPINE);
    assertThat(activity.messages()).singleElement().asString().contains("taken as 1 g");
  }

  @Test
  void withoutGravityOrOtherAxesTheScgAloneIsJudged() {
    Simulation simulation = MOVING_ONCE.simulate();
    for (Motion motion :
        List.of(
            changed(simulation.motion(), true, WaveletBaseline::removedFrom),
            new Motion(Map.of(Role.ACC_Z, simulation.scg()), true, false))) {
      Activity activity = of(motion, 32);
      assertThat(motionless(activity)).containsExactly(0, 1, 3, 4, 5);
      assertThat(activity.postures()).containsOnly(Posture.UNKNOWN);
      assertThat(activity.messages()).singleElement().asString().contains("SCG axis alone");
    }
  }

  @Test
  void withNeitherUnitNorGravityNothingIsInvented() {
    Activity activity =
        of(changed(MOVING_ONCE.simulate().motion(), false, WaveletBaseline::removedFrom), 32);
    assertThat(activity.isMeasured()).isFalse();
    assertThat(activity.messages()).singleElement().asString().contains("acc_unit");
    assertThat(of(new Motion(Map.of(), false, false), 32).messages()).isEmpty();
  }

  @Test
  void aMagnitudeFarFromOneGIsReported() {
    Activity activity =
        of(changed(MOVING_ONCE.simulate().motion(), true, axis -> Signals.scaled(axis, 9.8)), 32);
    assertThat(activity.postures()).containsOnly(Posture.UNKNOWN);
    assertThat(activity.messages()).singleElement().asString().contains("about 9.8 g");
  }

  @Test
  void aSegmentWithAGapIsUnknown() {
    Activity activity =
        of(changed(MOVING_ONCE.simulate().motion(), true, axis -> Signals.shifted(axis, 1)), 32);
    assertThat(activity.motionSdMg()[0]).isNaN();
    assertThat(motionless(activity)).containsExactly(1, 3, 4, 5);
  }

  @Test
  void axesMayHaveTheirOwnRates() {
    var axes = new HashMap<>(MOVING_ONCE.withRates(0, 64).simulate().motion().axes());
    axes.put(Role.ACC_Z, MOVING_ONCE.simulate().scg());
    assertThat(motionless(of(new Motion(axes, true, true), 32))).containsExactly(0, 1, 3, 4, 5);
  }

  private static Activity of(Motion motion, double durationS) {
    return Activity.of(motion, durationS, Activity.STILL_UNDER_MG, Progress.NONE);
  }

  private static Motion changed(Motion motion, boolean inMg, UnaryOperator<Signal> change) {
    var axes = new HashMap<>(motion.axes());
    axes.replaceAll((role, signal) -> change.apply(signal));
    return new Motion(axes, inMg, true);
  }

  private static int[] motionless(Activity activity) {
    return IntStream.range(0, activity.count()).filter(activity::isMotionless).toArray();
  }
}

package org.seismoj.beat.finder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.Point;
import org.seismoj.point.ValvePoints;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Band;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;
import org.seismoj.stats.Quantiles;

class SolbiatiTest {
  private static final Simulation MINUTE = Scenario.of(60).withRates(100, 100).simulate();
  private static final double[] AO_S = MINUTE.truth().timesS(Point.AO);

  @Test
  void theMatcherFindsAoInALongSignal() {
    Simulation simulation = Scenario.of(200).simulate();
    double[] foundS =
        SolbiatiMatcher.find(
            Signals.bandPassed(simulation.scg(), new Band(5, 25), 4), Progress.NONE);
    Agreement agreement = Agreement.of(foundS, simulation.truth().timesS(Point.AO));
    assertThat(agreement.missed()).isZero();
    assertThat(agreement.invented()).isLessThanOrEqualTo(2);
    assertThat(agreement.lagMs()).isCloseTo(0, within(8.0));
  }

  @Test
  void valuesThatOverflowGiveNoBeats() {
    Signal huge = new Trace(new Random(1).doubles(2000, -1e30, 1e30).toArray(), 50, 0);
    assertThat(SolbiatiMatcher.find(huge, Progress.NONE)).isEmpty();
  }

  @Test
  void choosesTheChannelWithTheSmoothestIntervals() {
    Signal noise = new Trace(new Random(1).doubles(6000).toArray(), 100, 0);
    var motion =
        new Motion(
            Map.of(Role.ACC_Z, noise, Role.GYRO_X, MINUTE.scg(), Role.GYRO_Z, noise), false, false);
    assertThat(
            Agreement.of(new SolbiatiFinder().find(motion, Progress.NONE).timesS(), AO_S).missed())
        .isZero();
  }

  @Test
  void takesNoIntervalFromOneTemplateToTheNext() {
    Motion motion = Scenario.of(180).withRates(100, 100).simulate().motion();
    assertThat(new SolbiatiFinder().find(motion, Progress.NONE).unseen().ranges()).hasSize(2);
  }

  @Test
  void saysWhenThereAreTooFewBeats() {
    BeatFinder.Found found =
        new SolbiatiFinder().find(Scenario.of(4).simulate().motion(), Progress.NONE);
    assertThat(found.timesS()).isEmpty();
    assertThat(found.warnings()).singleElement().asString().contains("9 beats");
  }

  @Test
  void marksThreePointsOnTheMedianBeat() {
    ValvePoints points =
        Analysis.of(
                MINUTE.recording(),
                null,
                Settings.DEFAULT.with(Map.of("method", "solbiati")),
                Progress.NONE)
            .points();
    double aoMs = points.fiducial(Point.AO).timeMs();
    for (Point point : List.of(Point.IVC, Point.AC)) {
      double trueMs = MINUTE.truth().meanMs(point) - MINUTE.truth().meanMs(Point.AO);
      assertThat(points.fiducial(point).timeMs() - aoMs).isCloseTo(trueMs, within(10.0));
    }
    assertThat(Agreement.of(Quantiles.present(points.beats().timesS(Point.AO)), AO_S).missed())
        .isZero();
    assertThat(points.fiducial(Point.MC).reason()).isEqualTo("not in this method");
  }
}

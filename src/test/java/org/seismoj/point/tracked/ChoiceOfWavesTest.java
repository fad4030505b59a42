package org.seismoj.point.tracked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.edit.Edit;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.Curve;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.RuleInputs;
import org.seismoj.point.ValvePoints;
import org.seismoj.point.model.Example;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;
import org.seismoj.simulation.ValveTimes;

/** S2 and what follows from it, corrections, and the following of another recording. */
class ChoiceOfWavesTest {
  private static final Scenario REST = Scenario.of(30).withoutGyroscope();
  private static final Simulation HEART = REST.simulate();
  private static final ValvePoints FREE = locate(HEART, Guidance.NONE);

  private static ValvePoints locate(Simulation heart, Guidance guidance) {
    return TrackedRule.DEFAULT.locate(RuleInputs.of(heart), guidance, Progress.NONE);
  }

  private static ValvePoints pinned(Point point, double timeMs) {
    return locate(HEART, new Guidance(Map.of(point, timeMs), null));
  }

  private static double ms(ValvePoints points, Point point) {
    return points.fiducial(point).timeMs();
  }

  private static Example example(ValvePoints points, Set<Point> pinned) {
    PointRule.Input input = RuleInputs.of(HEART);
    return new Example(
        input.read(points.average(), input.beats().included()), points.fiducials(), pinned);
  }

  @Test
  void soundComesJustBeforeItsWaveInEveryBeat() {
    assertThat(ms(FREE, Point.AC) - ms(FREE, Point.S2)).isBetween(0.0, 25.0);
    for (int b = 0; b < FREE.beats().count(); b++) {
      assertThat(FREE.beats().timesS(Point.AC)[b] - FREE.beats().timesS(Point.S2)[b])
          .isBetween(0.0, 0.025);
    }
  }

  @Test
  void acCanBePutAtTheSoundWhichLeavesMoAlone() {
    ValvePoints found = new TrackedRule(false, true).locate(RuleInputs.of(HEART), Progress.NONE);
    assertThat(found.fiducial(Point.AC)).isEqualTo(FREE.fiducial(Point.S2));
    assertThat(found.beats().timesS(Point.AC)).isEqualTo(found.beats().timesS(Point.S2));
    assertThat(ms(found, Point.MO)).isEqualTo(ms(FREE, Point.MO));
  }

  @Test
  void heartRateAloneGivesNoClosure() {
    for (double noiseMg : new double[] {0.01, 0.3, 2}) {
      var random = new Random(1);
      double[] x = random.doubles(15_000).map(v -> noiseMg * random.nextGaussian()).toArray();
      for (double rS : HEART.truth().rS()) {
        for (int i = (int) (500 * rS); i < Math.min(x.length, 500 * rS + 80); i++) {
          double afterMs = 2.0 * i - 1000 * rS - 65;
          x[i] += 20 * Math.exp(-Math.pow(afterMs / 30, 2)) * Math.cos(afterMs / 7);
        }
      }
      ValvePoints found =
          TrackedRule.DEFAULT.locate(
              RuleInputs.of(new Trace(x, 500, 0), HEART.ecg(), HEART.truth().rS()), Progress.NONE);
      assertThat(ms(found, Point.AO)).isCloseTo(65, within(3.0));
      for (Point point : new Point[] {Point.S2, Point.AC, Point.MO}) {
        assertThat(found.fiducial(point).reason()).as("%s", noiseMg).isEqualTo(Reasons.NO_CLOSURE);
      }
    }
  }

  @Test
  void moKeepsItsTroughWhileThatIsPossibleAndIsNeverSureElsewhere() {
    for (double ms = ms(FREE, Point.AC) - 60; ms < ms(FREE, Point.MO) + 150; ms += 15) {
      Fiducial mo = pinned(Point.AC, ms).fiducial(Point.MO);
      if (ms < ms(FREE, Point.MO) - 10) {
        assertThat(mo).isEqualTo(FREE.fiducial(Point.MO));
      } else {
        assertThat(!mo.isFound() || mo.isDoubtful()).as("AC at %s", ms).isTrue();
      }
    }
  }

  @Test
  void acFollowsAMovedSound() {
    double nextPeakMs = Curve.of(FREE.average().scg()).peaksMs(ms(FREE, Point.AC) + 10, 600)[0];
    assertThat(ms(pinned(Point.S2, nextPeakMs - 10), Point.AC)).isEqualTo(nextPeakMs);
  }

  @Test
  void pointsCannotBeSetOutOfOrder() {
    Analysis sample = Analysis.open(Path.of("test-data/sample.csv"), Map.of(), Progress.NONE);
    double aoMs = ms(sample.points(), Point.AO);
    double acMs = ms(sample.points(), Point.AC);
    assertThatThrownBy(() -> sample.corrected(new Edit.SetFiducial(Point.AC, aoMs - 5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("would lie before");
    assertThatThrownBy(() -> sample.corrected(new Edit.SetFiducial(Point.AO, acMs + 20)))
        .hasMessageContaining("would lie after");
    assertThatThrownBy(() -> sample.corrected(new Edit.SetFiducial(Point.MO, acMs - 5)))
        .hasMessageContaining("before");
    double beatS = sample.beats().timesS()[5];
    assertThatThrownBy(() -> sample.corrected(new Edit.SetPoint(beatS, Point.MC, beatS + 0.2)))
        .hasMessageContaining("after IVC");
  }

  @Test
  void followingARecordingKeepsARealChange() {
    Simulation changed = REST.withValveTimes(new ValveTimes(25, 48, 72, 300, 362)).simulate();
    ValvePoints found = locate(changed, new Guidance(Map.of(), example(FREE, Set.of())));
    for (Point point : new Point[] {Point.AO, Point.AC, Point.MO}) {
      assertThat(ms(found, point)).isCloseTo(changed.truth().meanMs(point), within(4.0));
    }
  }

  @Test
  void aDoubtfulExampleMakesNothingSure() {
    double laterMs = Curve.of(FREE.average().scg()).highestPeakMs(ms(FREE, Point.AO) + 20, 220);
    Example sure = example(FREE, Set.of());
    var doubtful =
        new Example(sure.reading(), Map.of(Point.AO, Fiducial.at(laterMs, 0.5)), Set.of());
    Fiducial ao = locate(HEART, new Guidance(Map.of(), doubtful)).fiducial(Point.AO);
    assertThat(ao.timeMs() == ms(FREE, Point.AO) || ao.isDoubtful()).isTrue();
    assertThat(locate(HEART, new Guidance(Map.of(), sure)).fiducial(Point.AO).isDoubtful())
        .isFalse();
  }

  @Test
  void aCorrectionIsHandedOnToTheSameWaveWithoutAnEcgToo() {
    Curve scg = Curve.of(FREE.average().scg());
    double aoLaterMs = scg.highestPeakMs(ms(FREE, Point.AO) + 20, 220) - ms(FREE, Point.AO);
    double acLaterMs = scg.peaksMs(ms(FREE, Point.AC) + 10, 600)[0] - ms(FREE, Point.AC);
    var pinsMs =
        Map.of(Point.AO, ms(FREE, Point.AO) + aoLaterMs, Point.AC, ms(FREE, Point.AC) + acLaterMs);
    Example corrected = example(locate(HEART, new Guidance(pinsMs, null)), pinsMs.keySet());
    Simulation other = REST.withHeartRate(62).simulate();
    ValvePoints found =
        TrackedRule.DEFAULT.locate(
            RuleInputs.of(other.scg(), null, other.truth().timesS(Point.AO)),
            new Guidance(Map.of(), corrected),
            Progress.NONE);
    double lvetMs = other.truth().meanMs(Point.AC) - other.truth().meanMs(Point.AO);
    assertThat(ms(found, Point.AO)).isCloseTo(aoLaterMs, within(8.0));
    assertThat(ms(found, Point.AC)).isCloseTo(lvetMs + acLaterMs, within(6.0));
  }
}

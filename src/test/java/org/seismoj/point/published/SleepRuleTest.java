package org.seismoj.point.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.point.published.Drawn.STERNAL;
import static org.seismoj.point.published.Drawn.input;
import static org.seismoj.point.published.Drawn.ms;
import static org.seismoj.point.published.Drawn.scg;
import static org.seismoj.point.published.Drawn.sternal;

import java.util.Map;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.seismoj.base.Progress;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.RuleInputs;
import org.seismoj.point.ValvePoints;
import org.seismoj.point.model.Reading;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;

class SleepRuleTest {
  private static final Trace PLAIN = scg(beat -> STERNAL);

  @Test
  void findsTheFivePointsOfATypicalBeat() {
    ValvePoints points = locate(input(PLAIN));
    Map.of(Point.MC, 17, Point.IVC, 40, Point.AO, 64, Point.AC, 351, Point.MO, 406)
        .forEach(
            (point, ms) ->
                assertThat(ms(points, point, 9)).as("%s", point).isCloseTo(ms, within(1.5)));
    assertThat(points.fiducial(Point.AO).timeMs()).isCloseTo(64, within(1.5));
    assertThat(points.artefactFreePct()).isEqualTo(100);
  }

  @Test
  void largeBeatIsAnArtefactWhereTheUnitIsKnown() {
    Trace scg = scg(beat -> sternal(i -> beat == 9 && i % 2 == 1 ? STERNAL[i] : 0));
    ValvePoints points = locate(input(scg));
    assertThat(points.beats().reason(Point.AO, 9)).isEqualTo("artefact (amplitude)");
    assertThat(points.artefactFreePct()).isEqualTo(97.5);
    ValvePoints unitless = locate(input(scg, false, Drawn.T_END_MS, 1));
    assertThat(unitless.artefactFreePct()).isEqualTo(100);
    assertThat(unitless.warnings()).singleElement().asString().contains("acc_unit");
  }

  @Test
  void secondSoundTallerThanTheFirstIsAnArtefact() {
    Trace scg =
        scg(beat -> sternal(i -> beat == 9 && i % 2 == 1 && i < 14 ? -0.95 * STERNAL[i] : 0));
    assertThat(locate(input(scg)).beats().reason(Point.AO, 9)).contains("S1");
  }

  @Test
  void shoulderStandsForAMissingPeak() {
    // The trough between AC and IRP is raised until the signal only pauses on its way up.
    double[] shape = sternal(i -> i == 17 ? -2.1 : i == 19 ? 2 : i == 21 ? 2 : 0);
    ValvePoints points = locate(input(scg(beat -> shape)));
    assertThat(ms(points, Point.AC, 9)).isBetween(349.0, 368.0);
  }

  @Test
  void beatUnlikeItsNeighboursLosesOnlyThatPoint() {
    ValvePoints points = locate(input(scg(beat -> sternal(i -> beat == 9 && i == 8 ? 16 : 0))));
    assertThat(points.beats().reason(Point.AO, 9)).isEqualTo("unlike the last five");
    assertThat(ms(points, Point.MC, 9)).isCloseTo(17, within(1.5));
    assertThat(ms(points, Point.AO, 10)).isCloseTo(64, within(1.5));
  }

  @Test
  void strayIrpIsDroppedAndALastingChangeIsFollowed() {
    IntPredicate early = beat -> beat == 9 || beat >= 20;
    ValvePoints points =
        locate(
            input(
                scg(beat -> sternal(i -> early.test(beat) && i % 2 == 0 && i >= 16 ? -26 : 0)),
                true,
                353,
                1));
    assertThat(points.beats().reason(Point.AC, 9)).contains("IRP");
    assertThat(ms(points, Point.AC, 35)).isCloseTo(325, within(1.5));
  }

  @Test
  void closureAndOpeningLieWithinThePapersWindowAboutTEnd() {
    ValvePoints late = locate(input(PLAIN, true, 400, 1));
    assertThat(late.beats().reason(Point.AC, 9)).contains("near T end");
    assertThat(ms(late, Point.MO, 9)).isCloseTo(406, within(1.5));
    assertThat(locate(input(PLAIN, true, 360, 1)).beats().reason(Point.MO, 9))
        .contains("near T end");
  }

  @Test
  void withoutATEndThereIsOnlySystole() {
    ValvePoints points = locate(input(PLAIN, true, Double.NaN, 1));
    assertThat(points.beats().reason(Point.AC, 9)).isEqualTo("no T end");
    assertThat(ms(points, Point.AO, 9)).isCloseTo(64, within(1.5));
  }

  @Test
  void aPointOnAnotherWaveThanASureDefaultOneIsWarnedOf() {
    var input = RuleInputs.of(Scenario.of(40).simulate());
    Reading reading = readingOf(input);
    double aoMs = reading.ao(timeMs -> 0).timeMs();
    double acMs = reading.closure(aoMs).s2().timeMs() + 10;
    var right = Map.of(Point.AO, Fiducial.at(aoMs + 3, 1), Point.AC, Fiducial.at(acMs, 1));
    var late = Map.of(Point.AO, Fiducial.missing("none"), Point.AC, Fiducial.at(acMs + 70, 1));
    assertThat(WaveCheck.warnings(right, input, reading, Guidance.NONE)).isEmpty();
    assertThat(WaveCheck.warnings(late, input, reading, Guidance.NONE))
        .singleElement()
        .asString()
        .contains("sure of AC at");
    assertThat(WaveCheck.warnings(late, input, reading, new Guidance(Map.of(Point.AC, acMs), null)))
        .isEmpty();
  }

  @Test
  void withoutAnEcgThereAreNoPoints() {
    assertThat(locate(RuleInputs.of(PLAIN, null, new double[] {1, 2})).beats().reason(Point.AO, 0))
        .contains("ECG");
  }

  @Test
  void ambulantRuleKeepsToMotionlessSegments() {
    ValvePoints points =
        new AmbulantRule(SleepSettings.DEFAULT)
            .locate(input(PLAIN, true, Drawn.T_END_MS, 4.1), Progress.NONE);
    assertThat(points.beats().reason(Point.AO, 9)).isEqualTo("not in a motionless segment");
    assertThat(ms(points, Point.AO, 10)).isCloseTo(64, within(3.0));
  }

  @Test
  void ambulantRuleSaysWhenItCannotTellStillness() {
    var input = RuleInputs.of(Scenario.of(20).simulate());
    ValvePoints points = new AmbulantRule(SleepSettings.DEFAULT).locate(input, Progress.NONE);
    assertThat(points.warnings()).singleElement().asString().contains("gravity");
    assertThat(points.beats().reason(Point.AO, 5)).isEqualTo("stillness unknown");
  }

  private static ValvePoints locate(PointRule.Input input) {
    return new SleepRule(SleepSettings.DEFAULT).locate(input, Progress.NONE);
  }

  private static Reading readingOf(PointRule.Input input) {
    int[] all = input.beats().included();
    return input.read(input.averageOf(all).orElseThrow(), all);
  }
}

package org.seismoj.point.tracked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.SharedData;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.Curve;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Guidance;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.RuleInputs;
import org.seismoj.point.ValvePoints;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;
import org.seismoj.simulation.Site;
import org.seismoj.simulation.Truth;
import org.seismoj.simulation.ValveTimes;
import org.seismoj.stats.Quantiles;

class TrackedRuleTest {
  private static final Scenario REST = Scenario.of(30).withoutGyroscope();
  private static final Simulation HEART = REST.simulate();

  /** The simulator draws waves, and no sound. */
  private static final List<Point> WAVES =
      List.of(Point.MC, Point.IVC, Point.AO, Point.AC, Point.MO);

  private static ValvePoints locate(PointRule.Input input) {
    return TrackedRule.DEFAULT.locate(input, Progress.NONE);
  }

  private static ValvePoints locate(Signal scg) {
    return locate(RuleInputs.of(scg, HEART.ecg(), HEART.truth().rS()));
  }

  private static ValvePoints pinned(Simulation heart, Point point, double timeMs) {
    return TrackedRule.DEFAULT.locate(
        RuleInputs.of(heart.scg(), heart.ecg(), heart.truth().beats()),
        new Guidance(Map.of(point, timeMs), null),
        Progress.NONE);
  }

  private static double[] errorsMs(ValvePoints found, Truth truth, Point point) {
    double[] errors = new double[truth.count()];
    Arrays.setAll(errors, b -> 1000 * (found.beats().timesS(point)[b] - truth.timesS(point)[b]));
    return Quantiles.present(errors);
  }

  private static void assertFollows(ValvePoints found, Truth truth, double leastShare) {
    for (Point point : WAVES) {
      double[] errors = errorsMs(found, truth, point);
      assertThat(errors.length / (double) truth.count())
          .as("%s given", point)
          .isGreaterThanOrEqualTo(leastShare);
      assertThat(Arrays.stream(errors).map(Math::abs).max().orElseThrow())
          .as("%s error", point)
          .isLessThan(10);
      for (int b = 0; b < truth.count(); b++) {
        assertThat(found.beats().reason(point, b).isEmpty())
            .isNotEqualTo(Double.isNaN(found.beats().timesS(point)[b]));
      }
    }
  }

  private static void assertFollows(Scenario scenario, double leastShare) {
    Simulation heart = scenario.simulate();
    assertFollows(locate(RuleInputs.of(heart)), heart.truth(), leastShare);
  }

  @ParameterizedTest
  @CsvSource({
    "STERNUM, 40, 500",
    "STERNUM, 70, 64",
    "STERNUM, 70, 4000",
    "STERNUM, 180, 200",
    "APEX, 40, 100",
    "APEX, 70, 64",
    "APEX, 90, 50",
    "APEX, 160, 500"
  })
  void followsEveryPointAtAnySiteAndRate(Site site, double bpm, double rateHz) {
    assertFollows(REST.withSite(site).withHeartRate(bpm).withRates(500, rateHz), 0.95);
  }

  @Test
  void beatToBeatChangesAreMeasuredFinerThanASample() {
    Simulation heart = REST.withRates(500, 64).simulate();
    double[] errors = errorsMs(locate(RuleInputs.of(heart)), heart.truth(), Point.AO);
    assertThat(Quantiles.of(errors, 0.95) - Quantiles.of(errors, 0.05)).isLessThan(2);
  }

  @Test
  void copesWithEctopicBeatsAndFibrillation() {
    assertFollows(REST.withEctopicBeats(0.15), 0.8);
    assertFollows(REST.withFibrillation(), 0.9);
  }

  @Test
  void movementGetsAReasonAndNoWrongPoint() {
    Simulation heart = Scenario.of(60).withoutGyroscope().withMovement(10, 45).simulate();
    ValvePoints found = locate(RuleInputs.of(heart));
    assertFollows(found, heart.truth(), 0.35);
    assertThat(found.beats().reason(Point.AO, heart.truth().count() / 2)).isEqualTo("movement");
    assertThat(found.artefactFreePct()).isBetween(35.0, 50.0);
  }

  @Test
  void slowSternalBeatWithoutEcgDoesNotTakeTheRelaxationPeakForAc() {
    for (double bpm : new double[] {40, 50, 60}) {
      Simulation heart = REST.withHeartRate(bpm).simulate();
      var input = RuleInputs.of(heart.scg(), null, heart.truth().timesS(Point.AO));
      assertFollows(locate(input), heart.truth(), 0.9);
    }
  }

  @Test
  void findsAcLateInAVeryFastBeat() {
    Simulation heart = REST.withSite(Site.APEX).withHeartRate(180).simulate();
    assertThat(locate(RuleInputs.of(heart)).fiducial(Point.AC).timeMs())
        .isCloseTo(heart.truth().meanMs(Point.AC), within(5.0));
  }

  @Test
  void acIsNeverSureWhereTheRateIsTooLowToHearTheValve() {
    for (double bpm : new double[] {55, 90}) {
      Simulation heart = REST.withHeartRate(bpm).withRates(500, 50).simulate();
      Fiducial ac = locate(RuleInputs.of(heart)).fiducial(Point.AC);
      assertThat(ac.isDoubtful() || !ac.isFound()).isTrue();
    }
  }

  @Test
  void pointThatCannotKeepToItsRelativesWaveIsLeftEmpty() {
    PointRule.Input input = RuleInputs.of(HEART);
    int[] all = input.beats().included();
    var template = Template.of(input.read(input.averageOf(all).orElseThrow(), all));
    var chooser = new WaveChooser(500, TrackedRule.DEFAULT);
    double acMs = HEART.truth().meanMs(Point.AC);
    var points = chooser.choose(template, Map.of(), Map.of(Point.AC, Hint.requiring(acMs - 100)));
    assertThat(points.get(Point.AC).reason()).isEqualTo("not the wave of similar stretches");
    assertThat(points.get(Point.MO).isFound()).isFalse();
    assertThat(points.get(Point.AO).isFound()).isTrue();
  }

  @Test
  void realWalkingGetsNoPoints() {
    var analysis = Analysis.open(SharedData.path("wearables/ecgmove4"), Map.of(), Progress.NONE);
    double[] aoS = Quantiles.present(analysis.points().beats().timesS(Point.AO));
    assertThat(Arrays.stream(aoS).filter(t -> t < 52).count()).isGreaterThan(70);
    assertThat(Arrays.stream(aoS).filter(t -> t > 85)).isEmpty();
  }

  /** A minute of one heart, then a minute of another with its own shape and rate. */
  private record Joined(Trace scg, Trace ecg, Truth first, Truth second) {
    static Joined of(Scenario before, Scenario after) {
      Simulation a = before.simulate();
      Simulation b = after.simulate();
      return new Joined(join(a.scg(), b.scg()), join(a.ecg(), b.ecg()), a.truth(), b.truth());
    }

    private static Trace join(Signal a, Signal b) {
      double[] values = a.read(0, (int) (a.length() + b.length()));
      b.read(0, values, (int) a.length(), (int) b.length());
      return new Trace(values, a.rateHz(), 0);
    }

    double[] times(Function<Truth, double[]> ofTruth) {
      return DoubleStream.concat(
              Arrays.stream(ofTruth.apply(first)),
              Arrays.stream(ofTruth.apply(second)).map(t -> t + 60))
          .toArray();
    }

    ValvePoints located(Map<Point, Double> pinsMs) {
      var beats = Beats.of(times(Truth::rS), true, TimeRanges.NONE, TimeRanges.NONE);
      return TrackedRule.DEFAULT.locate(
          RuleInputs.of(scg, ecg, beats), new Guidance(pinsMs, null), Progress.NONE);
    }

    double shareAt(ValvePoints found, Point point, double laterMs) {
      double[] wantedS = times(truth -> truth.timesS(point));
      double[] foundS = found.beats().timesS(point);
      return IntStream.range(0, wantedS.length)
              .filter(b -> Math.abs(1000 * (foundS[b] - wantedS[b]) - laterMs) < 8)
              .count()
          / (double) wantedS.length;
    }
  }

  @Test
  void followsAChangeOfShapeAndRateWithinARecord() {
    Scenario minute = Scenario.of(60).withoutGyroscope();
    Joined joined =
        Joined.of(minute.withHeartRate(55), minute.withSite(Site.APEX).withHeartRate(110));
    ValvePoints found = joined.located(Map.of());
    for (Point point : WAVES) {
      assertThat(joined.shareAt(found, point, 0)).as("%s", point).isGreaterThan(0.95);
    }
  }

  @Test
  void pinnedWaveIsFollowedAtAnotherRateToo() {
    Scenario minute = Scenario.of(60).withoutGyroscope();
    Joined joined = Joined.of(minute.withHeartRate(60), minute.withHeartRate(80));
    ValvePoints free = joined.located(Map.of());
    double acMs = free.fiducial(Point.AC).timeMs();
    double nextPeakMs = Curve.of(free.average().scg()).peaksMs(acMs + 10, acMs + 60)[0];
    ValvePoints found = joined.located(Map.of(Point.AC, nextPeakMs));
    assertThat(joined.shareAt(found, Point.AC, nextPeakMs - acMs)).isGreaterThan(0.95);
  }

  @Test
  void pinIsTakenExactlyAndMovesEveryBeatButNoOtherComplex() {
    ValvePoints free = locate(HEART.scg());
    double timeMs = free.fiducial(Point.AC).timeMs() + 12;
    ValvePoints found = pinned(HEART, Point.AC, timeMs);
    assertThat(found.fiducial(Point.AC)).isEqualTo(Fiducial.at(timeMs, 1));
    assertThat(found.fiducial(Point.AO)).isEqualTo(free.fiducial(Point.AO));
    for (int b = 0; b < HEART.truth().count(); b++) {
      assertThat(found.beats().timesS(Point.AC)[b] - free.beats().timesS(Point.AC)[b])
          .isCloseTo(0.012, within(0.002));
    }
  }

  @Test
  void pinningAoOnALaterWaveTakesIvcAndMcAlong() {
    ValvePoints free = locate(HEART.scg());
    double aoMs = free.fiducial(Point.AO).timeMs();
    double laterMs = Curve.of(free.average().scg()).highestPeakMs(aoMs + 20, aoMs + 120);
    ValvePoints found = pinned(HEART, Point.AO, laterMs);
    assertThat(found.fiducial(Point.IVC).timeMs()).isBetween(aoMs, laterMs);
    assertThat(found.fiducial(Point.MC).timeMs()).isBetween(aoMs - 1, laterMs);
  }

  @Test
  void moCanBeThePeakAfterTheTrough() {
    double troughMs = locate(HEART.scg()).fiducial(Point.MO).timeMs();
    ValvePoints found = new TrackedRule(true, false).locate(RuleInputs.of(HEART), Progress.NONE);
    double peakMs = found.fiducial(Point.MO).timeMs();
    assertThat(Curve.of(found.average().scg()).peaksMs(troughMs, troughMs + 50)).startsWith(peakMs);
    assertThat(Quantiles.median(errorsMs(found, HEART.truth(), Point.MO)))
        .isCloseTo(peakMs - troughMs, within(3.0));
  }

  @Test
  void needsNoEcgWhereverTheAnchorLies() {
    for (Point anchor : List.of(Point.MC, Point.AO)) {
      var input = RuleInputs.of(HEART.scg(), null, HEART.truth().timesS(anchor));
      assertFollows(locate(input), HEART.truth(), 0.95);
    }
  }

  @Test
  void lateEcgLeavesThePointsOnTheirWaves() {
    double[] lateS = Arrays.stream(HEART.truth().rS()).map(r -> r + 0.12).toArray();
    var input = RuleInputs.of(HEART.scg(), Signals.shifted(HEART.ecg(), 0.12), lateS);
    assertFollows(locate(input), HEART.truth(), 0.95);
  }

  @Test
  void unusuallyLateAoKeepsItsWave() {
    ValvePoints found =
        locate(
            RuleInputs.of(REST.withValveTimes(new ValveTimes(90, 120, 150, 400, 465)).simulate()));
    assertThat(found.fiducial(Point.AO).timeMs()).isCloseTo(150, within(5.0));
  }

  @Test
  void scaleChangesNothing() {
    double[] acS = locate(HEART.scg()).beats().timesS(Point.AC);
    for (double factor : new double[] {1e-9, 1e9}) {
      assertThat(locate(Signals.scaled(HEART.scg(), factor)).beats().timesS(Point.AC))
          .containsExactly(acS, within(1e-6));
    }
  }

  @Test
  void gapCostsOnlyThePointsInIt() {
    Trace scg = RuleInputs.copy(HEART.scg());
    int first = (int) scg.indexAt(HEART.truth().timesS(Point.AC)[10]);
    Arrays.fill(scg.values(), first, first + 20, Double.NaN);
    ValvePoints found = locate(scg);
    assertFollows(found, HEART.truth(), 0.95);
    assertThat(found.beats().reason(Point.AC, 10)).isEqualTo("missing samples");
    assertThat(found.beats().reason(Point.AO, 10)).isEmpty();
  }

  @Test
  void excludedBeatsGetNoPoints() {
    var exclusion = TimeRanges.of(List.of(new TimeRanges.Range(10, 20)));
    var beats = Beats.of(HEART.truth().rS(), true, TimeRanges.NONE, exclusion);
    ValvePoints found = locate(RuleInputs.of(HEART.scg(), HEART.ecg(), beats));
    for (int b = 0; b < beats.count(); b++) {
      assertThat(found.beats().reason(Point.AO, b))
          .isEqualTo(beats.excluded()[b] ? "excluded" : "");
    }
  }

  @Test
  void noiseHasNoPoints() {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      double[] noise = DoubleStream.generate(random::nextGaussian).limit(3000).toArray();
      assertNothing(locate(new Trace(noise, 100, 0)), "no repeating beat in the SCG");
    }
  }

  @Test
  void unusableInputSaysWhy() {
    assertNothing(locate(new Trace(new double[3000], 100, 0)), "missing samples");
    assertNothing(
        locate(RuleInputs.of(REST.withRates(500, 32).simulate())), "sampling rate too low");
    double[] twoS = Arrays.copyOfRange(HEART.truth().rS(), 3, 5);
    assertNothing(locate(RuleInputs.of(HEART.scg(), HEART.ecg(), twoS)), "too few beats");
  }

  private static void assertNothing(ValvePoints found, String reason) {
    for (Point point : Point.values()) {
      assertThat(found.fiducial(point).reason()).isEqualTo(reason);
      assertThat(Quantiles.present(found.beats().timesS(point))).isEmpty();
      assertThat(found.beats().reason(point, 0)).isEqualTo(reason);
    }
  }
}

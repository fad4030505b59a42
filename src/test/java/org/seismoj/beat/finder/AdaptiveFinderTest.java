package org.seismoj.beat.finder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.Progress;
import org.seismoj.point.Point;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Role;
import org.seismoj.signal.Band;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

class AdaptiveFinderTest {
  private static final double RATE_HZ = 100;
  private static final Scenario PHONE = Scenario.of(90).withRates(RATE_HZ, RATE_HZ);
  private static final Simulation REST = PHONE.simulate();
  private static final double[] AO_S = REST.truth().timesS(Point.AO);

  @ParameterizedTest
  @ValueSource(doubles = {36, 60, 110, 150, 195})
  void findsTheSystolicComplexAtAnyHeartRate(double bpm) {
    Agreement agreement = agreement(PHONE.withHeartRate(bpm));
    assertPerfect(agreement);
    assertThat(agreement.lagMs()).isCloseTo(0, within(10.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 64, 217, 2000})
  void timesBeatsFinerThanASampleAtAnySamplingRate(double rateHz) {
    Agreement agreement = agreement(Scenario.of(50).withRates(100, rateHz).withoutGyroscope());
    assertPerfect(agreement);
    assertThat(agreement.intervalErrorsMs().getAverage()).isLessThan(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.5})
  void keepsEctopicBeatsWhereTheyAre(double share) {
    assertPerfect(agreement(PHONE.withEctopicBeats(share)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {55, 80, 110})
  void keepsFibrillationIrregular(double bpm) {
    Agreement agreement = agreement(PHONE.withHeartRate(bpm).withFibrillation());
    assertPerfect(agreement);
    assertThat(agreement.intervalErrorsMs().getAverage()).isLessThan(3);
  }

  @Test
  void followsARateThatDoublesWithOneAnchor() {
    DoubleUnaryOperator intervalS = t -> 1.1 - 0.65 * t / 700;
    double[] beatsS =
        DoubleStream.iterate(1, t -> t < 699, t -> t + intervalS.applyAsDouble(t)).toArray();
    BeatFinder.Found found = find(pulses(700, beatsS, 0.4));
    Agreement agreement = Agreement.of(found.timesS(), beatsS);
    assertPerfect(agreement);
    assertThat(agreement.intervalErrorsMs().getMax()).isLessThan(4);
    assertThat(found.unseen().ranges()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void aLongRecordingKeepsEveryBeatWhereOneAxisTakesOver(double ectopicShare) {
    Agreement agreement =
        agreement(Scenario.of(2000).withRates(100, 64).withEctopicBeats(ectopicShare));
    assertPerfect(agreement);
    assertThat(agreement.intervalErrorsMs().getAverage()).isLessThan(3);
  }

  @Test
  void aDiastolicComplexThatResemblesTheSystolicOneIsNoBeat() {
    double[] beatsS =
        DoubleStream.iterate(1, t -> t < 59, t -> t + 0.85 + 0.05 * Math.sin(t)).toArray();
    Agreement agreement = Agreement.of(find(pulses(60, beatsS, 0.5)).timesS(), beatsS);
    assertPerfect(agreement);
    assertThat(agreement.lagMs()).isCloseTo(0, within(30.0));
  }

  @Test
  void theAnchorKeepsToItsWaveWhileAnotherOutgrowsIt() {
    double[] beatsS =
        DoubleStream.iterate(1, t -> t < 899, t -> t + 0.9 + 0.05 * Math.sin(t)).toArray();
    double[] x = pulses(900, beatsS, 0.3);
    for (double timeS : beatsS) addBurst(x, timeS + 0.06, timeS / 450);
    double[] foundS = find(x).timesS();
    var lagsS = Arrays.stream(beatsS).map(t -> Agreement.offsetS(foundS, t)).summaryStatistics();
    assertThat(lagsS.getMax() - lagsS.getMin()).isLessThan(0.025);
  }

  @Test
  void putsNoBeatIntoAPause() {
    double[] beatsS = IntStream.range(1, 59).filter(t -> t != 17).asDoubleStream().toArray();
    assertPerfect(Agreement.of(find(pulses(60, beatsS, 0.3)).timesS(), beatsS));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void scaleDoesNotMatter(double factor) {
    double[] scaled = Arrays.stream(scg()).map(x -> x * factor).toArray();
    assertThat(find(scaled).timesS()).containsExactly(find(scg()).timesS(), within(1e-4));
  }

  @Test
  void usesTheAxisThatCarriesTheBeatOnItsOwnClock() {
    Signal gyro =
        Signals.shifted(
            PHONE.withRates(100, 64).simulate().motion().axis(Role.GYRO_Y).orElseThrow(), 0.0037);
    var axes =
        Map.of(
            Role.ACC_Z,
            trace(noise(1, 45)),
            Role.ACC_X,
            trace(new double[9000]),
            Role.GYRO_Y,
            gyro);
    assertPerfect(Agreement.of(find(new Motion(axes, false, false)).timesS(), AO_S));
  }

  @Test
  void findsTheBeatsOfAShortCalmAmidMovement() {
    Simulation simulation = PHONE.withMovement(0, 35).withMovement(45, 90).simulate();
    BeatFinder.Found found = find(simulation.motion());
    double[] trueS = Agreement.between(simulation.truth().timesS(Point.AO), 36, 44);
    assertThat(Agreement.of(found.timesS(), trueS).missed()).isZero();
    assertThat(Arrays.stream(found.timesS())).allMatch(t -> t > 35 && t < 45);
    assertThat(found.warnings()).singleElement().asString().contains("% of the recording");
  }

  @Test
  void gapsFlatStretchesAndTimeOffTheChestHoldNoBeatsAndNoIntervals() {
    double[] x = scg();
    double[] table = noise(2, 45);
    Arrays.fill(x, 1000, 1500, Double.NaN);
    Arrays.fill(x, 3000, 3500, 1000);
    for (int i = 5000; i < 7500; i++) x[i] = 1000 + table[i];
    BeatFinder.Found found = find(x);
    for (double[] lost : new double[][] {{10, 15}, {30, 35}, {50, 75}}) {
      assertThat(Agreement.between(found.timesS(), lost[0], lost[1])).isEmpty();
      assertThat(found.unseen().contains(lost[0] + 2)).isTrue();
    }
    Agreement agreement = Agreement.of(found.timesS(), AO_S);
    assertThat(agreement.invented()).isZero();
    assertThat(agreement.hits()).isGreaterThan(AO_S.length * 52 / 90);
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 15, 30, 45})
  void findsNoBeatsInNoise(double highHz) {
    for (int seed = 0; seed < 5; seed++) {
      BeatFinder.Found found = find(noise(seed, highHz));
      assertThat(found.timesS()).isEmpty();
      assertThat(found.warnings()).singleElement().asString().contains("No heartbeat");
    }
  }

  @Test
  void findsNoBeatsInAHumOrInRandomKnocks() {
    double[] hum = noise(1, 45);
    Arrays.setAll(hum, i -> hum[i] + 50 * Math.sin(2 * Math.PI * 12.3 * i / RATE_HZ));
    assertThat(find(hum).timesS()).isEmpty();
    var random = new Random(1);
    double[] knocksS =
        DoubleStream.iterate(1, t -> t < 59, t -> t + 1.2 * random.nextExponential()).toArray();
    assertThat(find(pulses(60, knocksS, 0)).timesS()).isEmpty();
  }

  @Test
  void stepsAreNoBeats() {
    double[] steps = pulses(90, DoubleStream.iterate(46, t -> t < 89, t -> t + 0.55).toArray(), 0);
    double[] x = scg();
    for (int i = 4500; i < x.length; i++) x[i] += 600 * steps[i];
    for (boolean inMg : new boolean[] {true, false}) {
      double[] timesS = find(new Motion(Map.of(Role.ACC_Z, trace(x)), inMg, false)).timesS();
      assertThat(Agreement.between(timesS, 0, 20)).hasSizeGreaterThan(20);
      assertThat(Agreement.between(timesS, 47, 89)).isEmpty();
    }
  }

  @Test
  void anyScrapOfASignalGivesRisingTimes() {
    var random = new Random(1);
    double[] whole = scg();
    for (int trial = 0; trial < 150; trial++) {
      double[] x =
          Arrays.copyOf(whole, trial < 10 ? trial : random.nextInt(trial < 100 ? 900 : 9000));
      for (int holes = random.nextInt(6); holes > 0 && x.length > 0; holes--) {
        int from = random.nextInt(x.length);
        Arrays.fill(
            x,
            from,
            Math.min(x.length, from + random.nextInt(600)),
            holes % 2 == 0 ? Double.NaN : 5000);
      }
      var motion =
          new Motion(
              Map.of(Role.ACC_Z, new Trace(x, 20 + random.nextInt(200), 0.3)),
              trial % 2 == 0,
              false);
      assertThat(find(motion).timesS())
          .isSorted()
          .doesNotHaveDuplicates()
          .doesNotContain(Double.NaN);
      assertThat(new SolbiatiFinder().find(motion, Progress.NONE).timesS())
          .isSorted()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void saysWhenTheRateIsTooLow() {
    var slow = new Motion(Map.of(Role.ACC_Z, new Trace(scg(), 10, 0)), true, false);
    assertThat(find(slow).warnings()).singleElement().asString().contains("under 20 Hz");
  }

  private static void assertPerfect(Agreement agreement) {
    assertThat(agreement.missed()).as("missed").isZero();
    assertThat(agreement.invented()).as("invented").isZero();
  }

  private static Agreement agreement(Scenario scenario) {
    Simulation simulation = scenario.simulate();
    return Agreement.of(find(simulation.motion()).timesS(), simulation.truth().timesS(Point.AO));
  }

  private static BeatFinder.Found find(Motion motion) {
    return new AdaptiveFinder().find(motion, Progress.NONE);
  }

  private static BeatFinder.Found find(double[] scg) {
    return find(new Motion(Map.of(Role.ACC_Z, trace(scg)), false, false));
  }

  private static Signal trace(double[] x) {
    return new Trace(x, RATE_HZ, 0);
  }

  private static double[] scg() {
    return REST.scg().read(0, 9000);
  }

  private static double[] noise(long seed, double highHz) {
    double[] white = DoubleStream.generate(new Random(seed)::nextGaussian).limit(9000).toArray();
    return Butterworth.bandPass(new Band(0.5, highHz), 4, RATE_HZ).apply(white);
  }

  /**
   * Bursts of 22 Hz in faint noise, each followed by a copy that is {@code echo} times as large.
   */
  private static double[] pulses(int seconds, double[] timesS, double echo) {
    double[] x = new Random(7).doubles(seconds * 100L, -0.05, 0.05).toArray();
    for (int n = 0; n < timesS.length; n++) {
      double intervalS = n == 0 ? timesS[1] - timesS[0] : timesS[n] - timesS[n - 1];
      addBurst(x, timesS[n], 1);
      addBurst(x, timesS[n] + Math.min(0.35, 0.08 + 0.26 * intervalS), echo);
    }
    return x;
  }

  private static void addBurst(double[] x, double timeS, double height) {
    for (int i = (int) (timeS * RATE_HZ) - 10; i < timeS * RATE_HZ + 10; i++) {
      double t = i / RATE_HZ - timeS;
      x[i] += height * Math.cos(2 * Math.PI * 22 * t) * Math.exp(-t * t / 0.0012);
    }
  }
}

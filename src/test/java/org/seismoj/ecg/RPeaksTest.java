package org.seismoj.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.ecg.Ecgs.ECG;
import static org.seismoj.ecg.Ecgs.MINUTE;
import static org.seismoj.ecg.Ecgs.R;
import static org.seismoj.ecg.Ecgs.beatsOf;
import static org.seismoj.ecg.Ecgs.changed;
import static org.seismoj.ecg.Ecgs.outside;
import static org.seismoj.ecg.Ecgs.withBells;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.point.RuleInputs;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

class RPeaksTest {
  @ParameterizedTest
  @CsvSource({
    "50, 30, 4",
    "50, 70, 4",
    "50, 180, 4",
    "64, 120, 3",
    "100, 240, 2",
    "128, 70, 1.5",
    "239, 45, 1.5",
    "360, 30, 1.5",
    "500, 240, 1.5",
    "1024, 180, 1.5",
    "10000, 70, 1.5"
  })
  void findsEveryBeatFinerThanASample(double rateHz, double bpm, double errorMs) {
    Match match = matchOf(Scenario.of(30).withHeartRate(bpm).withRates(rateHz, 100));
    assertThat(match.mistakes()).isZero();
    assertThat(match.meanErrorMs()).isLessThan(errorMs);
  }

  @Test
  void invertedLeadGivesExactlyTheSameTimes() {
    Signal ecg = RuleInputs.copy(MINUTE.withEctopicBeats(0.2).withNoise(0.15, 1).simulate().ecg());
    assertThat(beatsOf(Signals.scaled(ecg, -1))).isNotEmpty().containsExactly(beatsOf(ecg));
  }

  @ParameterizedTest
  @CsvSource({"1e-12, 0", "1e12, 0", "1, 1e6"})
  void scaleAndOffsetChangeNothing(double gain, double offset) {
    assertThat(beatsOf(changed(ECG, 0, 60, (t, x) -> gain * x + offset)))
        .containsExactly(beatsOf(ECG), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"45, 1.6", "70, 1.6", "70, -1.6", "130, 1.2"})
  void tallTWavesAreNoBeats(double bpm, double heightMv) {
    assertThat(matchOf(MINUTE.withHeartRate(bpm).withTWave(heightMv)).mistakes()).isZero();
  }

  @Test
  void aTallTWaveBesideAVeryNarrowComplexIsNoBeat() {
    double[] rS = DoubleStream.iterate(0.5, t -> t < 59.6, t -> t + 0.42).toArray();
    Trace narrow = Ecgs.withBells(Ecgs.faintNoise(), rS, 0, 0.005, 1);
    assertThat(Match.of(beatsOf(Ecgs.withBells(narrow, rS, 0.17, 0.026, 2)), rS).mistakes())
        .isZero();
  }

  @Test
  void irregularRhythmsAreNotSmoothedOver() {
    assertThat(matchOf(MINUTE.withFibrillation().withHeartRate(110)).mistakes()).isZero();
    assertThat(matchOf(MINUTE.withEctopicBeats(0.3)).mistakes()).isZero();
  }

  @Test
  void noiseFreeSignalWithAFlatBaselineIsNoDamage() {
    assertThat(matchOf(MINUTE.withHeartRate(40).withNoise(0, 0).withBreathing(0)).mistakes())
        .isZero();
    Trace spikes = withBells(changed(ECG, 0, 60, (t, x) -> 0), R, 0, 0.01, 1000);
    assertThat(beatsOf(changed(spikes, 0, 60, (t, x) -> Math.rint(x))))
        .containsExactly(R, within(0.001));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 0, 8, -300})
  void missingFlatOrSaturatedStretchCostsOnlyItsOwnBeats(double value) {
    for (double fromS = 20; fromS < 21; fromS += 0.037) {
      double[] found = beatsOf(changed(ECG, fromS, fromS + 15, (t, x) -> value));
      assertThat(Match.of(found, outside(R, fromS - 0.08, fromS + 15.08)).missed())
          .as("from %s", fromS)
          .isZero();
      assertThat(Match.of(found, outside(R, fromS + 0.02, fromS + 14.98)).invented())
          .as("from %s", fromS)
          .isZero();
    }
  }

  @Test
  void scatteredLostSamplesCostNothing() {
    var random = new Random(1);
    Trace holed = changed(ECG, 0, 60, (t, x) -> random.nextInt(10) == 0 ? Double.NaN : x);
    assertThat(beatsOf(holed)).containsExactly(beatsOf(ECG), within(0.002));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.3, 20})
  void longNoiseGivesNoBeatsAndThoseAfterItAreFound(double sdMv) {
    var random = new Random(2);
    double[] found = beatsOf(changed(ECG, 15, 45, (t, x) -> sdMv * random.nextGaussian()));
    assertThat(outside(found, 15, 45)).containsExactly(found);
    assertThat(Match.of(found, outside(R, 14.5, 45.5)).missed()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1.2, 2, 10, 50, 60})
  void sineIsNoHeart(double hz) {
    assertThat(beatsOf(changed(ECG, 0, 60, (t, x) -> Math.sin(2 * Math.PI * hz * t)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 50, 60})
  void humAndSwayAsLargeAsRAreIgnored(double hz) {
    Match match =
        Match.of(beatsOf(changed(ECG, 0, 60, (t, x) -> x + Math.sin(2 * Math.PI * hz * t))), R);
    assertThat(match.mistakes()).isZero();
    assertThat(match.meanErrorMs()).isLessThan(1.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.2, 50})
  void followsASuddenChangeOfGain(double gain) {
    double atS = R[30] + 0.5;
    double[] found = beatsOf(changed(ECG, atS, 60, (t, x) -> gain * x));
    assertThat(Match.of(outside(found, atS - 2, atS + 2), outside(R, atS - 2, atS + 2)).mistakes())
        .isZero();
  }

  @Test
  void hugeArtefactDoesNotBlindIt() {
    double[] found = beatsOf(withBells(ECG, new double[] {R[20]}, 0.45, 0.01, 500));
    assertThat(Match.of(found, R).missed()).isZero();
  }

  @Test
  void findsBeatsCloseToBothEnds() {
    double[] found = beatsOf(ECG.window(R[3] - 0.04, R[12] + 0.05));
    assertThat(found).containsExactly(Arrays.copyOfRange(R, 3, 13), within(0.003));
  }

  @Test
  void halfASecondGivesItsBeatOrNone() {
    for (int beat = 2; beat < 40; beat++) {
      assertThat(beatsOf(ECG.window(R[beat] - 0.2, R[beat] + 0.3)))
          .containsExactly(new double[] {R[beat]}, within(0.003));
      assertThat(beatsOf(ECG.window(R[beat] + 0.15, R[beat] + 0.65))).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 10, 50})
  void tooFewSamplesGiveNoBeats(int count) {
    assertThat(beatsOf(new Trace(new Random(3).doubles(count).toArray(), 500, 0))).isEmpty();
  }

  @Test
  void glimpseTooShortForABackgroundGivesNoBeat() {
    for (double fromS = 10; fromS < 12; fromS += 0.01) {
      assertThat(beatsOf(ECG.window(fromS, fromS + 0.1))).isEmpty();
    }
  }

  @Test
  void beatOnTheBorderOfTwoBlocksIsFoundOnce() {
    Trace flat = new Trace(new double[128 * 620], 128, 0);
    for (double shiftS : new double[] {-0.1, -0.001, 0, 0.001}) {
      double[] rS = IntStream.range(1, 825).mapToDouble(n -> 0.75 * n + shiftS).toArray();
      assertThat(beatsOf(withBells(flat, rS, 0, 0.012, 1))).containsExactly(rS, within(0.001));
    }
  }

  @Test
  void staysOnRWhileSGrowsAndShrinksWithBreath() {
    Trace s = withBells(changed(ECG, 0, 60, (t, x) -> 0), R, 0.035, 0.01, -1);
    Trace ecg = changed(ECG, 0, 60, (t, x) -> x + (1 + 0.6 * Math.sin(1.5 * t)) * s.at(t));
    assertThat(beatsOf(ecg)).containsExactly(R, within(0.005));
  }

  private static Match matchOf(Scenario scenario) {
    Simulation simulation = scenario.simulate();
    return Match.of(beatsOf(simulation.ecg()), simulation.truth().rS());
  }
}

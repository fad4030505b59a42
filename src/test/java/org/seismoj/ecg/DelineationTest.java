package org.seismoj.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.ecg.Ecgs.ECG;
import static org.seismoj.ecg.Ecgs.MINUTE;
import static org.seismoj.ecg.Ecgs.PLAIN;
import static org.seismoj.ecg.Ecgs.R;
import static org.seismoj.ecg.Ecgs.changed;
import static org.seismoj.ecg.Ecgs.wavesOf;
import static org.seismoj.ecg.Ecgs.withBells;

import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.Averaging;
import org.seismoj.beat.EnsembleAverage;
import org.seismoj.point.RuleInputs;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Simulation;
import org.seismoj.simulation.Truth;
import org.seismoj.stats.Quantiles;

class DelineationTest {
  @ParameterizedTest
  @CsvSource({
    "500, 70, 0.3, 0.01",
    "500, 70, -0.3, 0.01",
    "500, 40, 0.3, 0.01",
    "500, 150, 0.3, 0.01",
    "100, 70, 0.3, 0.01",
    "5000, 70, 1.5, 0.01",
    "500, 50, 0.3, 0"
  })
  void findsOnsetAndEnd(double rateHz, double bpm, double tWaveMv, double noiseMv) {
    Simulation simulation =
        MINUTE
            .withRates(rateHz, 100)
            .withHeartRate(bpm)
            .withTWave(tWaveMv)
            .withNoise(noiseMv, 0)
            .simulate();
    Truth truth = simulation.truth();
    EcgWaves waves = wavesOf(simulation.ecg(), truth.rS());
    Match onsets = Match.of(waves.qOnsetS(), truth.qOnsetS());
    Match ends = Match.of(waves.tEndS(), truth.tEndS());
    assertThat(waves.whyNoT()).isNull();
    assertThat(onsets.missed()).isZero();
    assertThat(onsets.meanErrorMs()).isLessThan(10);
    assertThat(ends.foundPct()).isGreaterThan(95);
    assertThat(ends.meanErrorMs()).isLessThan(12);
  }

  @Test
  void aPacedComplexBeginsAtItsSpike() {
    Trace wide = Ecgs.withBells(Ecgs.faintNoise(), R, 0, 0.04, -1);
    EcgWaves waves = wavesOf(Ecgs.withBells(wide, R, -0.125, 0.008, 0.3), R);
    assertThat(1000 * (waves.qOnsetS()[20] - R[20])).isBetween(-160.0, -130.0);
  }

  @Test
  void qPeakLiesBetweenOnsetAndRUnlessThereIsNoQWave() {
    EcgWaves waves = wavesOf(ECG, R);
    assertThat(waves.qPeakS()[9]).isBetween(waves.qOnsetS()[9] + 0.005, R[9] - 0.015);
    Trace onlyR = withBells(changed(ECG, 0, 60, (t, x) -> 0), R, 0, 0.015, 1);
    assertThat(Quantiles.present(wavesOf(onlyR, R).qPeakS())).isEmpty();
  }

  @Test
  void biphasicWaveEndsAfterItsSecondPhase() {
    Trace firstPhase = withBells(MINUTE.withTWave(0).simulate().ecg(), R, 0.2, 0.03, -0.2);
    EcgWaves waves = wavesOf(withBells(firstPhase, R, 0.29, 0.03, 0.15), R);
    assertThat(waves.tEndS()[9] - R[9]).isBetween(0.29 + 1.5 * 0.03, 0.29 + 3.5 * 0.03);
  }

  @Test
  void invertedLeadGivesTheSameTimes() {
    assertThat(wavesOf(Signals.scaled(ECG, -1), R).tEndS())
        .containsExactly(wavesOf(ECG, R).tEndS());
    assertThat(wavesOf(Signals.scaled(ECG, -1), R).qOnsetS())
        .containsExactly(wavesOf(ECG, R).qOnsetS());
  }

  @Test
  void absentTWaveIsUnreadableAndSaysWhy() {
    Trace onlyQrs = withBells(changed(ECG, 0, 60, (t, x) -> 0), R, 0, 0.012, 1);
    var random = new Random(1);
    assertThat(
            wavesOf(changed(onlyQrs, 0, 60, (t, x) -> x + 0.005 * random.nextGaussian()), R)
                .whyNoT())
        .contains("flat");
    assertThat(
            wavesOf(changed(onlyQrs, 0, 60, (t, x) -> x + 0.25 * random.nextGaussian()), R)
                .whyNoT())
        .isNotNull();
  }

  @Test
  void gapCostsOnlyTheWaveThatItCovers() {
    EcgWaves waves = wavesOf(changed(ECG, R[9] + 0.2, R[9] + 0.5, (t, x) -> Double.NaN), R);
    assertThat(waves.tEndS()[9]).isNaN();
    assertThat(waves.qOnsetS()[9]).isCloseTo(PLAIN.truth().qOnsetS()[9], within(0.01));
    assertThat(waves.tEndS()[10]).isCloseTo(PLAIN.truth().tEndS()[10], within(0.02));
  }

  @Test
  void ectopicBeatsDoNotMoveTheOthersWaves() {
    Simulation simulation = MINUTE.withEctopicBeats(0.3).simulate();
    Truth truth = simulation.truth();
    EcgWaves waves = wavesOf(simulation.ecg(), truth.rS());
    for (int beat = 0; beat < truth.count(); beat++) {
      if (!truth.ectopic()[beat]) {
        assertThat(waves.qOnsetS()[beat]).isCloseTo(truth.qOnsetS()[beat], within(0.01));
      }
    }
  }

  @Test
  void anyRisingTimesAreTakenWithoutFailure() {
    var random = new Random(4);
    for (int count : new int[] {0, 1, 2, 3, 50, 3000}) {
      double[] rS = random.doubles(count, -5, 65).sorted().toArray();
      EcgWaves waves = wavesOf(ECG, rS);
      assertThat(waves.tEndS()).hasSize(count);
      for (int beat = 0; beat < count; beat++) {
        assertThat(waves.qOnsetS()[beat] >= rS[beat] || waves.tEndS()[beat] <= rS[beat]).isFalse();
      }
    }
  }

  @Test
  void averagedEcgGivesTheBeatsMeanTimes() {
    var input = RuleInputs.of(PLAIN);
    AveragedBeat average =
        EnsembleAverage.of(
                input.scg(), input.ecg(), input.beats(), input.beats().included(), Averaging.MEAN)
            .orElseThrow();
    var waves = Delineation.ofAverage(Objects.requireNonNull(average.ecg()), average.rrMs());
    assertThat(waves.qOnsetMs()).isCloseTo(1000 * (PLAIN.truth().qOnsetS()[9] - R[9]), within(8.0));
    assertThat(waves.tEndMs()).isCloseTo(1000 * (PLAIN.truth().tEndS()[9] - R[9]), within(15.0));
  }

  @Test
  void flatAverageHasNoWaves() {
    var waves = Delineation.ofAverage(new Trace(new double[1001], 1000, -0.3), Double.NaN);
    assertThat(waves.qOnsetMs()).isNaN();
    assertThat(waves.tEndMs()).isNaN();
  }
}

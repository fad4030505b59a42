package org.seismoj.beat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.point.Curve;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

class EnsembleAverageTest {
  private static final int BEATS = 40;
  private static final double RR_S = 0.9137;
  private static final double[] ANCHORS_S =
      IntStream.range(0, BEATS).mapToDouble(b -> 1 + b * RR_S).toArray();
  private static final Beats ALL = Beats.of(ANCHORS_S, true, TimeRanges.NONE, TimeRanges.NONE);

  /** A burst of 18 Hz whose top is 1, at 70 ms. */
  private static double wave(double timeS) {
    double t = timeS - 0.07;
    return Math.cos(2 * Math.PI * 18 * t) * Math.exp(-t * t / (2 * 0.05 * 0.05));
  }

  private static Trace signal(double rateHz, IntToDoubleFunction sizeOfBeat) {
    double[] values = new double[(int) (rateHz * (2 + BEATS * RR_S))];
    for (int b = 0; b < BEATS; b++) {
      for (int i = 0; i < values.length; i++) {
        values[i] += sizeOfBeat.applyAsDouble(b) * wave(i / rateHz - ANCHORS_S[b]);
      }
    }
    return new Trace(values, rateHz, 0);
  }

  private static AveragedBeat average(Signal signal, Averaging averaging) {
    return EnsembleAverage.of(signal, null, ALL, ALL.included(), averaging).orElseThrow();
  }

  @Test
  void sixtyFourHertzGivesTheWaveAtEveryMillisecond() {
    for (Averaging averaging : Averaging.values()) {
      Curve curve = Curve.of(average(signal(64, b -> 1), averaging).scg());
      for (int ms = -100; ms < 400; ms++) {
        assertThat(curve.at(ms)).isCloseTo(wave(ms / 1000.0), within(0.01));
      }
      assertThat(curve.highestPeakMs(0, 200)).isCloseTo(70, within(0.1));
    }
  }

  @Test
  void spreadIsTheBeatsDeviation() {
    Trace signal = signal(200, b -> b % 2 == 0 ? 0.9 : 1.1);
    assertThat(average(signal, Averaging.MEAN).spread().at(0.07)).isCloseTo(0.101, within(0.002));
    assertThat(average(signal, Averaging.MEDIAN).spread().at(0.07)).isCloseTo(0.148, within(0.003));
  }

  @Test
  void medianIgnoresASkewThatMovesTheMean() {
    Trace signal = signal(200, b -> b % 4 == 0 ? 1.4 : 1);
    assertThat(average(signal, Averaging.MEAN).scg().at(0.07)).isCloseTo(1.1, within(0.01));
    assertThat(average(signal, Averaging.MEDIAN).scg().at(0.07)).isCloseTo(1, within(0.01));
  }

  @Test
  void outlyingBeatsAreLeftOutEvenWhenTheyAreMost() {
    AveragedBeat beat = average(signal(200, b -> b < 12 ? 1 : b % 2 == 0 ? b : -b), Averaging.MEAN);
    assertThat(beat.beats()).isEqualTo(12);
    assertThat(beat.scg().at(0.07)).isCloseTo(1, within(0.01));
  }

  @Test
  void aGapCostsOnlyItsBeat() {
    Trace signal = signal(200, b -> 1);
    signal.values()[(int) (200 * (ANCHORS_S[3] + 0.1))] = Double.NaN;
    signal.values()[(int) (200 * (ANCHORS_S[9] + 0.55))] = Double.NaN;
    AveragedBeat beat = average(signal, Averaging.MEAN);
    assertThat(beat.beats()).isEqualTo(BEATS - 1);
    assertThat(Quantiles.present(beat.scg().values())).hasSize(1001);
  }

  @Test
  void chosenBeatsThatAreNotExcludedMakeBothAverages() {
    var exclusion = TimeRanges.of(List.of(new TimeRanges.Range(0, 1.5)));
    var beats = Beats.of(ANCHORS_S, true, TimeRanges.NONE, exclusion);
    AveragedBeat beat =
        EnsembleAverage.of(
                signal(100, b -> b),
                signal(1000, b -> -b),
                beats,
                new int[] {0, 2, 4},
                Averaging.MEAN)
            .orElseThrow();
    assertThat(beat.beats()).isEqualTo(2);
    assertThat(beat.rrMs()).isCloseTo(1000 * RR_S, within(1e-6));
    assertThat(beat.scg().at(0.07)).isCloseTo(3, within(0.02));
    assertThat(beat.ecg().at(0.07)).isCloseTo(-3, within(0.02));
  }

  @Test
  void flatSignalOrNoBeatsGiveNoAverage() {
    assertThat(EnsembleAverage.of(signal(100, b -> 0), null, ALL, ALL.included(), Averaging.MEAN))
        .isEmpty();
    assertThat(EnsembleAverage.of(signal(100, b -> 1), null, ALL, new int[0], Averaging.MEAN))
        .isEmpty();
  }

  @Test
  void thinningCoversTheWholeListWithoutRepeats() {
    for (int count : new int[] {513, 600, 1_000_000}) {
      int[] taken = EnsembleAverage.thinned(IntStream.range(0, count).toArray(), 512);
      assertThat(taken).hasSize(512).isSorted().doesNotHaveDuplicates();
      assertThat(taken[0]).isLessThan(count / 20);
      assertThat(taken[511]).isBetween(count - count / 20, count - 1);
    }
  }
}

package org.seismoj.beat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.signal.TimeRanges;
import org.seismoj.simulation.Scenario;

class BeatsTest {
  private static final double[] STEADY_S = IntStream.range(0, 30).asDoubleStream().toArray();

  @Test
  void noIntervalSpansAGapOrAnExclusion() {
    Beats beats = Beats.of(STEADY_S, true, range(4.2, 4.3), range(9.5, 10.5));
    assertThat(withoutInterval(beats)).containsExactly(0, 5, 10, 11);
    assertThat(beats.included()).hasSize(29).doesNotContain(10);
  }

  @Test
  void noIntervalSpansAMissedBeat() {
    double[] timesS = Arrays.stream(STEADY_S).filter(t -> t != 1 && t != 10 && t != 12).toArray();
    assertThat(withoutInterval(of(timesS))).containsExactly(0, 1, 9, 10);
  }

  @Test
  void thePauseAfterAPrematureBeatIsAnInterval() {
    double[] timesS = STEADY_S.clone();
    timesS[10] = 9.35;
    assertThat(of(timesS).intervalsMs()[11]).isCloseTo(1650, within(1e-6));
  }

  @Test
  void bigeminyKeepsItsLongIntervals() {
    assertThat(withoutInterval(of(Arrays.stream(STEADY_S).map(t -> t - 0.4 * (t % 2)).toArray())))
        .containsExactly(0);
  }

  @Test
  void fibrillationKeepsNearlyAllItsLongIntervals() {
    Beats beats = of(Scenario.of(1800).withFibrillation().simulate().truth().rS());
    assertThat(withoutInterval(beats).length).isLessThan(beats.count() / 100);
  }

  @Test
  void loneBeatsFarApartHaveNoInterval() {
    assertThat(withoutInterval(of(new double[] {0, 5, 10}))).containsExactly(0, 1, 2);
  }

  private static Beats of(double[] timesS) {
    return Beats.of(timesS, true, TimeRanges.NONE, TimeRanges.NONE);
  }

  private static TimeRanges range(double fromS, double toS) {
    return TimeRanges.of(List.of(new TimeRanges.Range(fromS, toS)));
  }

  private static int[] withoutInterval(Beats beats) {
    return IntStream.range(0, beats.count())
        .filter(i -> Double.isNaN(beats.intervalsMs()[i]))
        .toArray();
  }
}

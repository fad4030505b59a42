package org.seismoj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.signal.ZeroPhaseFilterTest.sampled;
import static org.seismoj.signal.ZeroPhaseFilterTest.sine;

import java.util.List;
import org.junit.jupiter.api.Test;

class SignalTest {
  private static final double NAN = Double.NaN;

  @Test
  void whatLiesOutsideIsMissing() {
    var trace = new Trace(new double[] {1, 2}, 10, 0);
    assertThat(trace.read(-1, 4)).containsExactly(NAN, 1, 2, NAN);
    assertThat(trace.read(5, 2)).containsExactly(NAN, NAN);
    assertThat(trace.read(-9, 2)).containsExactly(NAN, NAN);
  }

  @Test
  void gapsAreTheMissingSamples() {
    var trace = new Trace(new double[] {NAN, 1, 1, NAN, NAN}, 1, 10);
    assertThat(trace.gaps().ranges())
        .containsExactly(new TimeRanges.Range(10, 11), new TimeRanges.Range(13, 15));
  }

  @Test
  void aWaveOf25HzAt64HzIsInterpolatedWithinOnePerCent() {
    var trace = new Trace(sampled(64, 640, t -> sine(25, t)), 64, 0);
    for (double t = 4; t < 5; t += 0.001) {
      assertThat(trace.at(t)).isCloseTo(sine(25, t), within(0.01));
    }
  }

  @Test
  void decimationKeepsSlowWavesAndDropsThoseThatWouldAlias() {
    Signal slow =
        Signals.decimated(
            new Trace(sampled(1000, 10_000, t -> sine(20, t) + sine(230, t)), 1000, 0), 250);
    assertThat(slow.rateHz()).isEqualTo(250);
    assertThat(slow.read(1000, 200))
        .containsExactly(sampled(250, 200, t -> sine(20, t + 4)), within(0.01));
  }

  @Test
  void rangesMergeAndTellWhatTheyTouch() {
    TimeRanges ranges =
        TimeRanges.of(
            List.of(
                new TimeRanges.Range(5, 7),
                new TimeRanges.Range(1, 2),
                new TimeRanges.Range(6, 8)));
    assertThat(ranges.ranges())
        .containsExactly(new TimeRanges.Range(1, 2), new TimeRanges.Range(5, 8));
    assertThat(ranges.contains(5)).isTrue();
    assertThat(ranges.contains(8)).isFalse();
    assertThat(ranges.overlaps(0, 3)).isTrue();
    assertThat(ranges.overlaps(2, 4.9)).isFalse();
  }
}

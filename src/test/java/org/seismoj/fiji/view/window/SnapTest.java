package org.seismoj.fiji.view.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.signal.Trace;

class SnapTest {
  /** A wave of 10 Hz with peaks at whole tenths, sampled at 64 Hz in the 20th hour. */
  private final Trace wave =
      new Trace(
          IntStream.range(0, 128).mapToDouble(i -> Math.cos(2 * Math.PI * 10 * i / 64)).toArray(),
          64,
          70_000);

  @Test
  void findsPeaksAndTroughsBetweenSamples() {
    assertThat(Snap.toNearestWave(wave, 70_000.707, 0.01)).isCloseTo(70_000.7, within(2e-4));
    assertThat(Snap.toNearestWave(wave, 70_000.745, 0.01)).isCloseTo(70_000.75, within(2e-4));
  }

  @Test
  void leavesATimeWithNoWaveInReach() {
    assertThat(Snap.toNearestWave(wave, 70_000.725, 0.01)).isEqualTo(70_000.725);
  }
}

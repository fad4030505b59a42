package org.seismoj.point.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.point.Curve;
import org.seismoj.signal.Trace;

class SystoleTest {
  /** Narrow waves, each a time in ms and a height. */
  private static Curve waves(double... timesAndHeights) {
    double[] values = new double[1001];
    for (int w = 0; w < timesAndHeights.length; w += 2) {
      for (int i : IntStream.range(0, values.length).toArray()) {
        values[i] +=
            timesAndHeights[w + 1] * Math.exp(-Math.pow((i - 300 - timesAndHeights[w]) / 7, 2));
      }
    }
    return Curve.of(new Trace(values, 1000, -0.3));
  }

  @Test
  void aTallAtrialWaveIsNoMcOfABriefComplex() {
    Curve scg = waves(-35, 12, 18, 2, 40, -10, 60, 15);
    Systole systole = Systole.endingAt(scg, 60);
    assertThat(systole.mcMs()).isCloseTo(18, within(2.0));
    assertThat(systole.mcShare(scg)).isEqualTo(1);
  }

  @Test
  void twoLikePeaksShareTheOddsOfBeingMc() {
    Curve scg = waves(0, 5, 35, 5, 60, -10, 100, 15);
    assertThat(Systole.endingAt(scg, 100).mcShare(scg)).isCloseTo(0.5, within(0.05));
  }
}

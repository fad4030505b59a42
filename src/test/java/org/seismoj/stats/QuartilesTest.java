package org.seismoj.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuartilesTest {
  @Test
  void interpolatesAndLeavesOutMissingValues() {
    assertThat(Quartiles.of(new double[] {4, Double.NaN, 1, 3, 2}))
        .isEqualTo(new Quartiles(4, 1.75, 2.5, 3.25));
    assertThat(Quartiles.of(new double[0])).isEqualTo(Quartiles.NONE);
  }

  @Test
  void clockHoursMayPassMidnight() {
    assertThat(Quartiles.ofClockHours(new double[] {22, 23, 0.5, 1, 3}))
        .isEqualTo(new Quartiles(5, 23, 0.5, 1));
    assertThat(Quartiles.ofClockHours(new double[] {23, 1}).median()).isZero();
    assertThat(Quartiles.ofClockHours(new double[] {Double.NaN})).isEqualTo(Quartiles.NONE);
  }

  @Test
  void theCircularMedianTurnsWithTheClock() {
    for (int shift = 0; shift < 24; shift++) {
      double[] hours = {shift + 2, shift + 3, shift + 4, shift + 6, shift + 11, shift + 5};
      assertThat(Quartiles.ofClockHours(hours).median()).isEqualTo((shift + 4.5) % 24);
    }
  }
}

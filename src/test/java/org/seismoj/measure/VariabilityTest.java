package org.seismoj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class VariabilityTest {
  @Test
  void followsTheDefinitions() {
    Variability variability = Variability.of(new double[] {800, 830, 790, 820});
    assertThat(variability.sdMs()).isCloseTo(Math.sqrt(1000 / 3.0), within(1e-9));
    assertThat(variability.rmssdMs()).isCloseTo(Math.sqrt(3400 / 3.0), within(1e-9));
    assertThat(variability.ratio()).isCloseTo(Math.sqrt(1000 / 3400.0), within(1e-9));
  }

  @Test
  void takesNoDifferenceAcrossABreak() {
    assertThat(Variability.of(new double[] {Double.NaN, 800, 810, Double.NaN, 1000, 990}).rmssdMs())
        .isEqualTo(10);
  }

  @Test
  void tooFewIntervalsGiveNothing() {
    Variability variability = Variability.of(new double[] {Double.NaN, 800, 810});
    assertThat(variability.sdMs()).isNaN();
    assertThat(variability.rmssdMs()).isNaN();
  }

  @Test
  void aMetronomeHasNoRatio() {
    assertThat(Variability.of(new double[] {800, 800, 800}).ratio()).isNaN();
  }
}

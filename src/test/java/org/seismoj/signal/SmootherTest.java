package org.seismoj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmootherTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 640, 641, 1500})
  void isTheWeightedSumWithTheEndsHeld(int length) {
    double[] x = new Random(1).doubles(length).toArray();
    double[] wanted = new double[length];
    for (int i = 0; i < length; i++) {
      for (int k = -2; k <= 2; k++) {
        wanted[i] += (3 - Math.abs(k)) / 9.0 * x[Math.max(0, Math.min(length - 1, i + k))];
      }
    }
    assertThat(Smoother.triangle(2).smooth(x)).containsExactly(wanted, within(1e-12));
  }

  @Test
  void aMissingSampleSpreadsNoFurtherThanTheFilterReaches() {
    double[] x = new double[1200];
    x[10] = Double.NaN;
    assertThat(Arrays.stream(Smoother.triangle(2).smooth(x)).filter(Double::isNaN)).hasSize(5);
  }
}

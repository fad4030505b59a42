package org.seismoj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HolmTest {
  @Test
  void keepsTheOrderOfEvidenceAndSkipsMissingTests() {
    double[] adjusted = Holm.adjust(new double[] {0.01, Double.NaN, 0.04, 0.03, 0.005});
    assertThat(adjusted[1]).isNaN();
    assertThat(Quantiles.present(adjusted))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-15));
  }

  @Test
  void neverExceedsOne() {
    assertThat(Holm.adjust(new double[] {0.6, 0.7})).containsExactly(1, 1);
  }
}

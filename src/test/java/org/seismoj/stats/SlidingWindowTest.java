package org.seismoj.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SlidingWindowTest {
  @Property(seed = "1", tries = 300)
  void givesTheQuantilesOfTheValuesAroundAPlace(
      @ForAll @IntRange(max = 40) int length,
      @ForAll @IntRange(max = 6) int reach,
      @ForAll long seed) {
    var random = new Random(seed);
    double[] values =
        random.ints(length, -4, 5).mapToDouble(n -> n == 4 ? Double.NaN : n).toArray();
    var window = new SlidingWindow(values, reach);
    int size = Math.min(length, 2 * reach + 1);
    for (int centre = 0; centre <= length; centre += random.nextInt(4)) {
      int from = Math.max(0, Math.min(centre - reach, length - size));
      double p = random.nextDouble();
      Double expected = Quantiles.of(Arrays.copyOfRange(values, from, from + size), p);
      assertThat((Double) window.around(centre).quantile(p)).isEqualTo(expected);
    }
  }
}

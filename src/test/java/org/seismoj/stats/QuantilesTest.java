package org.seismoj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Property(seed = "1")
  void selectionAgreesWithSorting(
      @ForAll @Size(min = 1, max = 40) List<@IntRange(min = -5, max = 5) Integer> numbers,
      @ForAll @DoubleRange(max = 1) double p) {
    double[] sorted = numbers.stream().mapToDouble(n -> n).sorted().toArray();
    double place = p * (sorted.length - 1);
    double below = sorted[(int) place];
    double expected = below + place % 1 * (sorted[(int) Math.ceil(place)] - below);
    assertThat(Quantiles.of(numbers.stream().mapToDouble(n -> n).toArray(), p))
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void evenlySpacedQuantilesAreTheSingleOnes() {
    double[] values = new Random(1).doubles(999, -1, 1).map(x -> Math.rint(200 * x)).toArray();
    double[] expected =
        IntStream.rangeClosed(0, 100).mapToDouble(k -> Quantiles.of(values, k / 100.0)).toArray();
    assertThat(Quantiles.evenlySpaced(values, values.length, 101))
        .containsExactly(expected, within(1e-9));
  }

  @Test
  void infinitiesKeepTheirPlace() {
    assertThat(
            Quantiles.median(
                new double[] {
                  Double.POSITIVE_INFINITY,
                  -1,
                  Double.NEGATIVE_INFINITY,
                  Double.POSITIVE_INFINITY,
                  2
                }))
        .isEqualTo(2);
  }

  @Test
  void missingValuesDoNotCount() {
    assertThat(Quantiles.median(new double[] {Double.NaN, 3, 1})).isEqualTo(2);
    assertThat(Quantiles.median(new double[] {Double.NaN})).isNaN();
  }
}

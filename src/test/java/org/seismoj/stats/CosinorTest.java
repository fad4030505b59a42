package org.seismoj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CosinorTest {
  /**
   * Air temperature in Zagreb every half hour from 01:00: the example of the R package cosinor2.
   */
  private static final double[] ZAGREB =
      Stream.of(
              ("19 18 18 18 17 17 16 16 16 16 16 16 17 18 20 20 22 23 24 26 27 27 28 28 "
                      + "29 29 29 29 29 29 29 30 29 29 29 28 28 27 26 25 24 23 22 21 20 20 21 20")
                  .split(" "))
          .mapToDouble(Double::parseDouble)
          .toArray();

  @Test
  void givesThePublishedExample() {
    Cosinor fit = halfHourly(ZAGREB);
    assertThat(fit.mesor().value()).isCloseTo(23.083333, within(1e-6));
    assertThat(fit.amplitude().value()).isCloseTo(6.821466, within(1e-6));
    assertThat(fit.acrophaseH().value()).isCloseTo(15.764, within(1e-3));
    assertThat(fit.f()).isCloseTo(681.1604, within(1e-4));
    assertThat(fit.valueAt(15.764 + 24)).isCloseTo(23.083333 + 6.821466, within(1e-5));
  }

  /**
   * From SciPy: {@code curve_fit}'s covariance, and for the acrophase the profile of the residuals.
   */
  @Test
  void limitsHoldForAnUnevenDesign() {
    Cosinor fit = halfHourly(Arrays.copyOf(ZAGREB, 36));
    assertThat(fit.mesor().high()).isCloseTo(23.11804494 + 0.3637397, within(1e-5));
    assertThat(fit.amplitude().low()).isCloseTo(6.88094378 - 0.41016131, within(1e-5));
    assertThat(fit.acrophaseH().low()).isCloseTo(15.4923017, within(1e-5));
    assertThat(fit.acrophaseH().high()).isCloseTo(16.1355737, within(1e-5));
  }

  @Test
  void noiseIsCalledARhythmOneTimeInTwenty() {
    var random = new Random(1);
    long found =
        IntStream.range(0, 1000)
            .filter(
                i ->
                    halfHourly(DoubleStream.generate(random::nextGaussian).limit(48).toArray())
                        .isRhythmic())
            .count();
    assertThat(found).isBetween(30L, 70L);
  }

  @Test
  void aConstantHasNoRhythmAndNoPeak() {
    Cosinor fit = halfHourly(DoubleStream.generate(() -> 281.3).limit(48).toArray());
    assertThat(fit.p()).isEqualTo(1);
    assertThat(fit.acrophaseH().value()).isNaN();
    assertThat(fit.valueAt(3)).isCloseTo(281.3, within(1e-9));
  }

  @Test
  void twoTimesOfDayCannotBeFitted() {
    assertThat(Cosinor.fit(new double[] {8, 20, 32, 44, 56}, new double[] {1, 2, 1, 3, 1}))
        .isEmpty();
  }

  /** From Hotelling's T² and Student's limits in SciPy. */
  @Test
  void thePopulationMeanAveragesRhythmsAsVectors() {
    Cosinor mean =
        Cosinor.populationMean(
                List.of(
                    person(800, 100, 3),
                    person(850, 120, 4.5),
                    person(900, 60, 23),
                    person(780, 90, 5),
                    person(820, 140, 2),
                    person(700, 50, Double.NaN)))
            .orElseThrow();
    assertThat(mean.count()).isEqualTo(5);
    assertThat(mean.mesor().low()).isCloseTo(771.760796, within(1e-5));
    assertThat(mean.amplitude().value()).isCloseTo(90.809126, within(1e-5));
    assertThat(mean.amplitude().high()).isCloseTo(140.265718, within(1e-5));
    assertThat(mean.acrophaseH().value()).isCloseTo(3.022931, within(1e-5));
    assertThat(mean.p()).isCloseTo(0.04429207, within(1e-8));
  }

  @Test
  void scatteredPeaksHaveNoLimitsAndTwoPeopleNoMean() {
    var people = List.of(person(800, 100, 3), person(800, 90, 12), person(800, 110, 19));
    assertThat(Cosinor.populationMean(people).orElseThrow().acrophaseH().low()).isNaN();
    assertThat(Cosinor.populationMean(people.subList(0, 2))).isEmpty();
  }

  private static Cosinor person(double mesor, double amplitude, double acrophaseH) {
    return Cosinor.of(mesor, amplitude, acrophaseH, 0.01);
  }

  private static Cosinor halfHourly(double[] values) {
    return Cosinor.fit(
            IntStream.range(0, values.length).mapToDouble(i -> 1 + i / 2.0).toArray(), values)
        .orElseThrow();
  }
}

package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seismoj.io.table.Tables.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quantiles;

/** Samples reach an even grid at the measured rate, and a 25 Hz wave keeps its size. */
class UnevenStampsTest {
  private static final int ROWS = 3000;

  private final Random random = new Random(4);

  @TempDir Path folder;

  private static double wave(double timeS) {
    return 9.8 + Math.sin(2 * Math.PI * 25 * timeS + 0.7);
  }

  private Signal read(IntToDoubleFunction takenS, DoubleUnaryOperator stampS) {
    var rows = new ArrayList<String>();
    for (int i = 0; i < ROWS; i++) {
      double timeS = takenS.applyAsDouble(i);
      if (timeS >= 0) rows.add(format("%.6f,%.5f", stampS.applyAsDouble(timeS), wave(timeS)));
    }
    Path file = Tables.write(folder.resolve("a.csv"), Tables.text("time (s),SCG", rows));
    return Tables.signal(Tables.read(file), Role.ACC_Z);
  }

  /** The root mean square difference from the wave, over the wave's own. */
  private static double error(Signal signal) {
    double[] x = Tables.samples(signal);
    double[] squares =
        IntStream.range(0, x.length)
            .mapToDouble(i -> Math.pow(x[i] - wave(signal.timeAt(i)), 2))
            .toArray();
    return Math.sqrt(2 * Arrays.stream(Quantiles.present(squares)).average().orElseThrow());
  }

  private static double amplitude(Signal signal) {
    return Math.sqrt(
        2
            * Arrays.stream(Tables.samples(signal))
                .map(x -> Math.pow(x - 9.8, 2))
                .average()
                .orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.3, 0.45})
  void unevenSamplingIsEvenedOut(double jitter) {
    Signal signal =
        read(i -> i == 0 ? 0 : (i + jitter * (2 * random.nextDouble() - 1)) / 100, t -> t);
    assertThat(signal.rateHz()).isCloseTo(100, within(0.5));
    assertThat(error(signal)).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.05, 0.1})
  void lostSamplesAreBridged(double share) {
    Signal signal =
        read(i -> i % 2 == 1 && i > 2 && random.nextDouble() < 2 * share ? -1 : i / 100.0, t -> t);
    assertThat(signal.rateHz()).isCloseTo(100, within(0.01));
    assertThat(error(signal)).isLessThan(0.25 * share + 0.01);
  }

  @Test
  void rowsLostFromNoiseLeaveTheRateAsItWas() {
    var rows = new ArrayList<String>();
    for (int i = 0; i < ROWS; i++) {
      if (random.nextDouble() > 0.2) {
        rows.add(format("%.2f,%.5f", i / 100.0, random.nextGaussian()));
      }
    }
    Path file = Tables.write(folder.resolve("a.csv"), Tables.text("time (s),SCG", rows));
    assertThat(Tables.signal(Tables.read(file), Role.ACC_Z).rateHz()).isEqualTo(100);
  }

  @Test
  void lateDeliveryDoesNotBendEvenSamples() {
    Signal signal = read(i -> i / 100.0, t -> t + 0.009 * random.nextDouble());
    assertThat(signal.rateHz()).isCloseTo(100, within(0.01));
    assertThat(amplitude(signal)).isCloseTo(1, within(0.01));
    assertThat(Tables.missing(signal)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {128, 256, 360, 512, 700, 960, 1024, 2000})
  void stampsRoundedToMillisecondsGiveTheTrueRate(double rateHz) {
    Signal signal = read(i -> i / rateHz, t -> Math.rint(1000 * t) / 1000);
    assertThat(signal.rateHz()).isCloseTo(rateHz, withinPercentage(0.01));
    assertThat(signal.length()).isEqualTo(ROWS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void rowsThatArriveInPacketsAreSpreadOut(double pace) {
    Signal signal =
        read(i -> i / 200.0, t -> Math.floor(10 * t + 1e-6) / 10 * (1 - pace) + pace * t);
    assertThat(signal.rateHz()).isCloseTo(200, within(0.2));
    assertThat(Tables.missing(signal)).isZero();
    assertThat(amplitude(signal)).isCloseTo(1, within(0.01));
  }

  @Test
  void stampsOfFiveDigitsMayRunOutOfDecimals() {
    var text = new StringBuilder("time (s),SCG\n");
    for (int i = 0; i < 65_000; i++) {
      text.append(i < 50_000 ? i / 500.0 : Math.rint(i / 5.0) / 100)
          .append(',')
          .append(i % 97)
          .append('\n');
    }
    Signal signal =
        Tables.signal(
            Tables.read(Tables.write(folder.resolve("a.csv"), text.toString())), Role.ACC_Z);
    assertThat(signal.rateHz()).isEqualTo(500);
    assertThat(signal.read(64_999, 1)).containsExactly(64_999 % 97);
  }

  @Test
  void aDriftingClockIsFollowed() {
    Signal signal = read(i -> i / 100.0 + 2e-9 * i * i, t -> t);
    assertThat(error(signal)).isLessThan(0.02);
  }

  @Test
  void aGapOfNoWholeNumberOfStepsStaysAGap() {
    Signal signal = read(i -> i / 100.0 + (i < 1000 ? 0 : 2.005), t -> t);
    assertThat(Tables.missing(signal)).isBetween(200L, 202L);
    assertThat(error(signal)).isLessThan(0.02);
  }

  @Test
  void aGapBetweenWholeSecondStampsStaysAGap() {
    Signal signal = read(i -> i / 100.0 + (i < 1250 ? 0.4 : 6.4), Math::floor);
    assertThat(signal.rateHz()).isCloseTo(100, within(0.1));
    assertThat(Tables.missing(signal)).isBetween(595L, 605L);
  }
}

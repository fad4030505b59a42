package org.seismoj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.activity.DayNight;
import org.seismoj.activity.NightHours;
import org.seismoj.activity.Period;
import org.seismoj.beat.Beats;
import org.seismoj.simulation.Scenario;
import org.seismoj.stats.Cosinor;
import org.seismoj.stats.Quartiles;

class CircadianTest {
  private static final Scenario DAY = Scenario.wearable(86_400, 3);
  private static final Beats BEATS = DAY.simulate().truth().beats();
  private static final double[] TIMES_S = BEATS.timesS();
  private static final DayNight DAY_NIGHT = DayNight.of(NightHours.USUAL, DAY.start(), 86_400);
  private static final Circadian CIRCADIAN = new Circadian(TIMES_S, 86_400, DAY.start(), DAY_NIGHT);

  @Test
  void findsTheSimulatedRhythm() {
    DailyProfile rr = CIRCADIAN.profile(BEATS.intervalsMs());
    Cosinor fit = Objects.requireNonNull(rr.cosinor());
    assertThat(fit.mesor().value()).isCloseTo(60_000 / 70.0, within(3.0));
    assertThat(fit.relativeAmplitude()).isCloseTo(0.14, within(0.003));
    assertThat(rr.acrophaseH().value()).isCloseTo(4, within(0.05));
    assertThat(rr.bins()).hasSize(24);
    assertThat(rr.night().lower()).isGreaterThan(rr.day().upper());
    assertThat(rr.message()).isEmpty();
  }

  @Test
  void wildBeatsDoNotMoveTheFit() {
    double[] values =
        IntStream.range(0, TIMES_S.length)
            .mapToDouble(i -> i % 50 == 0 ? 9000 : BEATS.intervalsMs()[i])
            .toArray();
    assertThat(Objects.requireNonNull(CIRCADIAN.profile(values).cosinor()).mesor().value())
        .isCloseTo(60_000 / 70.0, within(3.0));
  }

  @Test
  void aShortRecordingGetsMediansButNoFit() {
    DailyProfile profile =
        new Circadian(Arrays.copyOf(TIMES_S, 3000), 3600, DAY.start(), DAY_NIGHT)
            .profile(new double[3000]);
    assertThat(profile.cosinor()).isNull();
    assertThat(profile.day().count()).isEqualTo(3000);
    assertThat(profile.night()).isEqualTo(Quartiles.NONE);
    assertThat(profile.message()).contains("needs 20 h", "lasts 1 h");
  }

  @Test
  void valuesFromPartOfTheClockGetNoFit() {
    assertThat(CIRCADIAN.profile(onlyUntil(8)).message()).contains("8 have them");
    assertThat(CIRCADIAN.profile(onlyUntil(14)).message()).contains("missing for 11 hours");
  }

  @Test
  void withoutAClockThereIsARhythmButNoAcrophase() {
    DailyProfile profile =
        new Circadian(TIMES_S, 86_400, null, DayNight.UNKNOWN).profile(BEATS.intervalsMs());
    assertThat(Objects.requireNonNull(profile.cosinor()).isRhythmic()).isTrue();
    assertThat(profile.acrophaseH().value()).isNaN();
    assertThat(profile.day().median()).isNaN();
  }

  @Test
  void percentilesPassThroughTheQuartiles() {
    double[] percentiles = CIRCADIAN.percentiles(BEATS.intervalsMs(), Period.NIGHT);
    assertThat(percentiles).hasSize(101).isSorted();
    assertThat(percentiles[25])
        .isCloseTo(CIRCADIAN.profile(BEATS.intervalsMs()).night().lower(), within(1e-9));
    assertThat(CIRCADIAN.percentiles(onlyUntil(8), Period.NIGHT)).isEmpty();
  }

  @Test
  void classesAreCountedInTheirPeriod() {
    ClassShares night =
        CIRCADIAN.shares(i -> DAY_NIGHT.isIn(Period.DAY, TIMES_S[i]) ? 3 : 1 + i % 2, Period.NIGHT);
    assertThat(night.class1Pct()).isCloseTo(50, within(0.01));
    assertThat(night.analysedPct()).isCloseTo(100, within(1e-9));
  }

  @Test
  void healthyRangesAreFoundByColumnName() {
    assertThat(HealthyRange.of("lvet_ms").orElseThrow().in(Period.NIGHT).median()).isEqualTo(280);
    assertThat(HealthyRange.of("tei")).isEmpty();
  }

  private static double[] onlyUntil(double hours) {
    return Arrays.stream(TIMES_S).map(t -> t < 3600 * hours ? t : Double.NaN).toArray();
  }
}

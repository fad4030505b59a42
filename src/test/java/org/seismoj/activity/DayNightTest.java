package org.seismoj.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.InputException;
import org.seismoj.signal.TimeRanges.Range;

class DayNightTest {
  private static final LocalDateTime TWO = LocalDateTime.of(2025, 1, 6, 2, 0);

  @Test
  void nightsRepeatAndAreCutToTheRecording() {
    assertThat(DayNight.of(NightHours.USUAL, TWO, 86_400).nights().ranges())
        .containsExactly(new Range(0, 5 * 3600), new Range(21 * 3600, 86_400));
  }

  @Test
  void aShiftWorkerMaySleepByDay() {
    DayNight dayNight = DayNight.of(NightHours.parse("8.30 – 16"), TWO, 86_400);
    assertThat(Stream.of(6.4, 6.5, 13.9, 14.0).map(h -> dayNight.keyAt(3600 * h)))
        .containsExactly("day", "night", "night", "day");
  }

  @Test
  void withoutAClockNoTimeIsDay() {
    DayNight dayNight = DayNight.of(NightHours.USUAL, null, 86_400);
    assertThat(dayNight.isIn(Period.DAY, 0)).isFalse();
    assertThat(dayNight.keyAt(0)).isEmpty();
  }

  @Test
  void hoursAreWrittenAsTheyAreRead() {
    assertThat(NightHours.parse("24:00-6:05")).hasToString("00:00-06:05");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "23:00", "25:00-07:00", "24:30-07:00", "23:60-07:00", "11pm-7am", "7-7"})
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> NightHours.parse(text)).isInstanceOf(InputException.class);
  }
}

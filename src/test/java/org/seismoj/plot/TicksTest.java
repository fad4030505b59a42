package org.seismoj.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TicksTest {
  private static final LocalDateTime EVENING = LocalDateTime.of(2024, 3, 9, 22, 10, 30);

  @Test
  void shortRecordingCountsSeconds() {
    assertThat(labels(0.1, 0.75, 60, EVENING)).containsExactly("0.2 s", "0.4 s", "0.6 s");
  }

  @Test
  void longRecordingShowsRoundClockTimesAndTheDateAtMidnight() {
    assertThat(labels(0, 4 * 3600, 86_400, EVENING))
        .containsExactly("23:00", "10 Mar", "01:00", "02:00");
  }

  @Test
  void withoutAClockHoursRunOnPastADay() {
    assertThat(labels(90_000, 90_000.2, 864_000, null))
        .containsExactly("25:00:00.00", "25:00:00.05", "25:00:00.10", "25:00:00.15", "25:00:00.20");
  }

  @Test
  void clockTicksStandAtTheirSeconds() {
    assertThat(new ClockTicks(LocalDateTime.of(2024, 5, 3, 8, 30)).between(0, 86_400, 4))
        .containsExactly(
            new Ticks.Tick(12_600, "12:00"),
            new Ticks.Tick(34_200, "18:00"),
            new Ticks.Tick(55_800, "4 May"),
            new Ticks.Tick(77_400, "06:00"));
  }

  @Test
  void aStartWithoutADateCountsTheDays() {
    assertThat(labels(0, 4 * 3600, 86_400, EVENING.with(LocalDate.EPOCH))).contains("day 2");
  }

  @Test
  void withoutAClockNoTickReadsLikeOne() {
    assertThat(labels(0, 86_400, 86_400, null))
        .containsExactly("0 h", "6 h", "12 h", "18 h", "24 h");
    assertThat(labels(0, 1500, 1500, null)).contains("00:05:00");
  }

  private static List<String> labels(
      double fromS, double toS, double durationS, @Nullable LocalDateTime start) {
    return Ticks.times(durationS, start).between(fromS, toS, 5).stream()
        .map(Ticks.Tick::label)
        .toList();
  }
}

package org.seismoj.plot;

import static org.assertj.core.api.Assertions.assertThat;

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

  private static List<String> labels(
      double fromS, double toS, double durationS, @Nullable LocalDateTime start) {
    return Ticks.times(new PixelScale(fromS, toS, 0, 500), 100, durationS, start).stream()
        .map(Ticks.Tick::label)
        .toList();
  }
}

package org.seismoj.activity;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StillnessTest {
  private static final LocalDateTime START = LocalDateTime.of(2025, 1, 6, 22, 30);

  /**
   * Half an hour of day in which every fourth segment moves, a still hour of night, and an hour's
   * gap.
   */
  private static Stillness evening() {
    double[] sdMg =
        IntStream.range(0, 1800)
            .mapToDouble(i -> i >= 1080 ? Double.NaN : i < 360 && i % 4 == 3 ? 50 : 2)
            .toArray();
    var activity = new Activity(sdMg, new Posture[sdMg.length], Activity.STILL_UNDER_MG, List.of());
    return Stillness.of(activity, START, DayNight.of(NightHours.USUAL, START, 9000));
  }

  @Test
  void hoursAreOnTheClockAndAPartOfOneGivesARate() {
    List<Stillness.Hour> hours = evening().hours();
    assertThat(hours.get(22)).isEqualTo(new Stillness.Hour(22, 360, 270));
    assertThat(hours.get(22).perHour()).isEqualTo(540);
    assertThat(hours.get(23).perHour()).isEqualTo(720);
    assertThat(hours.get(0).perHour()).isNaN();
  }

  @Test
  void longerRunsAreRarerByDay() {
    assertThat(evening().runs())
        .startsWith(
            new Stillness.Runs(5, 540, 720),
            new Stillness.Runs(10, 180, 360),
            new Stillness.Runs(15, 180, 240),
            new Stillness.Runs(20, 0, 180));
  }
}

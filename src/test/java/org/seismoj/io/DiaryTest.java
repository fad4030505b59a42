package org.seismoj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.InputException;
import org.seismoj.signal.TimeRanges.Range;

class DiaryTest {
  private static final LocalDateTime EIGHT = LocalDateTime.of(2025, 1, 6, 8, 0);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to|23:00,7:00",
        "My diary|Start;End;Activity|07:00;07:30;breakfast|8:00;17:00;work|12:00;13:00;lunch|23:00;07:00:00;Sleep",
        "from,to|2025-01-06T23:00,2025-01-07 07:00",
        "from;to|06.01.2025 23:00;07:00",
        "from,to|2025/01/06 23:00,2025/01/07 07:00",
        "from,to|06/01/2025 23:00,07/01/2025 07:00",
        "from,to|1/6/25 11:00 PM,1/7/25 7:00 AM",
        "from,to|11 p.m.,7:00\u202fAM",
        "date,from,to|2025-01-06,23:00,07:00",
        "start date,start,end date,end|6/1/2025,23:00,7/1/2025,07:00",
        "from,to|23:00,24:00|0:00,07:00",
        "from,to|2025-01-06 23:00,2025-01-06 24:00|2025-01-07 0:00,07:00",
        "from_s,to_s,period|0,54000,day|54000,82800,night"
      })
  void everyFormGivesTheSameNight(String text) throws IOException {
    Diary diary = read(text, EIGHT, 24);
    assertThat(diary.nights().ranges()).containsExactly(hours(15, 23));
    assertThat(diary.warnings()).isEmpty();
  }

  @Test
  void nightsWithoutDatesFollowEachOther() throws IOException {
    assertThat(read("from,to|23:00,07:00|23:30,06:00|01:00,09:00", EIGHT, 72).nights().ranges())
        .containsExactly(hours(15, 23), hours(39.5, 46), hours(65, 72));
  }

  @Test
  void aColumnOfDatesMaySkipANight() throws IOException {
    assertThat(
            read("night,from,to|06/01/2025,23:00,07:00|08/01/2025,23:00,07:00", EIGHT, 72)
                .nights()
                .ranges())
        .containsExactly(hours(15, 23), hours(63, 71));
  }

  @Test
  void aRecordingMayBeginInTheNight() throws IOException {
    assertThat(read("from,to|22:00,06:00", EIGHT.withHour(23), 9).nights().ranges())
        .containsExactly(hours(0, 7));
  }

  @Test
  void warnsOfTheWrongDateAndOfMissingNights() throws IOException {
    assertThat(read("from,to|2024-01-06 23:00,07:00", EIGHT, 48).warnings())
        .containsExactly(
            "diary.csv, line 2: this night lies outside the recording.",
            "diary.csv leaves more than 24 h without a night; all of that counts as day.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a,b|1,2 # needs the columns from and to",
        "from,to,activity|23:00,07:00,night shift # has no night",
        "from,to,what|9:00,17:00,work|23:00,07:00,sleep # line 1: name the column",
        "from,to|13:00 PM,07:00 # line 2: \"13:00 PM\" is not a time",
        "date,from,to|Monday,23:00,07:00 # \"Monday\" is not a date",
        "from,to|2025-02-30 23:00,07:00 # is not a time",
        "from,to|23:00 # line 2: \"\" is not a time",
        "from_s,to_s|9,x # is not a number of seconds",
        "from_s,to_s|9,3 # line 2: the period does not end after it begins"
      })
  void badDiariesAreRefusedWithTheirCause(String text, String cause) {
    assertThatThrownBy(() -> read(text, EIGHT, 24))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("diary.csv")
        .hasMessageContaining(cause);
  }

  @Test
  void clockTimesNeedTheRecordingsStart() {
    assertThatThrownBy(() -> read("from,to|23:00,07:00", null, 24))
        .hasMessageContaining("give start");
  }

  private Diary read(String text, @Nullable LocalDateTime start, double hours) throws IOException {
    return Diary.read(
        Files.writeString(folder.resolve("diary.csv"), text.replace('|', '\n')),
        start,
        3600 * hours);
  }

  private static Range hours(double from, double to) {
    return new Range(3600 * from, 3600 * to);
  }
}

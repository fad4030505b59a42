package org.seismoj.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.edit.Edit;
import org.seismoj.point.Point;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import org.seismoj.report.Summary;
import org.seismoj.report.html.Report;
import org.seismoj.settings.Settings;
import org.seismoj.signal.TimeRanges;
import org.seismoj.simulation.Scenario;

class RangeTest {
  private static final Recording PLAIN = Scenario.of(60).withRates(200, 200).simulate().recording();
  private static final Recording MARKED =
      new Recording(
          "tilt",
          PLAIN.channels(),
          LocalDateTime.parse("2024-03-05T23:59:30"),
          PLAIN.device(),
          List.of(
              new Marker(5, 0, "go"),
              new Marker(20, 0, "head-up"),
              new Marker(35, 10, "Recovery"),
              new Marker(50, 0, "go")),
          List.of(),
          List.of());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      10-40,5|10|40.5
      10 to 40|10|40
      30-|30|60
      -30|0|30
      23:59:40-00:00:10|10|40
      23:59-00:00|0|30
      00:00-|30|60
      2024-03-05T23:59:50-2024-03-06T00:00|20|30
      head-up-recovery|20|35
      head-up|20|35
      recovery|35|45
      head-up - go|20|50
      go#2-|50|60
      go#1-00:00|5|30
      """)
  void edgesAreSecondsClockTimesOrMarkers(String range, double fromS, double toS) {
    assertThat(open(MARKED, range).range()).isEqualTo(new TimeRanges.Range(fromS, toS));
  }

  @ParameterizedTest
  @CsvSource({
    "40-10,must run forwards",
    "70-80,within the recording's 60 s",
    "go-50,as in go#1",
    "Jan-30,head-up",
    "03:00-04:00,must run forwards"
  })
  void aRangeThatCannotBeIsRefused(String range, String cause) {
    assertThatThrownBy(() -> open(MARKED, range))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("range_s=" + range, cause);
  }

  @Test
  void timesCountFromTheFilesStart() {
    double[] all = open(PLAIN, "").beats().timesS();
    for (String ecg : List.of("auto", "none")) {
      Analysis stretch = open(PLAIN, "20-50");
      stretch = stretch.with(stretch.settings().with(Map.of("ecg", ecg)));
      assertThat(stretch.beats().count()).isCloseTo(all.length / 2, within(3));
      assertThat(stretch.beats().timesS()[0]).isBetween(20.0, 22.0);
      assertThat(Summary.of(stretch).number("duration_s")).isEqualTo(30);
      assertThat(Summary.of(stretch).number("analysed_pct")).isGreaterThan(90);
      assertThat(Report.of(stretch)).contains("from 20 to 50 s");
    }
    assertThat(open(PLAIN, "30-90").messages().warnings()).anyMatch(w -> w.contains("beyond"));
  }

  @Test
  void correctionsHoldOnlyWhereTheyWereMade() {
    Analysis rest = open(PLAIN, "0-30");
    rest =
        rest.corrected(new Edit.AddBeat(rest.beats().timesS()[3] + 0.4))
            .corrected(new Edit.SetFiducial(Point.AC, 333));
    assertThat(rest.with(Settings.DEFAULT.with(Map.of("range_s", "2-28"))).corrections())
        .isEqualTo(rest.corrections());
    Analysis later = rest.with(Settings.DEFAULT.with(Map.of("range_s", "30-60")));
    assertThat(Summary.of(later).numbers()).isEqualTo(Summary.of(open(PLAIN, "30-60")).numbers());
  }

  private static Analysis open(Recording recording, String range) {
    return Analysis.of(
        recording, null, Settings.DEFAULT.with(Map.of("range_s", range)), Progress.NONE);
  }
}

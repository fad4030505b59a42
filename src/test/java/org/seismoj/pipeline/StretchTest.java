package org.seismoj.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.settings.Settings;
import org.seismoj.settings.Values;
import org.seismoj.signal.TimeRanges;
import org.seismoj.simulation.Scenario;

class StretchTest {
  private static TimeRanges.Range stretch(String from, String to) {
    Settings late = Settings.DEFAULT.with(Map.of("start", "23:59:50"));
    Analysis analysis =
        Analysis.of(Scenario.of(30).simulate().recording(), null, late, Progress.NONE);
    var values =
        new Values(List.of(Stretch.FROM_START, Stretch.TO_END), Map.of("from_s", from, "to_s", to));
    return Stretch.of(values, analysis);
  }

  @Test
  void edgesAreSecondsOrClockTimesAlsoAcrossMidnight() {
    assertThat(stretch("23:59:55", "00:00:05")).isEqualTo(new TimeRanges.Range(5, 15));
    assertThat(stretch("2.5", "00:00")).isEqualTo(new TimeRanges.Range(2.5, 10));
    assertThat(stretch("-3", "1e3")).isEqualTo(new TimeRanges.Range(0, 30));
  }

  @Test
  void otherTextIsRefused() {
    assertThatThrownBy(() -> stretch("soon", "5"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from_s");
  }
}

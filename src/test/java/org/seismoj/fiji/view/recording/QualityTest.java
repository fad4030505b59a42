package org.seismoj.fiji.view.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.beat.Beats;
import org.seismoj.signal.TimeRanges;

class QualityTest {
  @Test
  void prematureAndMissedBeatsAreDoubtfulAndExcludedOnesAreNot() {
    double[] timesS = {0, 1, 2, 3, 3.5, 4.6, 5.6, 6.6, 7.6, 9.6, 10.6, 11.6, 12.6, 13.6};
    TimeRanges excluded = TimeRanges.of(List.of(new TimeRanges.Range(11, 12)));

    Quality[] quality = Quality.of(Beats.of(timesS, true, TimeRanges.NONE, excluded), null);

    assertThat(IntStream.range(0, 14).filter(i -> quality[i].isDoubtful()))
        .containsExactly(4, 5, 9);
  }

  @Test
  void runOfOneKindIsPassedInOneStep() {
    Quality[] all = {
      Quality.COMPLETE, Quality.NO_POINTS, Quality.NO_POINTS, Quality.SYSTOLE_ONLY, Quality.COMPLETE
    };
    assertThat(Quality.nextDoubtful(all, 0, 1)).isEqualTo(1);
    assertThat(Quality.nextDoubtful(all, 2, 1)).isEqualTo(3);
    assertThat(Quality.nextDoubtful(all, 2, -1)).isEqualTo(1);
    assertThat(Quality.nextDoubtful(all, 4, 1)).isEqualTo(-1);
  }
}

package org.seismoj.beat.finder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seismoj.signal.Trace;

class BeatlessRangesTest {
  private final BeatlessRanges holes =
      new BeatlessRanges(List.of(beats(1, 2, 3, 20, 21), beats(21, 22, 26)), 0, 40);

  @Test
  void onlyLongStretchesWithoutBeatsAreSearchedAgain() {
    assertThat(holes.ranges())
        .extracting(range -> Math.round(range.fromS()) + "-" + Math.round(range.toS()))
        .containsExactly("3-20", "26-40");
  }

  @Test
  void beatsFoundInAHoleTakeTheirPlaceInsideTheEpochAroundIt() {
    assertThat(holes.filledWith(List.of(beats(8, 9), beats(30, 31))))
        .extracting(epoch -> epoch.timesS()[0])
        .containsExactly(1.0, 8.0, 20.0, 21.0, 30.0);
  }

  private static EpochBeats beats(double... timesS) {
    var flat = new Trace(new double[1], 100, 0);
    return new EpochBeats(timesS, new boolean[timesS.length], flat, flat, 1);
  }
}

package org.seismoj.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seismoj.base.Progress;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.Point;
import org.seismoj.report.Summary;
import org.seismoj.settings.Settings;
import org.seismoj.simulation.Scenario;

class CorrectionsTest {
  private static final Analysis AUTOMATIC =
      Analysis.of(
          Scenario.of(20).withRates(200, 200).simulate().recording(),
          null,
          Settings.DEFAULT,
          Progress.NONE);

  @Test
  void aPointThatWasDraggedTwiceIsOneCorrectionAndGoesBackToAutomatic() {
    Analysis corrected =
        AUTOMATIC
            .corrected(new Edit.SetFiducial(Point.AC, 330))
            .corrected(new Edit.SetVerdict(Verdict.ACCEPTED, "fine"))
            .corrected(new Edit.SetFiducial(Point.AC, 340));
    assertThat(corrected.corrections().standing())
        .extracting(one -> one.number() + " " + one.edit().describe())
        .containsExactly("2 Accepted: fine", "3 AC set to 340.0 ms");
    Analysis back = corrected.corrected(new Edit.TakeBack(3));
    assertThat(Summary.of(back).numbers()).isEqualTo(Summary.of(AUTOMATIC).numbers());
    assertThat(Summary.of(back).cells())
        .containsEntry("corrected", "")
        .containsEntry("verdict", "accepted");
    assertThatThrownBy(() -> back.corrected(new Edit.TakeBack(3)))
        .hasMessageContainingAll("no correction 3", "2: Accepted");
  }

  @Test
  void aSetQOnsetGivesPepOnTheAverageAndInEveryBeat() {
    double r = AUTOMATIC.beats().timesS()[4];
    Analysis set =
        AUTOMATIC
            .corrected(new Edit.SetFiducial(Landmark.Q, -60))
            .corrected(new Edit.DeletePoint(r, Landmark.Q));
    Summary summary = Summary.of(set);
    assertThat(summary.number("pep_ms")).isCloseTo(summary.number("ao_ms") + 60, within(1e-9));
    assertThat(set.waves().qOnsetS()[5]).isEqualTo(set.beats().timesS()[5] - 0.06);
    assertThat(set.values(Index.PEP)[4]).isNaN();
    assertThat(Summary.of(set.corrected(new Edit.DeleteFiducial(Landmark.Q))).number("pep_ms"))
        .isNaN();
    assertThatThrownBy(() -> set.corrected(new Edit.SetFiducial(Landmark.Q, 20)))
        .hasMessageContaining("before R");
    assertThat(Summary.of(set.with(Settings.DEFAULT.with(Map.of("ecg", "none")))).number("pep_ms"))
        .isNaN();
  }
}

package org.seismoj.point.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seismoj.point.published.Drawn.STERNAL;
import static org.seismoj.point.published.Drawn.input;
import static org.seismoj.point.published.Drawn.ms;
import static org.seismoj.point.published.Drawn.scg;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seismoj.SharedData;
import org.seismoj.base.Progress;
import org.seismoj.pipeline.Analysis;
import org.seismoj.point.Fiducial;
import org.seismoj.point.Point;
import org.seismoj.point.PointRule;
import org.seismoj.point.SensSmartTech;
import org.seismoj.point.ValvePoints;
import org.seismoj.signal.Trace;

class MozziniRuleTest {
  private static final Trace PLAIN = scg(beat -> STERNAL);

  @Test
  void aoIsTheFirstPeakAfterMcAndAcTheFirstAfterTheTEnd() {
    ValvePoints points = locate(input(PLAIN, true, 340, 1));
    Map.of(Point.MC, 17, Point.IVC, 40, Point.AO, 64, Point.AC, 351)
        .forEach(
            (point, ms) ->
                assertThat(ms(points, point, 9)).as("%s", point).isCloseTo(ms, within(1.5)));
    assertThat(points.beats().reason(Point.MO, 9)).isEqualTo("not in this method");
  }

  @Test
  void implausibleQtOrQs2CostsAcAlone() {
    assertThat(locate(input(PLAIN, true, 250, 1)).beats().reason(Point.AC, 9))
        .isEqualTo("QT out of range");
    ValvePoints late = locate(input(PLAIN, true, 420, 1));
    assertThat(late.beats().reason(Point.AC, 9)).isEqualTo("Q to AC out of range");
    assertThat(ms(late, Point.AO, 9)).isCloseTo(64, within(1.5));
  }

  @Test
  void normalQs2DependsOnSexWhereThatIsGiven() {
    Window qtc = MozziniSettings.DEFAULT.qtc();
    assertThat(new MozziniSettings(qtc, 42, true).allowsQs2(468, 1000)).isTrue();
    assertThat(new MozziniSettings(qtc, 42, false).allowsQs2(468, 1000)).isFalse();
    assertThat(MozziniSettings.DEFAULT.allowsQs2(468, 1000)).isTrue();
  }

  @Test
  void beatThatTheMatcherDoesNotSeeIsNotAnalysed() {
    ValvePoints points = locate(input(scg(beat -> beat == 9 ? new double[0] : STERNAL)));
    assertThat(points.beats().reason(Point.AO, 9)).isEqualTo("no systolic complex");
    assertThat(points.artefactFreePct()).isEqualTo(97.5);
  }

  @Test
  void acMeetsTheSecondHeartSoundInMostRestingRecordsThatGetOne() throws IOException {
    int given = 0;
    int right = 0;
    for (SensSmartTech record : SensSmartTech.readAll(SharedData.path("senssmarttech"))) {
      if (!record.atRest() || Double.isNaN(record.s2OnsetMs())) continue;
      Path file = SharedData.path("senssmarttech/" + record.name() + ".hea");
      Fiducial ac =
          Analysis.open(file, Map.of("method", "mozzini"), Progress.NONE)
              .points()
              .fiducial(Point.AC);
      if (ac.isFound()) given++;
      if (record.isClosure(ac.timeMs())) right++;
    }
    assertThat(given).isGreaterThan(35);
    assertThat(100.0 * right / given).isGreaterThan(74);
  }

  private static ValvePoints locate(PointRule.Input input) {
    return new MozziniRule(MozziniSettings.DEFAULT).locate(input, Progress.NONE);
  }
}

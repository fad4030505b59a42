package org.seismoj.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.seismoj.base.Numbers;
import org.seismoj.edit.Edit;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Drawn;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.recording.Role;

class AverageFigureTest {
  @Test
  void showsUnitsPointsAndIntervals() {
    String lvet = Numbers.fixed(Drawn.REST.measures().ofAverage(Index.LVET), 0);
    assertThat(Drawn.texts(AverageFigure.withPoints(Drawn.REST)))
        .contains("SCG (mg)", "ECG (mV)", "Time after R (ms)", "MC", "IVC", "AO", "AC", "MO")
        .contains("LVET " + lvet + " ms");
  }

  @Test
  void pointsLieWhereTheMappingPutsThem() {
    Drawn.Rendering drawn = Drawn.render(AverageFigure.withPoints(Drawn.REST), 900, 600, 1);
    for (Point point : Point.values()) {
      double ms = Drawn.REST.points().fiducial(point).timeMs();
      double level = Drawn.REST.average().orElseThrow().scg().at(ms / 1000);
      Mapping m = drawn.mapping();
      assertThat(drawn.image().getRGB((int) m.x().px(ms), (int) m.y().px(level)))
          .isEqualTo(Theme.colour(point).getRGB());
    }
  }

  @Test
  void aCorrectedPointMarksItselfAndItsIntervals() {
    Analysis corrected = Drawn.REST.corrected(new Edit.SetFiducial(Point.AC, 380));
    assertThat(Drawn.texts(AverageFigure.withPoints(corrected)))
        .contains("AC*", "AO", "corrected (*)")
        .anyMatch(text -> text.matches("LVET \\d+ ms\\*"))
        .anyMatch(text -> text.matches("ICT \\d+ ms"));
  }

  @Test
  void anIndexIsCorrectedExactlyIfItNeedsTheCorrectedPoint() {
    for (Point point : Point.values()) {
      Analysis deleted = Drawn.REST.corrected(new Edit.DeleteFiducial(point));
      for (Index index : Index.values()) {
        if (Double.isNaN(Drawn.REST.measures().ofAverage(index))) continue;
        assertThat(PointState.of(deleted, index) == PointState.CORRECTED)
            .as("%s without %s", index, point)
            .isEqualTo(Double.isNaN(deleted.measures().ofAverage(index)));
      }
    }
  }

  @Test
  void withoutAnEcgTimeCountsFromTheComplex() {
    assertThat(Drawn.texts(FigureKind.AVERAGE.of(Drawn.only(Role.ACC_Z), Focus.DEFAULT)))
        .contains("Time after the systolic complex (ms)")
        .noneMatch(text -> text.startsWith("ECG") || text.startsWith("PEP"));
  }

  @Test
  void aThumbnailHasThePointsAndNoTitle() {
    assertThat(Drawn.texts(AverageFigure.thumbnail(Drawn.REST)))
        .contains("AO", "AC")
        .doesNotContain(Drawn.REST.name());
  }
}

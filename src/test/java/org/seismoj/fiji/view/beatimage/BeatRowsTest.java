package org.seismoj.fiji.view.beatimage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.process.FloatPolygon;
import ij.process.FloatProcessor;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seismoj.base.InputException;
import org.seismoj.edit.Edit;
import org.seismoj.fiji.view.BeatOrder;
import org.seismoj.fiji.view.Fixtures;
import org.seismoj.fiji.view.window.Bitmap;
import org.seismoj.fiji.view.window.Luts;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Drawn;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Palette;
import org.seismoj.point.Point;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.simulation.Scenario;

class BeatRowsTest {
  private final Analysis analysis = Fixtures.analysis(Scenario.of(30));

  @Test
  void tracksLieOnTheirWavesAndReadTheirTimes() {
    BeatRows rows = BeatRows.of(analysis, BeatOrder.TIME, "");
    FloatProcessor pixels = rows.pixels();
    FloatPolygon ao = rows.tracks().get("AO").getFloatPolygon();

    assertThat(pixels.getHeight()).isEqualTo(analysis.beats().count());
    assertThat(ao.npoints).isGreaterThan(25);
    for (int i = 0; i < ao.npoints; i++) {
      int row = (int) ao.ypoints[i];
      double aoS = analysis.points().beats().timesS(Point.AO)[row];
      assertThat(rows.calibration().getX(ao.xpoints[i]))
          .isCloseTo(1000 * (aoS - rows.beatS(row)), within(0.01));
      double level = analysis.scg().orElseThrow().signal().window(aoS - 0.1, aoS + 0.1).at(aoS);
      assertThat((double) pixels.getf(Math.round(ao.xpoints[i]), row))
          .isCloseTo(level, withinPercentage(2));
    }
  }

  @Test
  void orderOfRrHoldsTheSameRowsWithTheFirstBeatLast() {
    BeatRows byRr = BeatRows.of(analysis, BeatOrder.RR, "");
    double[] intervalsMs = analysis.beats().intervalsMs();

    assertThat(Arrays.stream(byRr.beats()).mapToDouble(beat -> intervalsMs[beat]).toArray())
        .isSorted();
    assertThat(byRr.beats()).endsWith(0);
    assertThat(byRr.pixels().getf(380, 4))
        .isEqualTo(BeatRows.of(analysis, BeatOrder.TIME, "").pixels().getf(380, byRr.beats()[4]));
  }

  @Test
  void anyChannelMakesAnImageInItsOwnUnit() {
    BeatRows ecg = BeatRows.of(analysis, BeatOrder.TIME, "ecg");
    assertThat(ecg.calibration().getValueUnit()).isEqualTo("mV");
    assertThat(ecg.pixels().getf((int) ecg.column(0), 5)).isGreaterThan(0.5f);
    assertThat(BeatRows.of(analysis, BeatOrder.TIME, "gyro_y").unit()).isEqualTo("°/s");
  }

  @Test
  void theSavedFigureHasTheImageItsAxesAndItsPoints() {
    for (BeatOrder order : List.of(BeatOrder.TIME, BeatOrder.RR)) {
      BeatRows rows = BeatRows.of(analysis, order, "");
      Figure figure = BeatImageFigure.of(rows, rows.pixels());
      assertThat(Drawn.texts(figure)).contains(new RowAxis(rows).title(), "mg", "AO");
      assertThat(figure.svg()).contains("<image");
      assertThatThrownBy(() -> BeatImageFigure.of(rows, new FloatProcessor(3, 3)))
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void excludedBeatsKeepTheirRowsWithoutValues() {
    Analysis excluded = analysis.corrected(new Edit.ExcludeRange(1, 5));
    FloatProcessor pixels = BeatRows.of(excluded, BeatOrder.TIME, "").pixels();

    assertThat(pixels.getf(380, 2)).isNaN();
    assertThat(pixels.getf(380, 12)).isFinite();
    assertThat(pixels.getMin()).isEqualTo(-pixels.getMax());
  }

  @Test
  void recordingWithoutAnScgSaysSo() {
    Recording recording = analysis.recording();
    Recording ecgOnly = Recording.of("holter", List.of(recording.channel(Role.ECG).orElseThrow()));

    assertThatThrownBy(() -> BeatRows.of(Fixtures.analysis(ecgOnly), BeatOrder.TIME, ""))
        .isInstanceOf(InputException.class)
        .hasMessage("holter has no SCG, and so no beat image");
  }

  @Test
  void squeezedRowsAreAveragedWithinTheDisplayRange() {
    float[] column = {1e6f, -1, Float.NaN, 1, Float.NaN, Float.NaN};
    var image = new FloatProcessor(1, 6, column, Luts.of(Palette.DIVERGING));
    image.setMinAndMax(-1, 1);
    int[] colours = RowReducer.colours(image);

    int[] shown = Bitmap.data(RowReducer.rows(image, new Viewport(0, 6, 6, 1), 3));

    assertThat(shown).startsWith(colours[128], colours[255]);
    assertThat(colours).doesNotContain(shown[2] | 0xFF000000);
  }
}

package org.seismoj.fiji.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seismoj.fiji.Macros;
import org.seismoj.fiji.session.Session;
import org.seismoj.fiji.session.Sessions;
import org.seismoj.fiji.view.figure.FigureView;
import org.seismoj.fiji.view.window.ViewWindow;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.report.figure.AverageFigure;
import org.seismoj.simulation.Scenario;

/** The windows as macros see them, with a display and without. */
class ViewsTest {
  private static final String OPEN = "run('SCG Open Sample'); ";

  @ParameterizedTest
  @EnumSource(Macros.class)
  void pointsFollowACorrectionAndTheUsersOwnRoiStays(Macros macros) {
    String macro =
        """
        run('SCG Ensemble Average...', '');
        print(Overlay.size);
        run('SCG Detect Fiducials...', '');
        makeRectangle(5, 5, 9, 9);
        Overlay.addSelection;
        run('SCG Set Fiducial...', 'point=AC time_ms=361.3');
        selectImage('sample average');
        Overlay.activateSelection(3);
        Roi.getCoordinates(xs, ys); x = xs[0]; y = ys[0]; toScaled(x, y);
        print(Overlay.size, Roi.getName, d2s(x, 2));
        """;

    assertThat(macros.run(OPEN + macro)).containsExactly("0", "7 AC 361.30");
  }

  @ParameterizedTest
  @EnumSource(Macros.class)
  void beatImageFollowsItsBeatsAndKeepsItsContrast(Macros macros) {
    String macro =
        """
        run('SCG Beat Image...', '');
        rows = getHeight;
        setMinAndMax(-3, 3);
        run('SCG Delete Beat...', 'beat_s=0.5');
        selectImage('sample beats');
        getMinAndMax(low, high);
        print(rows - getHeight, bitDepth, low, high, Overlay.size);
        """;

    assertThat(macros.run(OPEN + macro)).containsExactly("1 32 -3 3 6");
  }

  @ParameterizedTest
  @EnumSource(Macros.class)
  void everySegmentIsASliceUntilItIsExcluded(Macros macros) {
    String macro =
        """
        run('SCG Segment Stack');
        slices = nSlices;
        run('SCG Exclude Range...', 'from_s=0 to_s=10');
        selectImage('sample segments');
        setSlice(2);
        print(slices, nSlices, getInfo('slice.label'));
        """;

    assertThat(macros.run(OPEN + macro)).containsExactly("11 9 15.0 s, supine");
  }

  @ParameterizedTest
  @EnumSource(Macros.class)
  void recordingIsDrawnAndCalibratedWhereverAMacroGoes(Macros macros) {
    String macro =
        """
        run('SCG Go To...', 'from_s=20 to_s=22');
        x = getWidth / 2; y = 0; toScaled(x, y);
        run('Duplicate...', 'title=copy');
        getStatistics(area, mean, darkest);
        drawn = mean > 200 && darkest < 100;
        print(round(x), drawn);
        """;

    assertThat(macros.run(OPEN + macro)).containsExactly("21 1");
  }

  @Test
  void imagesOfABatchGetTheirWindowsWhenItEnds() {
    Macros.WITH_WINDOWS.run(
        "setBatchMode(true); "
            + OPEN
            + "run('SCG Detect Fiducials...', ''); setBatchMode('exit and display');");

    assertThat(Sessions.active().views())
        .hasSize(2)
        .allSatisfy(view -> assertThat(view.image().getWindow()).isInstanceOf(ViewWindow.class));
  }

  @Test
  void pictureWithoutAWindowIsDrawnOnlyWhenItIsAskedFor() {
    var made = new AtomicInteger();
    var session = new Session(Fixtures.analysis(Scenario.of(10)));
    Function<Analysis, Figure> maker =
        analysis -> {
          made.incrementAndGet();
          return AverageFigure.withPoints(analysis);
        };
    var view = new FigureView(session, "lazy", maker);

    view.refresh(session.analysis());
    assertThat(made).hasValue(0);
    assertThat(view.image().getProcessor().getStats().stdDev).isPositive();
    assertThat(view.image().getCalibration().getXUnit()).isEqualTo("ms");
    assertThat(made).hasValue(1);
  }
}

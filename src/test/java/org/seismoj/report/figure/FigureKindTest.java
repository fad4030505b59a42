package org.seismoj.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.seismoj.activity.Posture;
import org.seismoj.measure.Index;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.Series;
import org.seismoj.plot.Drawn;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Scale;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;

class FigureKindTest {
  private static final String OF_BEATS = "signal trends trend tachogram poincare";

  private static final Analysis EVENING =
      Drawn.of(
          Scenario.of(3700).withRates(128, 64).withPosture(1800, Posture.LEFT),
          Map.of("start", "22:30", "mass_kg", "75"));

  @Test
  void anHourAcrossBedtimeHasEveryKindThatNeedsNoMoreTimeOrSignal() {
    assertThat(drawn(EVENING))
        .hasSize(FigureKind.values().length - 3)
        .doesNotContain("cosinor", "channels", "spectrogram");
  }

  @Test
  void aDayHasACosinor() {
    Signal ecg =
        Scenario.of(600)
            .withRates(100, 64)
            .simulate()
            .recording()
            .channel(Role.ECG)
            .orElseThrow()
            .signal();
    double[] piece = ecg.read(0, 60_000);
    double[] day = new double[21 * 6 * piece.length];
    Arrays.setAll(day, i -> piece[i % piece.length]);
    var channel = new Channel("ECG", Role.ECG, Unit.MILLIVOLTS, new Trace(day, 100, 0));
    assertThat(drawn(Drawn.of(Recording.of("day", List.of(channel)), Map.of())))
        .contains("cosinor");
  }

  @Test
  void aShortRecordingHasThoseKindsThatItsChannelsAllow() {
    assertThat(drawn(Drawn.REST))
        .containsOnly((OF_BEATS + " average axes spectrogram energy distribution").split(" "));
    assertThat(drawn(Drawn.only(Role.ACC_Z)))
        .containsOnly((OF_BEATS + " average spectrogram").split(" "));
    assertThat(drawn(Drawn.only(Role.ECG))).containsOnly(OF_BEATS.split(" "));
    assertThat(drawn(Drawn.withoutBeats())).containsOnly("signal");
  }

  @Test
  void everyTrendedSeriesHasATrendAndItsGroupsAnOverlay() {
    for (Variable index : BeatSeries.trended()) {
      assertThat(Drawn.texts(FigureKind.TREND.of(EVENING, Focus.of(index))))
          .contains("Trend of " + index.label());
    }
    Series rr = BeatSeries.with(Series.Use.TREND).get(0);
    assertThat(Drawn.texts(FigureKind.GROUPS.of(EVENING, Focus.by(rr))))
        .contains("Averaged beat by RR", "rr_ms_low");
  }

  /** The keys of the kinds that are drawn. Each has data on every panel; the others say why not. */
  private static List<String> drawn(Analysis analysis) {
    var keys = new ArrayList<String>();
    for (FigureKind kind : FigureKind.values()) {
      Figure figure = kind.find(analysis, Focus.DEFAULT).orElse(null);
      if (figure == null) {
        assertThatThrownBy(() -> kind.of(analysis, Focus.DEFAULT)).hasMessageMatching(".+ .+\\.");
        continue;
      }
      keys.add(kind.key());
      assertThat(Drawn.texts(figure)).isNotEmpty().noneMatch(text -> text.contains("NaN"));
      var plots = (CombinedDomainXYPlot) figure.chart().getPlot();
      for (XYPlot plot : plots.getSubplots()) {
        if (plot.getDataset().getSeriesCount() == 0) continue; // An image.
        Range data = plot.getDataRange(plot.getRangeAxis());
        assertThat(data != null && data.intersects(plot.getRangeAxis().getRange()))
            .as(kind.key())
            .isTrue();
      }
    }
    return keys;
  }

  @Test
  void aClickOnAFigureOverTimeIsATimeInTheRecording() {
    for (FigureKind kind :
        List.of(FigureKind.SIGNAL, FigureKind.TRENDS, FigureKind.TREND, FigureKind.TACHOGRAM)) {
      assertThat(kind.of(Drawn.REST, Focus.DEFAULT).x().isInRecording()).isTrue();
      Mapping m =
          Drawn.render(kind.of(Drawn.REST, new Focus(Index.LVET, 4, 12)), 700, 500, 1).mapping();
      assertThat(m.x().value(m.area().getCenterX())).as(kind.key()).isCloseTo(8, within(1e-9));
    }
  }

  @Test
  void aStretchOutsideTheRecordingIsRefused() {
    for (FigureKind kind : List.of(FigureKind.SIGNAL, FigureKind.TREND)) {
      assertThatThrownBy(() -> kind.of(Drawn.REST, new Focus(Index.RR, 50, 60)))
          .hasMessageContaining("20 s");
    }
  }

  @Test
  void allSixAxesAreShownInTheirUnits() {
    assertThat(Drawn.texts(FigureKind.AXES.of(Drawn.REST, Focus.DEFAULT)))
        .contains("ax (mg)", "ay (mg)", "az (mg)", "ωx (°/s)", "ωy (°/s)", "ωz (°/s)");
  }

  @Test
  void energySaysWhatItLacks() {
    assertThat(Drawn.texts(FigureKind.ENERGY.of(Drawn.REST, Focus.DEFAULT)))
        .contains("Linear (µJ)", "Rotational (µJ)");
    assertThatThrownBy(() -> FigureKind.ENERGY.of(Drawn.only(Role.ACC_Z), Focus.DEFAULT))
        .hasMessageContaining("mass_kg");
  }

  @Test
  void sd1IsRmssdOverRootTwo() {
    String label = FigureKind.POINCARE.of(Drawn.REST, Focus.DEFAULT).legend().get(0).getLabel();
    assertThat(Double.parseDouble(label.split(" ")[1]))
        .isCloseTo(Drawn.REST.variability().rmssdMs() / Math.sqrt(2), withinPercentage(4));
  }

  @Test
  void columnsKeepEveryExtremeAndEveryGap() {
    double[] timesS = IntStream.rangeClosed(0, 100_000).asDoubleStream().toArray();
    double[] values = new double[timesS.length];
    Arrays.fill(values, 800);
    Arrays.fill(values, 50_000, 51_000, Double.NaN);
    values[12_345] = 300;
    values[100_000] = 2000;
    Columns columns = Columns.of(timesS, values, Scale.linear("", 0, 100_000), 100);
    assertThat(columns.lowest()[12]).isEqualTo(300);
    assertThat(columns.median()[12]).isEqualTo(800);
    assertThat(columns.highest()[99]).isEqualTo(2000);
    assertThat(columns.median()[50]).isNaN();
  }
}

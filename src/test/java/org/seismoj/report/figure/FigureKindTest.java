package org.seismoj.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Drawn;
import org.seismoj.plot.Mapping;
import org.seismoj.plot.Scale;
import org.seismoj.recording.Role;

class FigureKindTest {
  @Test
  void everyKindIsDrawnOrSaysWhyNot() {
    for (Analysis analysis :
        List.of(Drawn.REST, Drawn.only(Role.ECG), Drawn.only(Role.ACC_Z), Drawn.withoutBeats())) {
      for (FigureKind kind : FigureKind.values()) {
        Plotted plotted = kind.of(analysis);
        if (plotted.figure().isPresent()) {
          assertThat(Drawn.texts(plotted)).isNotEmpty().noneMatch(text -> text.contains("NaN"));
        } else {
          assertThat(plotted.whyNot()).matches("[A-Z].*\\.");
        }
      }
    }
  }

  @Test
  void aClickOnAFigureOverTimeIsATimeInTheRecording() {
    for (FigureKind kind : FigureKind.values()) {
      if (!kind.isOverTime()) continue;
      Mapping m =
          kind.of(Drawn.REST, new Focus(Index.LVET, 4, 12))
              .orElseThrow()
              .render(700, 500)
              .mapping();
      assertThat(m.dataX((m.left() + m.right()) / 2)).as(kind.key()).isCloseTo(8, within(1e-9));
    }
  }

  @Test
  void aStretchOutsideTheRecordingIsRefused() {
    for (FigureKind kind : List.of(FigureKind.SIGNAL, FigureKind.TREND)) {
      assertThat(kind.of(Drawn.REST, new Focus(Index.RR, 50, 60)).whyNot()).contains("20 s");
    }
  }

  @Test
  void allSixAxesAreShownInTheirUnits() {
    assertThat(Drawn.texts(FigureKind.AXES.of(Drawn.REST)))
        .contains("ax (mg)", "ay (mg)", "az (mg)", "ωx (°/s)", "ωy (°/s)", "ωz (°/s)");
  }

  @Test
  void energySaysWhatItLacks() {
    assertThat(Drawn.texts(FigureKind.ENERGY.of(Drawn.REST)))
        .contains("Linear (µJ)", "Rotational (µJ)");
    assertThat(FigureKind.ENERGY.of(Drawn.only(Role.ACC_Z)).whyNot()).contains("mass_kg");
  }

  @Test
  void sd1IsRmssdOverRootTwo() {
    String label = FigureKind.POINCARE.of(Drawn.REST).orElseThrow().legend().get(0).label();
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

  @Test
  void clockTicksStandAtTheirSeconds() {
    Scale day = TimeAxis.of(LocalDateTime.of(2024, 5, 3, 8, 30), 0, 86_400);
    assertThat(day.ticks().between(0, 86_400, 4))
        .containsExactly(
            new Scale.Tick(12_600, "12:00"),
            new Scale.Tick(34_200, "18:00"),
            new Scale.Tick(55_800, "00:00"),
            new Scale.Tick(77_400, "06:00"));
    assertThat(day.ticks().between(0, 864_000, 10)).startsWith(new Scale.Tick(55_800, "day 2"));
  }

  @Test
  void withoutAClockTicksAreHoursFromTheStart() {
    Scale day = TimeAxis.of(null, 0, 86_400);
    assertThat(day.label()).isEqualTo("Time (h)");
    assertThat(day.ticks().between(0, 86_400, 5)).contains(new Scale.Tick(36_000, "10"));
  }
}

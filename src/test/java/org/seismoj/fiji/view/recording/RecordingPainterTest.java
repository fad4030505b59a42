package org.seismoj.fiji.view.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seismoj.base.Progress;
import org.seismoj.edit.Landmark;
import org.seismoj.fiji.view.Fixtures;
import org.seismoj.fiji.view.Step;
import org.seismoj.fiji.view.window.Bitmap;
import org.seismoj.fiji.view.window.MinMaxPyramid;
import org.seismoj.fiji.view.window.Waveform;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.PixelScale;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;

class RecordingPainterTest {
  private final Bitmap bitmap = Bitmap.blank(RecordingView.SIZE, 1);

  @Test
  void spikeIsDrawnToItsHeightAtEveryZoom() {
    double[] samples = new double[2_000_000];
    samples[1_234_567] = 1;
    var ecg = new Channel("ECG", Role.ECG, Unit.MILLIVOLTS, new Trace(samples, 1024, 0));
    Analysis analysis = Fixtures.analysis(Recording.of("spike", List.of(ecg)));
    Scene scene = Scene.of(analysis, Step.RAW, null);
    scene.lanes().get(0).raw().build(Progress.NONE);
    double spikeS = 1_234_567 / 1024.0;

    for (double spanS = 0.1; spanS < 4000; spanS *= 3) {
      DisplayState first = DisplayState.first(analysis);
      Bitmap drawn = Bitmap.blank(RecordingView.SIZE, 1);
      RecordingLayout layout =
          Fixtures.draw(scene, first.at(first.time().showing(spikeS - 0.4 * spanS, spanS)), drawn);

      int x = (int) layout.x().px(spikeS);
      int y = (int) layout.lanes().get(0).y().px(1) + 1;
      IntStream red =
          IntStream.rangeClosed(x - 1, x + 1)
              .map(i -> new Color(drawn.pixels().getRGB(i, y)).getRed());
      assertThat(red.min().orElseThrow()).as("the ink at its tip in %s s", spanS).isLessThan(200);
    }
  }

  @Test
  void showsOnlyTheStepsThatHaveBeenRun() {
    Analysis analysis = Fixtures.analysis(Scenario.of(20));
    Function<Step, List<String>> names =
        step ->
            Fixtures.draw(Scene.of(analysis, step, null), DisplayState.first(analysis), bitmap)
                .marks()
                .stream()
                .map(Mark::name)
                .toList();

    assertThat(names.apply(Step.FILTERED)).isEmpty();
    assertThat(names.apply(Step.BEATS)).contains("Beat 2").doesNotContain("AO");
    assertThat(names.apply(Step.POINTS)).contains("Beat 2", "MC", "IVC", "AO", "AC", "MO");
  }

  @Test
  void pointsOfASlowSignalLieOnTheDrawnCurve() {
    Analysis analysis = Fixtures.analysis(Scenario.of(20).withRates(256, 64));
    DisplayState first = DisplayState.first(analysis).withFiltered(true);

    RecordingLayout layout =
        Fixtures.draw(
            Scene.of(analysis, Step.POINTS, null), first.at(first.time().showing(8, 2)), bitmap);

    Trace scg = analysis.scg().orElseThrow().signal().window(7, 11);
    assertThat(layout.marks())
        .filteredOn(mark -> mark.landmark() != null && !mark.landmark().equals(Landmark.Q))
        .isNotEmpty()
        .allSatisfy(
            mark -> {
              assertThat(layout.x().value(mark.x())).isCloseTo(mark.timeS(), within(1e-9));
              assertThat(mark.lane().y().value(mark.y()))
                  .isCloseTo(scg.at(mark.timeS()), within(1e-3));
            });
  }

  @Test
  void slowSignalIsDrawnToThePeaksBetweenItsSamples() {
    // At a quarter of the rate and this phase, every sample is ±0.71.
    double[] samples =
        IntStream.range(0, 6400).mapToDouble(i -> Math.sin(Math.PI * (i + 0.5) / 2)).toArray();
    var pyramid = new MinMaxPyramid(new Trace(samples, 64, 0));

    Waveform wave = Waveform.of(pyramid, new PixelScale(10, 40, 0, 1000)).orElseThrow();

    assertThat(wave.scaleFor(new Rectangle(1000, 100), 1).to()).isGreaterThan(1.2);
  }

  @Test
  void flatAndMissingSignalsGetAScaleAndNoBeats() {
    for (double level : new double[] {0, 1e9, Double.NaN}) {
      double[] samples = new double[2000];
      Arrays.fill(samples, level);
      var scg = new Channel("SCG", Role.ACC_Z, Unit.MILLI_G, new Trace(samples, 100, 0));
      Analysis analysis = Fixtures.analysis(Recording.of("flat", List.of(scg)));

      RecordingLayout layout =
          Fixtures.draw(
              Scene.of(analysis, Step.POINTS, null), DisplayState.first(analysis), bitmap);

      assertThat(layout.lanes().get(0).y().perPx()).isPositive().isFinite();
      assertThat(layout.marks()).isEmpty();
    }
  }
}

package org.seismoj.breath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.report.html.Report;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;
import org.seismoj.signal.Trace;
import org.seismoj.simulation.Scenario;

class BreathingTest {
  private static final double LENGTH_S = 180;
  private static final double BREATH_S = 60 / 14.0;
  private static final Scenario REST = Scenario.of(LENGTH_S).withRates(250, 200).withoutGyroscope();
  private static final DoubleUnaryOperator CHEST = t -> Math.sin(2 * Math.PI * t / BREATH_S);

  @ParameterizedTest
  @ValueSource(doubles = {1, 4, 25.6, 1000})
  void aBeltAtAnyRateGivesRateAndPhase(double rateHz) {
    Breathing found = find(BreathSource.belt("belt", sampled(rateHz, CHEST)));
    assertThat(found.perMinute()).isCloseTo(14, within(0.2));
    assertThat(meanPhaseError(found)).isLessThan(0.02);
  }

  @Test
  void inspirationEndsAtAHalfHoweverShortItIs() {
    DoubleUnaryOperator chest =
        t -> -Math.cos(Math.PI * (t % 6 < 2 ? t % 6 / 2 : 1 + (t % 6 - 2) / 4));
    double[] phases =
        find(BreathSource.belt("belt", sampled(20, chest))).phases(new double[] {61, 62, 64});
    assertThat(phases).containsExactly(new double[] {0.25, 0.5, 0.75}, within(0.06));
  }

  @Test
  void aGapOrAHeldBreathHasNoPhase() {
    DoubleUnaryOperator chest =
        t ->
            t > 30 && t < 40
                ? Double.NaN
                : t > 90 && t < 25 * BREATH_S ? 0 : CHEST.applyAsDouble(t);
    double[] phases =
        find(BreathSource.belt("belt", sampled(20, chest))).phases(new double[] {20, 35, 98, 120});
    assertThat(Arrays.stream(phases).mapToObj(Double::isNaN))
        .containsExactly(false, true, true, false);
  }

  @Test
  void noiseAndDriftSeldomPassForBreathing() {
    var random = new Random(5);
    int shown = 0;
    for (int trial = 0; trial < 20; trial++) {
      double[] level = {0};
      Signal noise = sampled(20, t -> random.nextGaussian());
      Signal drift = sampled(20, t -> level[0] += random.nextGaussian());
      for (Signal signal : List.of(noise, drift, sampled(20, t -> 9.81))) {
        shown += find(BreathSource.belt("belt", signal)).shows() ? 1 : 0;
        shown += find(BreathSource.tilt(List.of(signal))).shows() ? 1 : 0;
      }
    }
    assertThat(shown).isLessThanOrEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y,z", "-x,-y,z"})
  void theTiltIsTurnedByTheHeart(String axes) {
    Analysis analysis = open(REST.simulate().recording(), Map.of("axes", axes));
    Breathing found = analysis.get(RhythmStages.BREATHING);
    assertThat(found.source()).isEqualTo("tilt");
    assertThat(found.perMinute()).isCloseTo(14, within(0.6));
    // The simulated breaths wander about an even sine; upside down they would be off by 0.4.
    assertThat(meanPhaseError(found)).isLessThan(0.15);
    assertThat(analysis.averagesBy(BeatSeries.BREATH)).containsOnlyKeys(Swing.QUARTERS);
    assertThat(Report.of(analysis)).contains("<h2>Breathing</h2>", "Over a breath");
  }

  @Test
  void theBeatsSizeStandsInForTheTilt() {
    double[] timesS = IntStream.range(0, 220).mapToDouble(i -> 0.82 * i).toArray();
    var random = new Random(2);
    double[] sizes =
        Arrays.stream(timesS)
            .map(t -> CHEST.applyAsDouble(t) + 0.3 * random.nextGaussian())
            .toArray();
    assertThat(find(BreathSource.beats("size", timesS, () -> sizes)).perMinute())
        .isCloseTo(14, within(0.4));
  }

  @Test
  void withoutBreathingThereIsNoneAndNoSection() {
    Analysis analysis = open(REST.withBreathing(0).simulate().recording(), Map.of());
    assertThat(analysis.get(RhythmStages.BREATHING).source()).isEmpty();
    assertThat(Report.of(analysis)).doesNotContain("<h2>Breathing</h2>");
  }

  /** The simulator delays AO by 3 ms at the top of a breath, and hastens it as much at the foot. */
  @Test
  void pepSwingsAsSimulated() {
    Swing swing =
        open(REST.simulate().recording(), Map.of()).get(new RhythmStages.SwingOf(Index.PEP));
    assertThat(swing.size()).isCloseTo(6, within(1.0));
    assertThat(swing.peakPhase()).isCloseTo(0.5, within(0.05));
  }

  @Test
  void aSwingThatMayBeChanceHasNoPeak() {
    var random = new Random(4);
    for (int trial = 0; trial < 50; trial++) {
      double[] phases = random.doubles(60).toArray();
      Swing swing = Swing.of(phases, random.doubles(60).toArray(), Swing.sample(phases));
      assertThat(Double.isNaN(swing.peakPhase())).isEqualTo(swing.p() >= 0.05);
    }
  }

  @Test
  void respChoosesTheBeltAndADeadOneIsToldOf() {
    assertThat(withBelt(CHEST, Map.of("resp", "strap")).get(RhythmStages.BREATHING).source())
        .isEqualTo("strap");
    assertThat(withBelt(t -> 0, Map.of("resp", "strap")).messages().warnings())
        .contains("No breaths show in strap; they were inferred from the tilt.");
    assertThatThrownBy(() -> withBelt(CHEST, Map.of("resp", "1")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("analysed already");
  }

  private static Analysis withBelt(DoubleUnaryOperator chest, Map<String, String> options) {
    var channels = new ArrayList<>(REST.simulate().recording().channels());
    channels.add(new Channel("strap", Role.NONE, Unit.NONE, sampled(10, chest)));
    return open(Recording.of("belt", channels), options);
  }

  private static Analysis open(Recording recording, Map<String, String> options) {
    return Analysis.of(recording, null, Settings.DEFAULT.with(options), Progress.NONE);
  }

  /** Against the phase of {@link #CHEST}, in cycles; NaN if any phase is missing. */
  private static double meanPhaseError(Breathing found) {
    double[] timesS = IntStream.range(10, 170).asDoubleStream().toArray();
    double[] phases = found.phases(timesS);
    return IntStream.range(0, timesS.length)
        .mapToDouble(i -> Math.abs(Math.IEEEremainder(phases[i] - timesS[i] / BREATH_S - 0.25, 1)))
        .average()
        .orElseThrow();
  }

  private static Breathing find(BreathSource source) {
    return Breathing.of(
        List.of(source),
        new Breathing.Heart(new double[0], new double[0]),
        new TimeRanges.Range(0, LENGTH_S),
        TimeRanges.NONE,
        Progress.NONE);
  }

  private static Signal sampled(double rateHz, DoubleUnaryOperator value) {
    double[] samples = new double[(int) (LENGTH_S * rateHz)];
    Arrays.setAll(samples, i -> value.applyAsDouble(i / rateHz));
    return new Trace(samples, rateHz, 0);
  }
}

package org.seismoj.rhythm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.SharedData;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.edit.Edit;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.report.Summary;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;

class HeartRhythmTest {
  private static final Scenario REST = Scenario.of(120).withRates(250, 100).withoutGyroscope();

  @ParameterizedTest
  @ValueSource(strings = {"1", "none"})
  void ectopicBeatsLeaveTheVariability(String ecg) {
    Simulation made = REST.withEctopicBeats(0.05).simulate();
    Analysis analysis = open(made, Map.of("ecg", ecg));
    int[] ectopic = ectopic(analysis.get(RhythmStages.RHYTHM));
    assertThat(ectopic).isNotEmpty();
    for (int beat : ectopic) {
      int truly = Sorted.nearest(made.truth().rS(), analysis.beats().timesS()[beat]);
      assertThat(made.truth().ectopic()[truly]).isTrue();
    }
    assertThat(Summary.of(analysis).text("rhythm")).isEqualTo("regular");
    assertThat(analysis.variability().rmssdMs())
        .isCloseTo(open(REST.simulate(), Map.of()).variability().rmssdMs(), withinPercentage(15));
  }

  @Test
  void allIntervalsCountOnRequestAndWithAWarning() {
    Analysis all = open(REST.withEctopicBeats(0.05).simulate(), Map.of("intervals", "all"));
    assertThat(all.get(RhythmStages.INTERVALS_MS)).isEqualTo(all.beats().intervalsMs());
    assertThat(all.messages().all()).extracting(Message::kind).contains(Message.Kind.ECTOPIC_BEATS);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 7, 10})
  void deepSinusArrhythmiaIsNeitherEctopicNorIrregular(int beatsABreath) {
    var random = new Random(beatsABreath);
    HeartRhythm rhythm =
        fromTiming(
            i ->
                1000
                    + 200 * Math.sin(2 * Math.PI * i / (beatsABreath + 0.3))
                    + 20 * random.nextGaussian());
    assertThat(rhythm.ectopicBeats()).isZero();
    assertThat(rhythm.name()).isEqualTo("regular");
  }

  @Test
  void anAbruptRunIsEctopicAndAStepInRateIsNot() {
    assertThat(ectopic(fromTiming(i -> i >= 50 && i < 54 ? 500 : 900 + i % 3)))
        .containsExactly(50, 51, 52, 53);
    assertThat(ectopic(fromTiming(i -> i < 50 ? 900 : Math.min(900, 700 + 4 * i) + i % 3)))
        .isEmpty();
  }

  @Test
  void aPauseAfterABreakDoesNotMakeTheNextBeatsEarly() {
    assertThat(ectopic(fromTiming(i -> i == 40 ? 4000 : i == 41 || i == 90 ? 1000 : 700 + i % 3)))
        .isEmpty();
  }

  @Test
  void fibrillationIsNamedAndWarnedOf() {
    Analysis analysis = open(REST.withFibrillation().simulate(), Map.of());
    Summary summary = Summary.of(analysis);
    assertThat(summary.text("rhythm")).isEqualTo("irregular");
    assertThat(summary.number("ectopic_beats")).isZero();
    assertThat(summary.text("message")).contains("irregular");
  }

  @Test
  void withoutShapesAnIrregularRhythmHasNoTypes() {
    var random = new Random(3);
    HeartRhythm rhythm = fromTiming(i -> 600 + 400 * random.nextDouble());
    assertThat(rhythm.name()).isEqualTo("irregular");
    assertThat(rhythm.ectopicBeats()).isNaN();
  }

  @Test
  void theUserHasTheLastWordAndItMovesWithTheBeat() {
    Analysis plain = open(REST.simulate(), Map.of());
    double beatS = plain.beats().timesS()[20];
    Analysis set = plain.corrected(new Edit.SetBeatType(beatS, BeatType.ECTOPIC));
    assertThat(ectopic(set.get(RhythmStages.RHYTHM))).containsExactly(20);
    assertThat(set.get(RhythmStages.INTERVALS_MS)[21]).isNaN();
    Analysis early = plain.corrected(new Edit.MoveBeat(beatS, beatS - 0.25));
    assertThat(ectopic(early.get(RhythmStages.RHYTHM))).containsExactly(20);
    Analysis moved =
        plain
            .corrected(new Edit.SetBeatType(beatS, BeatType.NORMAL))
            .corrected(new Edit.MoveBeat(beatS, beatS - 0.25));
    assertThat(ectopic(moved.get(RhythmStages.RHYTHM))).isEmpty();
  }

  /** The values are those of the intervals between the cardiologists' normal beats. */
  @ParameterizedTest
  @CsvSource({"116, 18.2", "208, 23.8", "220, 24.9"})
  void realEctopicBeatsLeaveTheVariability(String record, double rmssdMs) {
    Analysis analysis =
        Analysis.open(
            SharedData.path("mitdb/" + record + ".hea"), Map.of("ecg", "1"), Progress.NONE);
    assertThat(analysis.variability().rmssdMs()).isCloseTo(rmssdMs, withinPercentage(15));
  }

  private static int[] ectopic(HeartRhythm rhythm) {
    return IntStream.range(0, rhythm.types().length).filter(rhythm::isEctopic).toArray();
  }

  private static HeartRhythm fromTiming(IntToDoubleFunction intervalMs) {
    double[] timesS = new double[200];
    for (int i = 1; i < timesS.length; i++) {
      timesS[i] = timesS[i - 1] + intervalMs.applyAsDouble(i) / 1000;
    }
    TimeRanges none = TimeRanges.NONE;
    return HeartRhythm.of(
        Beats.of(timesS, false, none, none), BeatShapes.unknown(timesS.length), false);
  }

  private static Analysis open(Simulation made, Map<String, String> options) {
    return Analysis.of(made.recording(), null, Settings.DEFAULT.with(options), Progress.NONE);
  }
}

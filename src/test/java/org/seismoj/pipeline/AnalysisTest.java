package org.seismoj.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seismoj.base.CancelledException;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.beat.BeatSampler;
import org.seismoj.edit.Edit;
import org.seismoj.measure.Index;
import org.seismoj.point.Point;
import org.seismoj.report.BeatTable;
import org.seismoj.report.Summary;
import org.seismoj.settings.Method;
import org.seismoj.settings.Settings;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.simulation.Scenario;
import org.seismoj.simulation.Simulation;
import org.seismoj.simulation.Truth;
import org.seismoj.stats.Quantiles;

class AnalysisTest {
  private static final Simulation SIMULATION = Scenario.of(40).simulate();
  private static final Analysis AUTOMATIC =
      Analysis.of(SIMULATION.recording(), null, Settings.DEFAULT, Progress.NONE);

  @Test
  void energyThatNobodyAskedForIsOnlyAHint() {
    assertThat(AUTOMATIC.messages().of(Message.Severity.HINT))
        .extracting(Message::kind)
        .contains(Message.Kind.ENERGY);
    assertThat(AUTOMATIC.messages().cell()).isEmpty();
    Analysis asked = AUTOMATIC.with(Settings.DEFAULT.with(Map.of("height_m", "1.8")));
    assertThat(asked.messages().cell())
        .isEqualTo("Rotational kinetic energy needs the mass (mass_kg).");
    assertThat(asked.messages().warnings()).isEmpty();
  }

  @Test
  void theIndicesAreThoseOfTheSimulatedHeart() {
    Truth truth = SIMULATION.truth();
    assertThat(AUTOMATIC.beats().count()).isEqualTo(truth.count());
    assertThat(lvet(AUTOMATIC))
        .isCloseTo(truth.meanMs(Point.AC) - truth.meanMs(Point.AO), within(4.0));
    assertThat(AUTOMATIC.measures().ofAverage(Index.PEP))
        .isCloseTo(
            truth.meanMs(Point.AO) + 1000 * (truth.rS()[3] - truth.qOnsetS()[3]), within(12.0));
    assertThat(AUTOMATIC.messages().warnings()).isEmpty();
  }

  @Test
  void filteringTwiceDoesNotStack() {
    Analysis direct = with(AUTOMATIC, "scg_high", "30");
    assertThat(Summary.of(with(with(AUTOMATIC, "scg_high", "20"), "scg_high", "30")).cells())
        .isEqualTo(Summary.of(direct).cells());
  }

  @Test
  void aCorrectionKeepsTheStagesBeforeIt() {
    Analysis corrected = AUTOMATIC.corrected(new Edit.SetFiducial(Point.AO, 65));
    assertThat(corrected.beats()).isSameAs(AUTOMATIC.beats());
    assertThat(corrected.waves()).isSameAs(AUTOMATIC.waves());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSetPointIsTakenExactlyAndEveryBeatFollows(Method method) {
    Analysis before = with(AUTOMATIC, "method", method.key());
    double timeMs = Math.rint(before.points().fiducial(Point.AO).timeMs()) + 3;
    Analysis after = before.corrected(new Edit.SetFiducial(Point.AO, timeMs));
    assertThat(after.points().fiducial(Point.AO).timeMs()).isEqualTo(timeMs);
    double[] aoS = after.points().beats().timesS(Point.AO);
    double[] afterAnchorMs =
        IntStream.range(0, aoS.length)
            .mapToDouble(i -> 1000 * (aoS[i] - after.beats().timesS()[i]))
            .toArray();
    assertThat(Quantiles.median(afterAnchorMs)).isCloseTo(timeMs, within(2.0));
    assertThat(Summary.of(after).cells()).containsEntry("corrected", "AO set");
  }

  @Test
  void anExcludedRangeHasNoPointsAndNoIntervalSpansIt() {
    Analysis excluded = AUTOMATIC.corrected(new Edit.ExcludeRange(10, 20));
    int first = Sorted.firstFrom(excluded.beats().timesS(), 10);
    int after = Sorted.firstFrom(excluded.beats().timesS(), 20);
    assertThat(Arrays.copyOfRange(excluded.measures().series(Index.LVET), first, after))
        .containsOnly(Double.NaN);
    assertThat(Arrays.copyOfRange(excluded.measures().series(Index.RR), first, after + 1))
        .containsOnly(Double.NaN);
    assertThat(Arrays.copyOfRange(excluded.measures().series(Index.AO_AO), first, after + 1))
        .containsOnly(Double.NaN);
    assertThat(BeatTable.of(excluded).column("reason").cell(first))
        .contains("excluded by the user");
  }

  @Test
  void anExclusionCanBeLiftedInPartOrWhole() {
    Analysis excluded = AUTOMATIC.corrected(new Edit.ExcludeRange(10, 20));
    assertThat(
            excluded.corrected(new Edit.IncludeRange(12, 14)).corrections().exclusions().ranges())
        .containsExactly(new TimeRanges.Range(10, 12), new TimeRanges.Range(14, 20));
    assertThat(Summary.of(excluded.corrected(new Edit.IncludeRange(0, 30))).cells())
        .isEqualTo(Summary.of(AUTOMATIC).cells());
  }

  @Test
  void aDeletedBeatCanBePutBack() {
    double timeS = AUTOMATIC.beats().timesS()[7];
    Analysis deleted = AUTOMATIC.corrected(new Edit.DeleteBeat(timeS + 0.03));
    assertThat(deleted.beats().timesS())
        .doesNotContain(timeS)
        .hasSize(AUTOMATIC.beats().count() - 1);
    Analysis restored = deleted.corrected(new Edit.AddBeat(timeS));
    assertThat(restored.measures().series(Index.LVET))
        .containsExactly(AUTOMATIC.measures().series(Index.LVET));
    assertThat(BeatTable.of(restored).column("corrected").cell(7)).isEqualTo("beat");
  }

  @Test
  void aPointOfOneBeatChangesThatBeatAloneAndMovesWithIt() {
    double timeS = AUTOMATIC.beats().timesS()[7];
    Analysis set =
        AUTOMATIC.corrected(
            new Edit.SetPoint(
                timeS, Point.AC, AUTOMATIC.points().beats().timesS(Point.AC)[7] + 0.01));
    double[] expected = AUTOMATIC.measures().series(Index.LVET).clone();
    expected[7] += 10;
    assertThat(set.measures().series(Index.LVET)).containsExactly(expected, within(0.11));
    assertThat(set.corrected(new Edit.MoveBeat(timeS, timeS + 0.15)).isPlacedByHand(Point.AC, 7))
        .isTrue();
  }

  @Test
  void aDeletedFiducialEmptiesWhatNeedsIt() {
    Analysis deleted = AUTOMATIC.corrected(new Edit.DeleteFiducial(Point.AC));
    assertThat(lvet(deleted)).isNaN();
    assertThat(deleted.measures().series(Index.LVET)).containsOnly(Double.NaN);
    assertThat(deleted.messages().warnings())
        .contains("No AC on the averaged beat: deleted by the user.");
  }

  @Test
  void storedPointsOutOfOrderOpenAndMeasureNothing() {
    assertThat(
            lvet(AUTOMATIC.with(AUTOMATIC.corrections().plus(new Edit.SetFiducial(Point.AC, 20)))))
        .isNaN();
  }

  @Test
  void editsThatCannotApplyAreRefused() {
    double timeS = AUTOMATIC.beats().timesS()[7];
    assertThatThrownBy(() -> AUTOMATIC.corrected(new Edit.DeleteBeat(timeS + 0.4)))
        .hasMessageContaining("no beat within");
    assertThatThrownBy(() -> AUTOMATIC.corrected(new Edit.AddBeat(timeS)))
        .hasMessageContaining("already");
    assertThatThrownBy(() -> AUTOMATIC.corrected(new Edit.SetFiducial(Point.AO, 5000)))
        .hasMessageContaining("outside the averaged beat");
    assertThatThrownBy(() -> AUTOMATIC.corrected(new Edit.ExcludeRange(50, 60)))
        .hasMessageContaining("outside the recording");
  }

  @Test
  void aDelayMovesTheEcgAndLeavesLvet() {
    Analysis moved = with(AUTOMATIC, "ecg_delay_ms", "20");
    assertThat(moved.measures().ofAverage(Index.PEP))
        .isCloseTo(AUTOMATIC.measures().ofAverage(Index.PEP) + 20, within(1.0));
    assertThat(lvet(moved)).isCloseTo(lvet(AUTOMATIC), within(1.0));
  }

  @Test
  void withoutAnEcgOnlyWhatNeedsOneIsEmpty() {
    Analysis alone = with(AUTOMATIC, "ecg", "none");
    assertThat(Summary.of(alone).cells())
        .containsEntry("pep_ms", "")
        .containsEntry("qs2_ms", "")
        .containsEntry("anchor", "systolic complex");
    assertThat(lvet(alone)).isCloseTo(lvet(AUTOMATIC), within(4.0));
  }

  @Test
  void anEcgTooCoarseForQOnsetGivesNoPep() {
    Analysis slow =
        Analysis.of(
            Scenario.of(30).withRates(64, 200).simulate().recording(),
            null,
            Settings.DEFAULT,
            Progress.NONE);
    for (Analysis coarse : List.of(slow, with(AUTOMATIC, "ecg_high", "20"))) {
      assertThat(Summary.of(coarse).cells())
          .containsEntry("pep_ms", "")
          .containsEntry("q_onset_ms", "");
      assertThat(coarse.measures().series(Index.PEP)).containsOnly(Double.NaN);
      assertThat(coarse.messages().warnings())
          .anyMatch(warning -> warning.startsWith("Q onset, PEP and QS2 are empty: the ECG's"));
      assertThat(lvet(coarse)).isCloseTo(lvet(AUTOMATIC), within(5.0));
    }
  }

  @Test
  void aNoisyEcgIsWarnedOfAndEctopicBeatsAreNot() {
    Function<Scenario, List<String>> warnings =
        scenario ->
            Analysis.of(scenario.simulate().recording(), null, Settings.DEFAULT, Progress.NONE)
                .messages()
                .warnings();
    assertThat(warnings.apply(Scenario.of(40).withNoise(0.45, 0.4)))
        .anyMatch(warning -> warning.startsWith("The ECG is noisy"));
    assertThat(warnings.apply(Scenario.of(40).withEctopicBeats(0.3)))
        .noneMatch(warning -> warning.startsWith("The ECG is noisy"));
  }

  @Test
  void importedRTimesReplaceDetection(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("r.csv"), "time_s\n1.5\n2.4\n3.25\n");
    assertThat(with(AUTOMATIC, "r_times", file.toString()).beats().timesS())
        .containsExactly(1.5, 2.4, 3.25);
  }

  @Test
  void aCancelledStageIsComputedWhenAskedAgain() {
    var calls = new AtomicInteger();
    Analysis analysis =
        Analysis.of(
            SIMULATION.recording(),
            null,
            Settings.DEFAULT,
            (stage, fraction) -> {
              if (calls.getAndIncrement() == 0) throw new CancelledException();
            });
    assertThatThrownBy(analysis::beats).isInstanceOf(CancelledException.class);
    assertThat(lvet(analysis)).isEqualTo(lvet(AUTOMATIC));
  }

  @Test
  void anyLeadIsAveragedOnTheBeats() {
    assertThat(AUTOMATIC.sensors().leads())
        .extracting(lead -> lead.kind() + " " + lead.unit())
        .containsExactly(
            "ECG mV",
            "ACCELERATION mg",
            "ACCELERATION mg",
            "SCG mg",
            "ROTATION rad/s",
            "ROTATION rad/s",
            "ROTATION rad/s");
    double[] average = ChannelBeats.all(AUTOMATIC).get(0).average().orElseThrow().scg().values();
    assertThat(Peaks.highest(average, 0, average.length))
        .isCloseTo(-BeatSampler.FROM_MS, within(2));
  }

  @Test
  void beatsAreAveragedByTheThirdsOfANumericSeries() {
    Map<String, AveragedBeat> thirds = AUTOMATIC.averagesBy(BeatSeries.of(Index.RR));
    assertThat(thirds.keySet()).containsExactly("rr_ms_low", "rr_ms_middle", "rr_ms_high");
    assertThat(thirds.values().stream().map(AveragedBeat::rrMs)).isSorted().doesNotHaveDuplicates();
  }

  private static Analysis with(Analysis analysis, String key, String value) {
    return analysis.with(analysis.settings().with(Map.of(key, value)));
  }

  private static double lvet(Analysis analysis) {
    return analysis.measures().ofAverage(Index.LVET);
  }
}

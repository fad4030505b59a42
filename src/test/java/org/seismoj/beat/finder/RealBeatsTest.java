package org.seismoj.beat.finder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.SharedData;
import org.seismoj.base.Progress;
import org.seismoj.beat.Beats;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.Analysis;
import org.seismoj.recording.Motion;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.stats.Quantiles;

/** Floors under the accuracy on real recordings. */
class RealBeatsTest {
  private record Score(double sensitivityPct, double predictivityPct, double intervalErrorMs) {}

  @Test
  void theDefaultFinderMatchesTheWithheldEcg() throws IOException {
    Score score = onSensSmartTech(new AdaptiveFinder());
    assertThat(score.sensitivityPct()).isGreaterThan(99.85);
    assertThat(score.predictivityPct()).isGreaterThan(99.9);
    assertThat(score.intervalErrorMs()).isLessThan(1.85);
  }

  @Test
  void solbiatisFinderMatchesMostOfIt() throws IOException {
    Score score = onSensSmartTech(new SolbiatiFinder());
    assertThat(score.sensitivityPct()).isGreaterThan(92);
    assertThat(score.predictivityPct()).isGreaterThan(90);
  }

  /** A loud atrium, a murmur, fibrillation at 160 and at 110 bpm. */
  @ParameterizedTest
  @CsvSource({"UP-17, 98", "CP-39, 99", "UP-30, 98", "CP-24, 95", "CP-52, 97"})
  void patientsKeepTheirBeatsOnTheFirstSound(String record, double leastPct) {
    String file = "patients/" + record + ".hea";
    double[] rS = Analysis.open(SharedData.path(file), Map.of(), Progress.NONE).beats().timesS();
    Agreement agreement = Agreement.of(beatsOf(file).timesS(), rS);
    assertThat(100.0 * agreement.hits() / rS.length).isGreaterThan(leastPct);
    assertThat(agreement.lagMs()).isBetween(10.0, 150.0);
  }

  @Test
  void solbiatisFinderGivesAPhonesTrueRate() {
    Path file = SharedData.path("retest/025_001.csv.gz");
    int count = Analysis.open(file, Map.of("method", "solbiati"), Progress.NONE).beats().count();
    assertThat(count).isCloseTo(beatsOf("retest/025_001.csv.gz").count(), withinPercentage(10));
  }

  @Test
  void aPhoneGivesASteadyRhythmFromWhenItIsLaidDown() {
    Beats beats = beatsOf("mscardio/Subject_0058.csv");
    assertThat(beats.timesS()[0]).isBetween(19.5, 22.0);
    assertThat(beats.count()).isBetween(84, 88);
    assertThat(Arrays.stream(Quantiles.present(beats.intervalsMs())))
        .allMatch(ms -> ms > 650 && ms < 1100);
  }

  @Test
  void clicksDoNotOutweighAFaintHeart() {
    assertThat(beatsOf("mscardio/Subject_0062.csv").count()).isBetween(58, 68);
  }

  @Test
  void aPhoneThatShowsOnlyTremorGivesNoBeats() {
    assertThat(beatsOf("mscardio/Subject_0029.csv").count()).isZero();
    assertThat(beatsOf("mscardio/Subject_0070.csv").count()).isZero();
  }

  @Test
  void aWearableGivesTheBeatsOfRestAndTakesNoStepForOne() {
    double[] rS =
        Analysis.open(SharedData.path("wearables/ecgmove4"), Map.of(), Progress.NONE)
            .beats()
            .timesS();
    double[] foundS = beatsOf("wearables/ecgmove4").timesS();
    assertThat(Agreement.of(foundS, Agreement.between(rS, 1, 50)).missed()).isZero();
    assertThat(Arrays.stream(foundS)).allMatch(t -> Math.abs(Agreement.offsetS(rS, t)) < 0.075);
  }

  @Test
  void theKnocksOfLayingAPhoneDownAreNotTakenForBeats() {
    double[] foundS = beatsOf("mscardio/Subject_0046.csv").timesS();
    assertThat(foundS[0]).as("handled until 17.5 s").isBetween(17.5, 19.0);
  }

  private static Beats beatsOf(String file) {
    return Analysis.open(SharedData.path(file), Map.of("ecg", "none"), Progress.NONE).beats();
  }

  private static Score onSensSmartTech(BeatFinder finder) throws IOException {
    Path folder = SharedData.path("senssmarttech");
    Map<String, List<Double>> references =
        Files.readAllLines(folder.resolve("r_peaks.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .collect(
                Collectors.groupingBy(
                    cells -> cells[0],
                    Collectors.mapping(cells -> Double.valueOf(cells[1]), Collectors.toList())));
    double hits = 0;
    int missed = 0;
    int invented = 0;
    var errorsMs = new DoubleSummaryStatistics();
    for (var reference : references.entrySet()) {
      Recording recording =
          RecordingFiles.read(
              folder.resolve(reference.getKey() + ".hea"), ReadOptions.NONE, Progress.NONE);
      Signal scg = Signals.decimated(recording.channels().get(1).signal(), 100);
      double[] foundS =
          finder.find(new Motion(Map.of(Role.ACC_Z, scg), false, false), Progress.NONE).timesS();
      double[] rS =
          Agreement.between(reference.getValue().stream().mapToDouble(t -> t).toArray(), 0.5, 29);
      Agreement agreement =
          Agreement.of(Agreement.between(foundS, rS[0] - 0.05, rS[rS.length - 1] + 0.25), rS);
      hits += agreement.hits();
      missed += agreement.missed();
      invented += agreement.invented();
      errorsMs.combine(agreement.intervalErrorsMs());
    }
    return new Score(
        100 * hits / (hits + missed), 100 * hits / (hits + invented), errorsMs.getAverage());
  }
}

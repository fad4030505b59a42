package org.seismoj.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.ecg.Ecgs.beatsOf;
import static org.seismoj.ecg.Ecgs.wavesOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seismoj.SharedData;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.point.SensSmartTech;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/** Floors just under what is reached on public recordings; the first lead only. */
class RealEcgTest {
  private record Mark(double timeS, String symbol) {}

  @Test
  void timesCountFromRWhereExerciseHasDeepenedS() {
    Signal ecg = firstLead(SharedData.path("senssmarttech/5_09-07-48.hea"));
    double[] rS = beatsOf(ecg);
    assertThat(Arrays.stream(rS, 1, rS.length - 1))
        .allMatch(
            t -> {
              Trace around = ecg.window(t - 0.05, t + 0.05);
              return around.at(t) > around.at(t - 0.02) && around.at(t) > around.at(t + 0.02);
            });
  }

  @Test
  void rPeaksAgreeWithTheCardiologistsOfMitBih() throws IOException {
    Match all = Match.NOTHING;
    for (Path header : headers("mitdb")) {
      List<Mark> marks = marks(header, ".atr.csv", 360);
      double[] flutterS = timesS(marks, i -> "[]".contains(marks.get(i).symbol()));
      double[] foundS =
          Arrays.stream(beatsOf(firstLead(header)))
              .filter(t -> Sorted.firstFrom(flutterS, t) % 2 == 0)
              .toArray();
      all =
          all.plus(
              Match.of(
                  foundS,
                  timesS(marks, i -> "NLRBAaJSVrFejnE/fQ?".contains(marks.get(i).symbol()))));
    }
    assertThat(all.f1Pct()).isGreaterThan(99.86);
    assertThat(all.meanErrorMs()).isLessThan(3);
  }

  @Test
  void wavesAgreeWithTheExpertsOfTheQtDatabase() throws IOException {
    Match onsets = Match.NOTHING;
    Match ends = Match.NOTHING;
    for (Path header : headers("qtdb")) {
      List<Mark> marks = marks(header, ".q1c.csv", 250);
      IntFunction<String> symbol = i -> i < 0 || i >= marks.size() ? ")" : marks.get(i).symbol();
      Signal ecg = firstLead(header);
      EcgWaves waves = wavesOf(ecg, beatsOf(ecg));
      double[] onsetsS =
          timesS(marks, i -> symbol.apply(i).equals("(") && !"()ptu".contains(symbol.apply(i + 1)));
      double[] endsS =
          timesS(marks, i -> symbol.apply(i).equals(")") && symbol.apply(i - 1).equals("t"));
      onsets = onsets.plus(Match.of(waves.qOnsetS(), onsetsS));
      ends = ends.plus(Match.of(waves.tEndS(), endsS));
    }
    assertThat(onsets.foundPct()).isGreaterThan(99.5);
    assertThat(onsets.meanErrorMs()).isLessThan(9);
    assertThat(ends.foundPct()).isGreaterThan(95.5);
    assertThat(ends.meanErrorMs()).isLessThan(23.2);
  }

  @Test
  void rPeaksHoldThroughAnHourOfRestAndMovement() throws IOException {
    Path folder = SharedData.path("formats/unisens/Example_003");
    double[] referenceS =
        Files.readAllLines(folder.resolve("trigger_reference.csv")).stream()
            .mapToDouble(line -> Double.parseDouble(line.split(";", -1)[0]) / 1000)
            .toArray();
    assertThat(Match.of(beatsOf(firstLead(folder)), referenceS).f1Pct()).isGreaterThan(99.9);
  }

  @Test
  void tEndLiesNearTheSecondHeartSoundAtRestAndAfterExercise() throws IOException {
    var offsetsMs = DoubleStream.builder();
    for (SensSmartTech record : SensSmartTech.readAll(SharedData.path("senssmarttech"))) {
      double[] rS = beatsOf(record.ecg());
      assertThat(Match.of(rS, record.rS()).missed()).as(record.name()).isLessThanOrEqualTo(1);
      double[] afterRMs =
          Arrays.stream(Quantiles.present(wavesOf(record.ecg(), rS).tEndS()))
              .filter(t -> t > record.rS()[0])
              .map(t -> 1000 * (t - record.rS()[Sorted.firstFrom(record.rS(), t) - 1]))
              .toArray();
      offsetsMs.add(Math.abs(Quantiles.median(afterRMs) - record.s2OnsetMs()));
    }
    assertThat(Quantiles.of(offsetsMs.build().toArray(), 0.9)).isLessThan(45);
  }

  @Test
  void wearableKeepsItsRhythmThroughMovementAndHasNoneOnceTakenOff() {
    Recording recording =
        RecordingFiles.read(SharedData.path("wearables/ecgmove4"), ReadOptions.NONE, Progress.NONE);
    double[] rS = beatsOf(recording.channel(Role.ECG).orElseThrow().signal());
    for (int beat = Sorted.firstFrom(rS, 66); beat < Sorted.firstFrom(rS, 266); beat++) {
      assertThat(rS[beat] - rS[beat - 1]).isBetween(0.4, 0.66);
    }
    assertThat(rS[rS.length - 1]).isBetween(266.0, 270.0);
  }

  private static List<Path> headers(String set) throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path(set))) {
      return files.filter(file -> file.toString().endsWith(".hea")).sorted().toList();
    }
  }

  private static Signal firstLead(Path path) {
    Recording recording = RecordingFiles.read(path, ReadOptions.NONE, Progress.NONE);
    return recording.channels().get(0).signal();
  }

  private static List<Mark> marks(Path header, String ending, double rateHz) throws IOException {
    return Files.readAllLines(Path.of(header.toString().replaceFirst("\\.hea$", ending))).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> new Mark(Long.parseLong(cells[0]) / rateHz, cells[1]))
        .toList();
  }

  private static double[] timesS(List<Mark> marks, IntPredicate wanted) {
    return IntStream.range(0, marks.size())
        .filter(wanted)
        .mapToDouble(i -> marks.get(i).timeS())
        .toArray();
  }
}

package org.seismoj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.BinaryFiles.annotation;
import static org.seismoj.io.BinaryFiles.joined;
import static org.seismoj.io.BinaryFiles.unisens;
import static org.seismoj.io.BinaryFiles.words;
import static org.seismoj.io.BinaryFiles.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.SharedData;
import org.seismoj.base.InputException;

class BeatTimesTest {
  @TempDir Path folder;

  private double[] readText(String lines, double rateHz) throws IOException {
    return BeatTimes.read(write(folder.resolve("r.csv"), lines.replace("/", "\r\n")), rateHz);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5/1.5/2.25",
        "\ufeffR (s)/0,5/1,5/2,25/",
        "500/1500/2250",
        "50/150/225",
        "Night 2//Time [ms]/500/1500/2250",
        "beat,rr_ms,time_s/1,,0.5/2,1000,1.5/3,750,2.25",
        ",ECG_R_Peaks/0,50/1,150/2,225",
        "sample,symbol/7,+/50,N/150,V/150,V/160,~/225,N",
        "  Time   Sample #  Type/ 0:00.070   7   +/ 0:00.500   50   N/ 0:01.500  150   N/ 0:02.250  225   N"
      })
  void tablesGiveSeconds(String lines) throws IOException {
    assertThat(readText(lines, 100)).containsExactly(0.5, 1.5, 2.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,5/1,3/2,1/2,9/3,7|name its column",
        "400/800/1200|name its column time_s, time_ms or sample",
        "0.8/0.9/0.7|line 3: the times go back",
        "rr_ms/800/810|intervals but no beat times",
        "time_s/1/x/3/4/5/6|line 3: \"x\" is not a time",
        "time_s|has no column",
        "time_ms/x/800/1600/2400|line 2",
        "time_s/1709622900/1709622901|do not count from the recording's start"
      })
  void doubtfulTableIsRefusedWithItsCause(String lines, String message) {
    assertThatThrownBy(() -> readText(lines, 500))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void unisensTriggersCountAtTheirOwnRate() throws IOException {
    unisens(folder, "<eventEntry id='r.csv' contentClass='TRIGGER' sampleRate='1000'/>");
    assertThat(readText("575;N/1380;V", 250)).containsExactly(0.575, 1.38);
  }

  @Test
  void annotationsCountAtTheRateOfFileOrHeaderOrEcg() throws IOException {
    byte[] beats =
        joined(
            annotation(1, 100, ""),
            annotation(14, 50, "odd"),
            words(59 << 10, 1, 4314),
            annotation(5, 0, ""),
            words(62 << 10 | 1, 0));
    Path file = Files.write(folder.resolve("r.qrs"), beats);
    assertThat(BeatTimes.read(file, 100)).containsExactly(1, 700);
    write(folder.resolve("r.hea"), "r 1 200\nr.dat 516x4");
    assertThat(BeatTimes.read(file, 800)).containsExactly(0.5, 350);
    Files.write(
        file,
        joined(annotation(22, 0, "## time resolution: 1000"), words(59 << 10, -1, -1, 1), beats));
    assertThat(BeatTimes.read(file, 800)).containsExactly(0.1, 70);
    Files.write(file, Arrays.copyOf(beats, 8));
    assertThatThrownBy(() -> BeatTimes.read(file, 100)).hasMessageContaining("cut off");
  }

  @ParameterizedTest
  @CsvSource({"mitdb, .atr, 360", "qtdb, .q1c, 250"})
  void publicAnnotationsMatchTheirListings(String set, String ending, double rateHz)
      throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path(set))) {
      assertThat(files.filter(file -> file.toString().endsWith(ending)).toList())
          .isNotEmpty()
          .allSatisfy(
              file -> {
                Path listing = Path.of(file + ".csv");
                double[] expected =
                    Files.readAllLines(listing).stream()
                        .filter(line -> line.matches("\\d+,[NLRBAaJSVrFejnE/fQ?]"))
                        .mapToDouble(
                            line ->
                                Double.parseDouble(line.substring(0, line.indexOf(','))) / rateHz)
                        .toArray();
                assertThat(BeatTimes.read(file, Double.NaN)).isEqualTo(expected);
                assertThat(BeatTimes.read(listing, rateHz)).isEqualTo(expected);
              });
    }
  }

  @Test
  void publicUnisensTriggersAreRead() {
    assertThat(
            BeatTimes.read(
                SharedData.path("formats/unisens/Example_003/trigger_reference.csv"), 250))
        .hasSize(4220)
        .startsWith(0.575);
  }
}

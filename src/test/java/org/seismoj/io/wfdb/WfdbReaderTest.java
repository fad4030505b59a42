package org.seismoj.io.wfdb;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.BinaryFiles.annotation;
import static org.seismoj.io.BinaryFiles.joined;
import static org.seismoj.io.BinaryFiles.read;
import static org.seismoj.io.BinaryFiles.values;
import static org.seismoj.io.BinaryFiles.words;
import static org.seismoj.io.BinaryFiles.write;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.InputException;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;

class WfdbReaderTest {
  @TempDir Path folder;

  private Recording open(String header, byte[] data) throws IOException {
    Files.write(folder.resolve("r.dat"), data);
    return read(write(folder.resolve("r.hea"), header));
  }

  @ParameterizedTest
  @CsvSource({
    "16, 0100feff0080",
    "61, 0001fffe8000",
    "160, 0180fe7f0000",
    "80, 817e00",
    "24, 010000feffff000080",
    "32, 01000000feffffff00000080",
    "212, 01f0fe0008",
    "310, 0200fc87",
    "311, 01f80f20"
  })
  void everyFormatGivesItsNumbersAndTheLowestIsMissing(int format, String hex) throws IOException {
    Recording recording = open("r 1 100 3\nr.dat " + format + " 1", HexFormat.of().parseHex(hex));
    assertThat(values(recording, 0)).containsExactly(1, -2, NaN);
    assertThat(recording.channels().get(0).signal().gaps().ranges())
        .containsExactly(new TimeRanges.Range(0.02, 0.03));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mitdb/100", "data/set-1/r", "./r"})
  void aFolderInTheRecordsNameIsNoCountOfSegments(String name) throws IOException {
    Files.write(folder.resolve("r.dat"), words(200, 400));
    Recording recording =
        read(write(folder.resolve("r.hea"), name + " 1 360 2 10:00:00 05/03/24\nmitdb/r.dat 16"));
    assertThat(values(recording, 0)).containsExactly(1, 2);
    assertThat(recording.start()).isEqualTo("2024-03-05T10:00");
  }

  @Test
  void differencesAreSummedFromAnyPlace() throws IOException {
    byte[] ones = new byte[10_000];
    Arrays.fill(ones, (byte) 1);
    Signal signal = open("r 1 100\nr.dat 8 2 8 0 10", ones).channels().get(0).signal();
    assertThat(signal.read(9001, 2)).containsExactly(4506, 4506.5);
  }

  @Test
  void framesSkewOffsetAndBaselineAreApplied() throws IOException {
    Recording recording =
        open(
            "r 2 100/1000(3) 3 7:05:09.25 04/03/2021\nr.dat 16x2+2 2(1)/uV 16 0 0 0 0 lead II\nr.dat 16:1+2 1 16 10",
            words(99, 1, 3, 11, 5, 7, 12, 9, 11, 13));
    assertThat(values(recording, 0)).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(values(recording, 1)).containsExactly(2, 3, NaN);
    assertThat(recording.channels())
        .extracting(c -> c.name() + " " + c.unit().symbol() + " " + c.signal().rateHz())
        .containsExactly("lead II uV 200.0", "channel 2 mV 100.0");
    assertThat(recording.start()).isEqualTo("2021-03-04T07:05:09.25");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void headerAsPeopleSaveItReadsLikeTheCleanOne(String encoding) throws IOException {
    Files.write(folder.resolve("r.dat"), words(1, 2));
    String text = "# Müller\r\n\r\n r\t1  100,0 2 \r\nR.DAT 16 0,5/µV 16 0 0 0 0 Rücken \r\n\u001a";
    byte[] bytes =
        ((encoding.startsWith("UTF") ? "\ufeff" : "") + text).getBytes(Charset.forName(encoding));
    Recording recording = read(Files.write(folder.resolve("R.HEA"), bytes));
    assertThat(values(recording, 0)).containsExactly(2, 4);
    assertThat(recording.channels().get(0).name()).isEqualTo("Rücken");
    assertThat(recording.channels().get(0).unit().symbol()).isEqualTo("uV");
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void absentAndCutOffFilesCostOnlyTheirPart() throws IOException {
    Recording recording =
        open("r 2 100 5000000000000\ngone.dat 16 1\nr.dat 16 1", new byte[] {1, 0, 2, 0, 3});
    assertThat(values(recording, 0)).containsExactly(1, 2);
    assertThat(recording.warnings())
        .hasSize(2)
        .anyMatch(w -> w.contains("gone.dat"))
        .anyMatch(w -> w.contains("r.dat is cut off"));
  }

  @Test
  void signalWithoutGainHasNoUnit() throws IOException {
    Recording recording = open("r 1\nr.dat 16", words(400));
    assertThat(recording.channels().get(0).unit()).isEqualTo(Unit.NONE);
    assertThat(recording.warnings()).singleElement().asString().contains("no gain");
  }

  @Test
  void variableLayoutJoinsSignalsByNameInOneUnit() throws IOException {
    write(
        folder.resolve("layout.hea"),
        "layout 2 100 0\n~ 0 1/mV 16 0 0 0 0 II\n~ 0 1/g 16 0 0 0 0 SCG");
    write(folder.resolve("a.hea"), "a 1 100 2\nr.dat 16 1/g 16 0 0 0 0 SCG");
    write(
        folder.resolve("b.hea"),
        "b 2 100 1\nr.dat 16 1/g 16 0 0 0 0 SCG\nr.dat 16 1/V 16 0 0 0 0 II");
    Recording recording = open("r/5 2 100 5\nlayout 0\na 2\n~ 1\ngone 1\nb 1", words(1, 2));
    assertThat(values(recording, 0)).containsExactly(NaN, NaN, NaN, NaN, 2000);
    assertThat(values(recording, 1)).containsExactly(1, 2, NaN, NaN, 1);
    assertThat(recording.channels().get(1).signal().gaps().ranges())
        .containsExactly(new TimeRanges.Range(0.02, 0.04));
    assertThat(recording.warnings()).singleElement().asString().contains("gone.hea");
  }

  @Test
  void fixedLayoutJoinsSignalsByPlace() throws IOException {
    write(folder.resolve("a.hea"), "a 1 100 2\nr.dat 16 1");
    write(folder.resolve("b.hea"), "b 1 100 2\nr.dat 16 2");
    assertThat(values(open("r/2 1 100 4\na 2\nb 2", words(2, 4)), 0)).containsExactly(2, 4, 1, 2);
  }

  @Test
  void annotationsOtherThanBeatsBecomeMarkers() throws IOException {
    Files.write(
        folder.resolve("r.atr"),
        joined(annotation(1, 20, ""), annotation(28, 30, "(AFIB"), words(0)));
    assertThat(open("r 1 100\nr.dat 16 1", words(1)).markers())
        .containsExactly(new Marker(0.5, 0, "(AFIB"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r 1 100;r.dat 516 1|r.hea, line 2: format 516 is compressed with FLAC",
        "r 1 fast;r.dat 16|line 1: \"fast\" is not a sampling rate",
        "r 2 100;r.dat 16|announces 2 signals",
        "r 1 100;r.dat 16;r.dat 16|announces 1 signals",
        "r 1 100;gone.dat 16|gone.dat",
        "r 1 100;../r.dat 16|leads out of the recording's folder",
        "r 1 100;C:\\r.dat 16|leads out of the recording's folder",
        "r 999999999 100|2,048 channels",
        "r 1 1e9;r.dat 16|samples a second",
        "r/1 1 100;~ 999999999999999|100 days",
        "r/1 1 100;r 5|has segments itself"
      })
  void badHeaderIsRefusedWithItsCause(String lines, String message) {
    assertThatThrownBy(() -> open(lines.replace(';', '\n'), words(1, 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkOutOfTheFolderIsNotFollowed(@TempDir Path elsewhere) throws IOException {
    Files.createSymbolicLink(
        folder.resolve("link.dat"), Files.write(elsewhere.resolve("other"), words(1)));
    assertThatThrownBy(() -> open("r 1 100\nlink.dat 16 1", words()))
        .hasMessageContaining("leads out");
  }
}

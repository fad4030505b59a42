package org.seismoj.io.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.BinaryFiles.joined;
import static org.seismoj.io.BinaryFiles.read;
import static org.seismoj.io.BinaryFiles.values;
import static org.seismoj.io.matlab.MatFiles.level4;
import static org.seismoj.io.matlab.MatFiles.matrix;
import static org.seismoj.io.matlab.MatFiles.text;
import static org.seismoj.io.matlab.MatFiles.wave;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.Progress;
import org.seismoj.io.BinaryFiles;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatlabType;

class MatReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void vectorsAreFoundByNameAmongUnrelatedVariables(boolean compressed) throws IOException {
    Recording recording =
        read(
            MatFiles.write(
                folder.resolve("a.mat"),
                compressed,
                "subject",
                "S1",
                "image",
                matrix(300, 300, i -> i),
                "f",
                matrix(1, 20_000, i -> i / 40.0),
                "ecg",
                wave(20_000),
                "scg_mg",
                matrix(1, 20_000, i -> -(i % 3)),
                "ecg_peaks",
                matrix(40, 1, i -> 500 * i),
                "b",
                wave(11),
                "offset",
                70,
                "Fs",
                500));
    assertThat(described(recording)).containsExactly("ecg ecg  500.0", "scg_mg acc_z mg 500.0");
    assertThat(values(recording, 1)).hasSize(20_000).startsWith(0, -1, -2);
    assertThat(recording.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(
      names = {"Int8", "UInt8", "Int16", "UInt16", "Int32", "UInt32", "Int64", "UInt64", "Single"})
  void everyTypeOfNumberIsRead(MatlabType type) throws IOException {
    Recording recording = read(write("ecg", matrix(1, 99, type, i -> 100 + i % 7), "fs", 250));
    assertThat(values(recording, 0)).hasSize(99).startsWith(100, 101, 102);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fs",
        "FS",
        "sampling_rate",
        "SampleRate",
        "srate",
        "samplingFrequency",
        "ecgFs",
        "fs_ECG"
      })
  void theRateHasItsUsualNames(String name) throws IOException {
    assertThat(described(read(write("ecg", wave(99), name, 250))))
        .containsExactly("ecg ecg  250.0");
  }

  @Test
  void aBareMatrixIsReadEitherWayRoundOnceItsRateIsGiven() throws IOException {
    for (var data :
        List.of(
            matrix(99, 2, i -> i % 99 % 7 + i / 99 * 10),
            matrix(2, 99, i -> i / 2 % 7 + i % 2 * 10))) {
      Path file = write("data", data);
      assertThatThrownBy(() -> read(file)).hasMessageContaining("rate_hz");
      Recording recording =
          RecordingFiles.read(file, new ReadOptions(100.0, null, null, null, null), Progress.NONE);
      assertThat(described(recording)).containsExactly("data 1   100.0", "data 2   100.0");
      assertThat(values(recording, 1)).startsWith(10, 11, 12);
    }
  }

  @Test
  void aTimeVariableGivesTheRateAndTheGaps() throws IOException {
    var rec =
        Mat5.newStruct()
            .set("ECG", wave(2000))
            .set("acc", matrix(2000, 3, i -> i % 5))
            .set("t", matrix(2000, 1, i -> (i < 1000 ? i : i + 500) / 500.0));
    Recording recording = read(write("rec", rec));
    assertThat(described(recording))
        .containsExactly(
            "ECG ecg  500.0", "acc x acc_x  500.0", "acc y acc_y  500.0", "acc z acc_z  500.0");
    assertThat(recording.channels().get(0).signal().gaps().contains(2.5)).isTrue();
    assertThat(recording.durationS()).isEqualTo(5);
  }

  @Test
  void theFirstColumnOfAMatrixMayBeItsTime() throws IOException {
    Recording recording = read(write("ecg", matrix(500, 2, i -> i < 500 ? i / 250.0 : i % 7)));
    assertThat(described(recording)).containsExactly("ecg 2 ecg  250.0");
  }

  @Test
  void eachSignalKeepsItsOwnRate() throws IOException {
    var scg =
        Mat5.newStruct()
            .set("values", wave(100))
            .set("interval", Mat5.newScalar(0.01))
            .set("units", text("g"));
    Recording recording =
        read(write("ecg", wave(500), "fs_ecg", 500, "scg", scg, "ecg_mean", wave(60)));
    assertThat(described(recording)).containsExactly("ecg ecg  500.0", "scg.values acc_z g 100.0");
    assertThat(recording.warnings()).singleElement().asString().contains("ecg_mean was left out");
  }

  @Test
  void aShorterSignalDoesNotBorrowTheRateOfAnother() throws IOException {
    Recording recording = read(write("ecg", wave(500), "scg", wave(100), "fs", 500));
    assertThat(described(recording)).containsExactly("ecg ecg  500.0");
    assertThat(recording.warnings()).singleElement().asString().contains("scg was left out");
  }

  @Test
  void ratesThatDisagreeAreNotChosenFrom() throws IOException {
    Path file = write("ecg", wave(500), "fs", 500, "Fs", 250);
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("fs, Fs", "rate_hz");
  }

  @Test
  void acqKnowledgesExportHasNamesUnitsAndRate() throws IOException {
    Recording recording =
        read(
            write(
                "data",
                matrix(99, 2, i -> i % 7),
                "labels",
                "ECG (1-35 Hz)|SCG",
                "units",
                "mV|g",
                "isi",
                0.5,
                "isi_units",
                "ms",
                "start_sample",
                0));
    assertThat(described(recording))
        .containsExactly("ECG (1-35 Hz) ecg mV 2000.0", "SCG acc_z g 2000.0");
  }

  @Test
  void labChartsBlocksKeepTheirTimesScalesAndComments() throws IOException {
    Recording recording = read(Files.write(folder.resolve("a.mat"), MatFiles.labChart()));
    assertThat(described(recording)).containsExactly("ECG ecg V 4.0", "SCG acc_z g 2.0");
    assertThat(values(recording, 0))
        .hasSize(244)
        .startsWith(1, 2, 3, 4, Double.NaN)
        .endsWith(5, 6, 7, 8);
    assertThat(values(recording, 1)).hasSize(122).endsWith(Double.NaN, 5, 5.5);
    assertThat(recording.markers()).containsExactly(new Marker(60.5, 0, "up"));
    assertThat(recording.start()).isEqualTo("2024-03-05T12:00");
  }

  @Test
  void level73HasStructsCellsAndPackedChunks() throws IOException {
    Recording recording = read(MatFiles.level73(folder.resolve("a.mat")));
    assertThat(recording.channels())
        .extracting(Channel::name)
        .containsExactly("acc x", "acc y", "acc z", "ECG", "Resp", "Pressure");
    int[] moduli = {2, 4, 8, 7, 5, 3};
    for (int channel = 0; channel < moduli.length; channel++) {
      int modulus = moduli[channel];
      double step = channel < 3 ? 0.5 : 1;
      assertThat(values(recording, channel))
          .isEqualTo(IntStream.range(0, 100).mapToDouble(i -> i % modulus * step).toArray());
    }
    assertThat(recording.durationS()).isEqualTo(0.4);
  }

  @Test
  void physioNetsFileIsReadByItsHeader() throws IOException {
    Files.writeString(folder.resolve("a.hea"), "a 1 360 2\na.mat 16+24 200/mV 16 0 0 0 0 II");
    Path file =
        Files.write(folder.resolve("a.mat"), joined(new byte[24], BinaryFiles.words(200, 400)));
    assertThat(described(read(file))).containsExactly("II ecg mV 360.0");
  }

  @Test
  void variablesBeforeACutAreRead() throws IOException {
    Path file = write("fs", 250, "ecg", wave(99), "scg", wave(99));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 100));
    assertThat(described(read(file))).containsExactly("ecg ecg  250.0");
    assertThat(read(file).warnings()).singleElement().asString().contains("cut off");
  }

  @Test
  void whatAHeaderClaimsIsNotBelieved() throws IOException {
    byte[] claim = level4("ecg", 0, 1, 1, 2, 3);
    ByteBuffer.wrap(claim).order(ByteOrder.LITTLE_ENDIAN).putInt(8, Integer.MAX_VALUE);
    Path file = Files.write(folder.resolve("a.mat"), claim);
    assertThatThrownBy(() -> read(file)).hasMessage("a.mat: is a damaged or cut-off MATLAB file");
  }

  @Test
  void aSmallFileMayNotUnpackToGigabytes() throws IOException {
    byte[] plain = Files.readAllBytes(write("ecg", wave(99)));
    ByteOrder order = plain[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer.wrap(plain).order(order).putInt(132, Integer.MAX_VALUE);
    var packed = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(packed)) {
      out.write(plain, 128, plain.length - 128);
    }
    byte[] tag = ByteBuffer.allocate(8).order(order).putInt(15).putInt(packed.size()).array();
    Path file =
        Files.write(
            folder.resolve("a.mat"), joined(Arrays.copyOf(plain, 128), tag, packed.toByteArray()));
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("200 times", "limit");
  }

  private Path write(Object... variables) throws IOException {
    return MatFiles.write(folder.resolve("a.mat"), false, variables);
  }

  private static List<String> described(Recording recording) {
    return recording.channels().stream()
        .map(
            c ->
                String.join(
                    " ", c.name(), c.role().key(), c.unit().symbol(), "" + c.signal().rateHz()))
        .toList();
  }
}

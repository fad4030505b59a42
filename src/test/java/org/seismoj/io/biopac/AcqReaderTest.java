package org.seismoj.io.biopac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.io.BinaryFiles.read;
import static org.seismoj.io.BinaryFiles.values;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.io.BinaryFiles;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;

class AcqReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"41,false", "45,true", "84,false", "84,true", "132,false", "132,true"})
  void eachChannelHasItsRateAndItsSamples(int revision, boolean compressed) throws IOException {
    Recording recording =
        read(Files.write(folder.resolve("a.acq"), AcqFiles.of(revision, compressed)));
    assertThat(recording.channels())
        .extracting(c -> c.role().key() + " " + c.unit().symbol() + " " + c.signal().rateHz())
        .containsExactly("ecg mV 1000.0", "acc_z g 500.0", "resp V 125.0");
    for (int c = 0; c < 3; c++) {
      boolean whole = c != 1;
      assertThat(values(recording, c))
          .isEqualTo(
              IntStream.range(0, AcqFiles.COUNTS[c])
                  .mapToDouble(i -> whole ? i / 2.0 + 1 : -i)
                  .toArray());
    }
    assertThat(recording.channels().get(1).signal().read(33, 2)).containsExactly(-33, -34);
    assertThat(recording.markers()).containsExactly(new Marker(0.1, 0, "Tilt"));
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void markersCountFromThatOfTheFirstSegment() throws IOException {
    byte[] file = AcqFiles.of(132, false);
    int marker = file.length - 37;
    ByteBuffer.wrap(file).putInt(marker, -512).put(marker + 10, BinaryFiles.padded("apnd", 4));
    Recording recording = read(Files.write(folder.resolve("a.acq"), file));
    assertThat(recording.markers()).containsExactly(new Marker(0, 0, "Tilt"));
  }

  @Test
  void aFileThatIsCutOffKeepsItsBeginning() throws IOException {
    byte[] whole = AcqFiles.of(132, false);
    Recording recording =
        read(Files.write(folder.resolve("a.acq"), Arrays.copyOf(whole, whole.length - 700)));
    assertThat(values(recording, 0)).startsWith(1, 1.5).hasSizeBetween(90, 110);
    assertThat(recording.warnings().get(0)).contains("cut off", "0.203 s stated");
  }
}

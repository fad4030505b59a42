package org.seismoj.io.openscg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.io.BinaryFiles.read;
import static org.seismoj.io.BinaryFiles.values;
import static org.seismoj.io.BinaryFiles.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.io.RecordingFiles;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;

class OpenScgReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"version\":\"0.2\",\"device\":{\"platform\":\"x\"},\"samples\":[%s]}|[%d,0,-1e-1,%d]",
        "\ufeff[ %s ]|[ %d, null, 0, \"%d\" ]",
        "{\"samples\":[%s],\"version\":\"0.1\"}|{\"t\":%d,\"ax\":0,\"ay\":0,\"az\":%d}"
      })
  void samplesAreTimedByTheirStamps(String session, String sample) throws IOException {
    Recording recording = read(write(folder.resolve("a.json"), session.formatted(samples(sample))));
    Channel z = recording.channel(Role.ACC_Z).orElseThrow();
    assertThat(z.unit()).isEqualTo(Unit.METRES_PER_S2);
    assertThat(z.signal().rateHz()).isEqualTo(100);
    assertThat(values(recording, recording.channels().indexOf(z))).hasSize(200).startsWith(0, 1, 2);
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void aSessionThatIsCutOffKeepsItsSamples() throws IOException {
    Recording recording =
        read(write(folder.resolve("a.json"), "{\"samples\":[" + samples("[%d,0,0,%d]") + ",[17"));
    assertThat(values(recording, 2)).hasSize(200);
    assertThat(recording.warnings()).singleElement().asString().contains("cut off");
  }

  @Test
  void otherJsonInAFolderIsNoRecording() throws IOException {
    Path session = write(folder.resolve("a.json"), "[" + samples("[%d,0,0,%d]") + "]");
    Path other = write(folder.resolve("settings.json"), "{\"samples\": 5}");
    assertThat(RecordingFiles.among(List.of(session, other))).containsExactly(session);
  }

  private static String samples(String form) {
    return IntStream.range(0, 200)
        .mapToObj(i -> form.formatted(1_721_574_600_000L + 10 * i, i % 7))
        .collect(Collectors.joining(","));
  }
}

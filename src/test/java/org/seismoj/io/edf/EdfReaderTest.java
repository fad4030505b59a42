package org.seismoj.io.edf;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.BinaryFiles.edfHeader;
import static org.seismoj.io.BinaryFiles.joined;
import static org.seismoj.io.BinaryFiles.padded;
import static org.seismoj.io.BinaryFiles.read;
import static org.seismoj.io.BinaryFiles.values;
import static org.seismoj.io.BinaryFiles.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import org.seismoj.signal.TimeRanges;

class EdfReaderTest {
  private static final String PLAIN = "a|µV|-100|100|-100|100|2";
  private static final String NOTES = "EDF Annotations||-1|1|-32768|32767|20";

  @TempDir Path folder;

  private Recording open(byte[]... parts) throws IOException {
    return read(Files.write(folder.resolve("r.EDF"), joined(parts)));
  }

  /** A file with samples 1, 2, 3, ... in which "|" and "~" stand for the bytes 20 and 21. */
  private Recording annotated(String variant, String... lists) throws IOException {
    byte[] file = edfHeader(variant, lists.length, PLAIN, NOTES);
    for (int i = 0; i < lists.length; i++) {
      file =
          joined(
              file,
              words(2 * i + 1, 2 * i + 2),
              padded(lists[i].replace('|', '\u0014').replace('~', '\u0015'), 40));
    }
    return open(file);
  }

  @Test
  void channelsKeepTheirRatesAndRanges() throws IOException {
    Recording recording = open(edfHeader("", 2, PLAIN, "b|g|10|0|0|5|1"), words(1, 2, 1, 3, 4, 4));
    assertThat(values(recording, 0)).containsExactly(1, 2, 3, 4);
    assertThat(values(recording, 1)).containsExactly(8, 2);
    assertThat(recording.channels())
        .extracting(c -> c.unit().symbol() + " " + c.signal().rateHz())
        .containsExactly("uV 2.0", "g 1.0");
    assertThat(recording.start()).isEqualTo("2024-03-05T22:30:00");
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void bdfHasThreeBytesASample() throws IOException {
    assertThat(values(open(edfHeader("BDF", 1, PLAIN), HexFormat.of().parseHex("000001feffff")), 0))
        .containsExactly(65536, -2);
  }

  @Test
  void gapsAreMissingAndTimesCountFromTheFirstSample() throws IOException {
    Recording recording = annotated("EDF+D", "+0.25||", "+1.25||\0+2~1.5|Rücken|b|", "+3.25||");
    assertThat(values(recording, 0)).containsExactly(1, 2, 3, 4, NaN, NaN, 5, 6);
    assertThat(recording.channels().get(0).signal().gaps().ranges())
        .containsExactly(new TimeRanges.Range(2, 3));
    assertThat(recording.markers())
        .containsExactly(new Marker(1.75, 1.5, "Rücken"), new Marker(1.75, 1.5, "b"));
    assertThat(recording.start()).isEqualTo("2024-03-05T22:30:00.25");
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void oneWrongTimeStampMovesNothing() throws IOException {
    Recording recording = annotated("EDF+D", "+0||", "+900||", "+2||");
    assertThat(values(recording, 0)).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(recording.warnings()).singleElement().asString().contains("data record 2");
  }

  @Test
  void continuousFileWhoseStampsJumpIsWarnedOf() throws IOException {
    assertThat(annotated("EDF+C", "+0||", "+5||").warnings())
        .singleElement()
        .asString()
        .contains("from 1 s on");
  }

  @Test
  void theFileSizeTellsTheLength() throws IOException {
    for (int stated : new int[] {-1, 0, 99_999_999}) {
      Recording recording = open(edfHeader("", stated, PLAIN), words(1, 2, 3, 4, 5));
      assertThat(values(recording, 0)).containsExactly(1, 2, 3, 4);
      assertThat(recording.warnings()).hasSize(1);
    }
  }

  @Test
  void dummyChannelsSpareTheOthers() throws IOException {
    Recording recording =
        open(edfHeader("", 1, "none|mV|0|1|0|1|0", "flat|mV|0|0|0|0|1", PLAIN), words(7, 1, 2));
    assertThat(recording.channels())
        .extracting(c -> c.name() + c.unit().symbol())
        .containsExactly("flat", "auV");
    assertThat(values(recording, 1)).containsExactly(1, 2);
    assertThat(recording.warnings()).hasSize(2);
  }

  @Test
  void whatHasNoSamplesIsRefusedWithItsCause() {
    assertThatThrownBy(() -> open(new byte[300]))
        .hasMessage("r.EDF: does not begin with an EDF or BDF header");
    assertThatThrownBy(() -> open(Arrays.copyOf(edfHeader("", 1, PLAIN), 300)))
        .hasMessageContaining("within its header");
    assertThatThrownBy(() -> open(edfHeader("EDF+C", 1, NOTES), new byte[40]))
        .hasMessageContaining("only annotations");
    assertThatThrownBy(() -> open(edfHeader("", 99_999_999, "a|V|0|1|0|1|99999999"), new byte[40]))
        .hasMessageContaining("first data record");
    assertThatThrownBy(() -> annotated("EDF+D", "+0||", "+1e18||"))
        .hasMessageContaining("100 days");
  }
}

package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.table.Tables.HEADER;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.io.table.rows.ColumnStore;
import org.seismoj.io.table.rows.NumberColumn;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;

class LimitsTest {
  private static final String CLEAN = Tables.text(HEADER, Tables.rows());

  @TempDir Path folder;

  private void assertRefused(byte[] bytes, String... words) {
    Path file = Tables.write(folder.resolve("a.csv"), bytes);
    assertThatThrownBy(() -> Tables.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.csv")
        .hasMessageContainingAll(words);
  }

  private void assertRefused(String text, String... words) {
    assertRefused(text.getBytes(StandardCharsets.UTF_8), words);
  }

  @Test
  void whatHoldsNoSamplesIsRefused() {
    assertRefused("", "is empty");
    assertRefused(HEADER + "\n", "no samples");
    assertRefused("Dear all,\nthe files follow.\n", "no samples");
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    assertRefused(noise, "not a text table");
  }

  @Test
  void longLinesAndWideTablesAreRefused() {
    assertRefused("1".repeat(400_000), "line 1", "limit");
    assertRefused(
        CLEAN + "4.000,0.1,0.1\n".repeat(30_000) + "1".repeat(400_000), "line 31002", "limit");
    assertRefused(("1,".repeat(600) + "\n").repeat(3), "512 columns");
  }

  @Test
  void stampsCannotClaimMoreTimeThanTheRowsJustify() {
    assertRefused(CLEAN + "9e8,1,1\n900000000.004,1,1\n", "line 1002", "60 days");
    assertRefused(CLEAN + "9e5,1,1\n900000.004,1,1\n", "line 1002", "gaps", "rate_hz");
  }

  @Test
  void aFileThatUnpacksTooFarIsRefused() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write((CLEAN + (" ".repeat(999) + "\n").repeat(20_000)).getBytes(StandardCharsets.UTF_8));
    }
    assertRefused(packed.toByteArray(), "unpacks");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noLinkLeadsOutOfAFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(
        inner.resolve("ecg.csv"), Tables.write(folder.resolve("outside.csv"), CLEAN));
    assertThatThrownBy(() -> Tables.read(inner)).hasMessageContaining("link out of its folder");
  }

  @Test
  void readingCanBeCancelled() {
    Path file = Tables.write(folder.resolve("a.csv"), CLEAN);
    Progress cancelling =
        (stage, fraction) -> {
          throw new CancelledException();
        };
    assertThatThrownBy(() -> RecordingFiles.read(file, ReadOptions.NONE, cancelling))
        .isInstanceOf(CancelledException.class);
  }

  @Test
  void columnsBeyondTheHeapsShareGoToAFile() throws IOException {
    int count = 1_500_000;

    try (var store = new ColumnStore(100_000)) {
      var exact = new NumberColumn.Builder(store, true);
      var rounded = new NumberColumn.Builder(store, false);
      for (int i = 0; i < count; i++) {
        exact.add(1e9 + i / 1024.0);
        rounded.add(i);
      }
      NumberColumn times = exact.build();
      NumberColumn samples = rounded.build();
      assertThat(
              IntStream.range(0, count)
                  .allMatch(i -> times.get(i) == 1e9 + i / 1024.0 && samples.get(i) == i))
          .isTrue();
    }
  }

  @Test
  void aTableOfManyBlocksLosesNoRowAtTheirEdges() {
    var text = new StringBuilder("t (ms),ECG\r\n");
    for (int i = 0; i < 200_000; i++) text.append(2 * i).append(',').append(i).append("\r\n");
    Recording recording = Tables.read(Tables.write(folder.resolve("a.csv"), text + "the end\r\n"));
    assertThat(
            Arrays.equals(
                Tables.samples(Tables.signal(recording, Role.ECG)),
                IntStream.range(0, 200_000).asDoubleStream().toArray()))
        .isTrue();
    assertThat(recording.warnings()).singleElement().asString().contains("line 200002");
  }
}

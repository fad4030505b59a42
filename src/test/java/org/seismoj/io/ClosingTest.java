package org.seismoj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.BinaryFiles.read;
import static org.seismoj.io.BinaryFiles.signalEntry;
import static org.seismoj.io.BinaryFiles.unisens;
import static org.seismoj.io.BinaryFiles.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.InputException;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;

/** Linux lists a process's mappings; on Windows, each of them would lock its file. */
@EnabledOnOs(OS.LINUX)
class ClosingTest {
  @TempDir Path folder;

  @Test
  void closingEndsTheMappingAlsoWhileAnotherThreadReads() throws Exception {
    Path header = large("r 1 500");
    for (int i = 0; i < 20; i++) {
      Recording recording = read(header);
      assertThat(mappings()).anyMatch(line -> line.contains(folder.toString()));
      Signal signal = recording.channels().get(0).signal();
      var begun = new CountDownLatch(1);
      var reading =
          CompletableFuture.runAsync(
              () -> {
                while (signal.read(0, 100_000)[0] == 0) begun.countDown();
              });
      begun.await();
      recording.close();
      assertThat(mappings()).noneMatch(line -> line.contains(folder.toString()));
      assertThatThrownBy(reading::join)
          .cause()
          .isInstanceOf(InputException.class)
          .hasMessageContaining("has been closed");
    }
  }

  @Test
  void aRefusedFileIsNotKept() throws IOException {
    Path header = large("r 1 9999999");
    assertThatThrownBy(() -> read(header)).hasMessageContaining("limit");
    assertThat(mappings()).noneMatch(line -> line.contains(folder.toString()));
  }

  @Test
  void closingEndsTheTemporaryFile() throws IOException {
    write(folder.resolve("a.csv"), "1\n".repeat(20_000));
    List<String> before = mappings();
    Recording recording = read(unisens(folder, signalEntry("a.csv", "", "csvFileFormat", "a")));
    List<String> own =
        mappings().stream()
            .filter(line -> line.contains(".samples") && !before.contains(line))
            .toList();
    recording.close();
    assertThat(own).isNotEmpty().doesNotContainAnyElementsOf(mappings());
  }

  private Path large(String firstLine) throws IOException {
    Files.write(folder.resolve("r.dat"), new byte[5 << 20]);
    return write(folder.resolve("r.hea"), firstLine + "\nr.dat 16 200 16 0 0 0 0 II");
  }

  private static List<String> mappings() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/maps"));
  }
}

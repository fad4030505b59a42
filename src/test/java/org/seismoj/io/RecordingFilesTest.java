package org.seismoj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.Progress;

class RecordingFilesTest {
  @TempDir Path folder;

  @Test
  void aFolderHoldsEachRecordingOnce() throws IOException {
    Files.writeString(folder.resolve("whole.hea"), "whole/3 1 250 30\na 10\n~ 10\nb 10\n");
    for (String name : new String[] {"a", "b", "other"}) {
      Files.writeString(folder.resolve(name + ".hea"), name + " 1 250 10\n" + name + ".mat 16\n");
      Files.write(folder.resolve(name + ".mat"), new byte[20]);
    }
    for (String name :
        new String[] {"night.REC", "day.csv.gz", "damaged.hea", "photo.jpg", "~$a.xlsx"}) {
      Files.writeString(folder.resolve(name), "?");
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(RecordingFiles.among(files.toList()))
          .map(file -> file.getFileName().toString())
          .containsExactlyInAnyOrder(
              "whole.hea", "other.hea", "night.REC", "day.csv.gz", "damaged.hea");
    }
  }

  @Test
  void aFolderWithoutARecordingIsToldTheFormats() {
    assertThatThrownBy(() -> RecordingFiles.read(folder, ReadOptions.NONE, Progress.NONE))
        .hasMessageContainingAll("holds no recording", "WFDB (.hea)", ".rec", "Unisens");
  }
}

package org.seismoj.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseTest {
  @ParameterizedTest
  @CsvSource({
    "1.25, 3, 1.250",
    "-0.04, 1, 0.0",
    "-0.06, 1, -0.1",
    "99.96, 1, 100.0",
    "863999.99994, 4, 863999.9999",
    "7, 0, 7",
    "0, 2, 0.00",
    "NaN, 1, ''",
    "1e30, 1, 1.0E30"
  })
  void fixedPlaces(double value, int decimals, String text) {
    assertThat(Numbers.fixed(value, decimals)).isEqualTo(text);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("beats.csv");
    AtomicFile.write(file, "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessage("beats.csv: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(filesIn(folder)).containsExactly(file);
  }

  @Test
  void aWriteClearsAwayWhatAKilledOneLeft(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("receipt.json");
    var during = new ArrayList<Path>();
    AtomicFile.write(file, out -> during.addAll(filesIn(folder)));
    Files.writeString(during.get(0), "cut sh");
    AtomicFile.write(file, "new");
    assertThat(filesIn(folder)).containsExactly(file);
    assertThat(file).hasContent("new");
  }

  @Test
  void twoWritersOfOneFileDoNotMixTheirBytes(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("summary.csv");
    AtomicFile.write(
        file,
        out -> {
          out.write('a');
          out.flush();
          AtomicFile.write(file, "the other writer's");
          assertThat(file).hasContent("the other writer's");
          out.write('b');
        });
    assertThat(file).hasContent("ab");
    assertThat(filesIn(folder)).containsExactly(file);
  }

  @Test
  void nestedLoopsKeepTheirOrder() {
    List<List<Integer>> table =
        Parallel.map(
            "Rows",
            20,
            Progress.NONE,
            row -> Parallel.map("Cells", 3, Progress.NONE, cell -> 3 * row + cell));
    assertThat(table.stream().flatMap(List::stream))
        .containsExactlyElementsOf(IntStream.range(0, 60).boxed().toList());
  }

  @Test
  void cancellingEndsALoopEarly() {
    var done = new AtomicInteger();
    Progress cancelled =
        (stage, fraction) -> {
          throw new CancelledException();
        };
    assertThatThrownBy(
            () -> Parallel.forEach("Work", 100_000, cancelled, i -> done.incrementAndGet()))
        .isInstanceOf(CancelledException.class);
    assertThat(done).hasValueLessThanOrEqualTo(Runtime.getRuntime().availableProcessors());
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}

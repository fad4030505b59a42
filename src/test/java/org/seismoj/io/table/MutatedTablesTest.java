package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.io.table.Tables.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.seismoj.base.InputException;
import org.seismoj.io.Diary;
import org.seismoj.io.table.source.TableLimits;
import org.seismoj.recording.Channel;
import org.seismoj.signal.Signal;

class MutatedTablesTest {
  private static final List<String> TABLES =
      Stream.of(
              Tables.text(Tables.HEADER, Tables.rows()),
              Tables.text(
                      "sep=;\nTitle\nt,ECG,SCG\nms,mV,g", Tables.rows(t -> format("%.0f", 1e3 * t)))
                  .replace(',', ';')
                  .replace('.', ','),
              Tables.text(
                  "time,II,az", Tables.rows(t -> format("2024-03-05T07:15:%06.3f+01:00", t))),
              Tables.text(
                  "time,seconds_elapsed,y,z",
                  Tables.rows(t -> format("%.0f,%.2f", 1.7e18 + 1e9 * t, t))),
              Tables.text(
                  "time,gFx,gFy,gFz,wx,wy,wz",
                  Tables.rows(t -> format("07:15:%06.3f,0,0,%.1f,0", t, t))))
          .map(text -> text.lines().limit(60).collect(Collectors.joining("\n")))
          .toList();

  /** Each twice over, for the headers between blocks. */
  private static final List<String> EXPORTS =
      Stream.concat(LabExports.all().values().stream(), Stream.of(LabExports.openSignals()))
          .map(text -> (text.lines().limit(30).collect(Collectors.joining("\n")) + "\n").repeat(2))
          .toList();

  private static final List<String> PIECES =
      List.of(
          "",
          ",",
          ";",
          "\t",
          " ",
          "\"",
          "\n",
          "\r",
          "\0",
          "-",
          ".",
          ":",
          "#",
          "(",
          "0",
          "9",
          "e29",
          "e-300",
          "99999999999",
          "NaN",
          "µ",
          "\uFEFF");

  @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyOutcomeIsARecordingOrOneClearLine(@ForAll long seed) throws IOException {
    check(mutated(new Random(seed), TABLES));
  }

  @Property(tries = 900, seed = "2", shrinking = ShrinkingMode.OFF)
  void soItIsForTheExportsOfLabPrograms(@ForAll long seed) throws IOException {
    check(mutated(new Random(seed), EXPORTS));
  }

  @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
  void soItIsForWorkbooks(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    String sheet = LabExports.sheet(TABLES.get(0).replace("0.0", "@45000.0"));
    boolean inText = random.nextBoolean();
    byte[] bytes = LabExports.workbook(Map.of("Data", inText ? edited(random, sheet) : sheet));
    if (!inText) bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    check(bytes);
  }

  @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
  void soItIsForSidecarsAndDiaries(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    Path folder = Files.createTempDirectory("mutated");
    Path table = Tables.write(folder.resolve("mutated_physio.tsv"), "1\t2\n3\t4\n".repeat(9));
    String json =
        "{\"SamplingFrequency\": 50, \"Columns\": [\"cardiac\", \"z\"], \"z\": {\"Units\": \"g\"}}";
    Path sidecar = Tables.write(folder.resolve("mutated_physio.json"), edited(random, json));
    Path diary =
        Tables.write(
            folder.resolve("mutated.csv"),
            edited(random, "date,from,to\n6/1/2025,11:10 PM,2025-01-07 07:00\n"));
    try {
      if (random.nextBoolean()) {
        assertThat(Tables.read(table).durationS()).isPositive().isFinite();
      } else {
        assertThat(Diary.read(diary, LocalDateTime.of(2025, 1, 6, 8, 0), 1e5).nights().ranges())
            .allMatch(night -> night.fromS() >= 0 && night.toS() <= 1e5);
      }
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("mutated").doesNotContain("Exception");
    } finally {
      for (Path file : List.of(table, sidecar, diary, folder)) Files.delete(file);
    }
  }

  private static void check(byte[] bytes) throws IOException {
    Path file = Files.createTempFile("mutated", ".csv");
    try {
      Files.write(file, bytes);
      for (Channel channel : Tables.read(file).channels()) {
        Signal signal = channel.signal();
        assertThat(signal.rateHz()).isPositive().isFinite();
        assertThat(signal.startS()).isNotNegative().isFinite();
        assertThat(signal.length()).isBetween(1L, 2 * TableLimits.MISSING_SAMPLES);
        assertThat(signal.read(0, 100))
            .doesNotContain(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
      }
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("mutated").doesNotContain("\n", "Exception");
    } finally {
      Files.delete(file);
    }
  }

  private static String edited(Random random, String table) {
    var text =
        new StringBuilder(
            random.nextInt(4) == 0
                ? table.substring(0, 1 + random.nextInt(Math.min(200, table.length())))
                : table);
    for (int edits = random.nextInt(12); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(random.nextBoolean() ? text.length() : Math.min(80, text.length()));
      int to = Math.min(text.length(), from + random.nextInt(random.nextInt(4) == 0 ? 400 : 3));
      if (random.nextInt(4) == 0) {
        text.insert(random.nextInt(text.length()), text.substring(from, to));
      } else {
        text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  private static byte[] mutated(Random random, List<String> tables) throws IOException {
    byte[] bytes =
        packed(
            edited(random, tables.get(random.nextInt(tables.size())))
                .getBytes(
                    random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8),
            random.nextInt(6));
    if (bytes.length > 0 && random.nextBoolean()) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  private static byte[] packed(byte[] bytes, int kind) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (OutputStream out =
        kind == 0
            ? new GZIPOutputStream(packed)
            : kind == 1 ? new ZipOutputStream(packed) : packed) {
      if (out instanceof ZipOutputStream zip) {
        var entry = new ZipEntry("Accelerometer.csv");
        entry.setTime(0);
        zip.putNextEntry(entry);
      }
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}

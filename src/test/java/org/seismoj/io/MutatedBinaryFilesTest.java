package org.seismoj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.io.BinaryFiles.annotation;
import static org.seismoj.io.BinaryFiles.edfHeader;
import static org.seismoj.io.BinaryFiles.int16Entry;
import static org.seismoj.io.BinaryFiles.joined;
import static org.seismoj.io.BinaryFiles.padded;
import static org.seismoj.io.BinaryFiles.read;
import static org.seismoj.io.BinaryFiles.signalEntry;
import static org.seismoj.io.BinaryFiles.unisens;
import static org.seismoj.io.BinaryFiles.values;
import static org.seismoj.io.BinaryFiles.words;
import static org.seismoj.io.BinaryFiles.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.InputException;
import org.seismoj.io.biopac.AcqFiles;
import org.seismoj.io.matlab.MatFiles;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.signal.Signal;
import org.seismoj.signal.TimeRanges;
import us.hebi.matlab.mat.format.Mat5;

/** Whatever happens to a file, reading gives a sound recording or a one-line message. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedBinaryFilesTest {
  /** A longer search is run with -Dmutations=5000. */
  private static final int TRIES = Integer.getInteger("mutations", 150);

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final List<String> ODD_NUMBERS =
      List.of(
          "0",
          "-1",
          "",
          "8",
          "212",
          "310",
          "9999",
          "99999999",
          "2147483648",
          "9".repeat(19),
          "1e308",
          "1e-320",
          "1e-9",
          "NaN",
          "0.5");
  private static final String ODD_BYTES = "\0\1\2\10\16\177\200\377";
  private static final byte[] SAMPLES = words(new Random(1).ints(240).toArray());
  private static final byte[] ANNOTATIONS =
      joined(
          annotation(22, 0, "## time resolution: 250"),
          annotation(1, 90, ""),
          annotation(28, 5, "(N"),
          words(59 << 10, 0, 2000),
          annotation(5, 0, ""),
          words(0));

  @TempDir Path folder;

  @Test
  void wfdb() throws IOException {
    Files.write(folder.resolve("r.dat"), SAMPLES);
    Files.write(folder.resolve("d.dat"), SAMPLES);
    Files.write(folder.resolve("r.atr"), ANNOTATIONS);
    Path header =
        write(
            folder.resolve("r.hea"),
            "r 3 100 50 10:00:00 01/02/2020\nr.dat 212x2:1+3 200(5)/mV 12 0 0 0 0 II\nr.dat 212 20/g 12 0 0 0 0 SCG\nd.dat 8 1 8 0 3");
    mutate(() -> check(read(header)));
  }

  @Test
  void wfdbSegments() throws IOException {
    Files.write(folder.resolve("a.dat"), SAMPLES);
    write(folder.resolve("l.hea"), "l 2 100 0\n~ 0x2 1/mV 16 0 0 0 0 II\n~ 0 1/g 16 0 0 0 0 SCG");
    write(
        folder.resolve("a.hea"),
        "a 2 100 40\na.dat 16x2 1/uV 16 0 0 0 0 II\na.dat 16:2 1/g 16 0 0 0 0 SCG");
    Path header = write(folder.resolve("r.hea"), "r/4 2 100 90\nl 0\na 40\n~ 10\na 40");
    mutate(() -> check(read(header)));
  }

  @Test
  void edf() throws IOException {
    byte[] content =
        edfHeader(
            "EDF+D", 3, "ECG|mV|-5|5|-2048|2047|240", "EDF Annotations||-1|1|-32768|32767|20");
    for (int onset : new int[] {0, 1, 5}) {
      content =
          joined(
              content,
              SAMPLES,
              padded("+" + onset + "\u0014\u0014\0+2\u00151\u0014note\u0014", 40));
    }
    Path file = Files.write(folder.resolve("r.edf"), content);
    mutate(() -> check(read(file)));
  }

  @Test
  void bdf() throws IOException {
    Path file =
        Files.write(
            folder.resolve("r.bdf"),
            joined(
                edfHeader("BDF", 4, "ECG|mV|-5|5|-8388608|8388607|39", "SCG|g|-2|2|0|9|1"),
                SAMPLES));
    mutate(() -> check(read(file)));
  }

  @Test
  void unisensFolder() throws IOException {
    Files.write(folder.resolve("a.bin"), SAMPLES);
    write(folder.resolve("b.csv"), "1;2\n3;4\n");
    write(folder.resolve("c.xml"), "<signal><sample><data>1</data></sample></signal>");
    write(folder.resolve("m.csv"), "5;M;\n");
    unisens(
        folder,
        int16Entry("a.bin", "contentClass='acc' lsbValue='2' baseline='1'", "x", "y", "z")
            + signalEntry("b.csv", "", "csvFileFormat separator=';'", "a", "b")
            + signalEntry("c.xml", "", "xmlFileFormat", "c")
            + "<eventEntry id='m.csv' sampleRate='64'/>");
    mutate(() -> check(read(folder)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matlab5(boolean compressed) throws IOException {
    var rec =
        Mat5.newStruct()
            .set("data", MatFiles.matrix(40, 2, i -> i % 7))
            .set("t", MatFiles.matrix(1, 40, i -> i / 100.0))
            .set(
                "labels",
                Mat5.newCell(1, 2).set(0, MatFiles.text("ECG")).set(1, MatFiles.text("SCG")));
    Path file = MatFiles.write(folder.resolve("r.mat"), compressed, "rec", rec, "fs", 100);
    mutate(() -> check(read(file)));
  }

  @Test
  void matlab73() throws IOException {
    Path file = MatFiles.level73(folder.resolve("r.mat"));
    mutate(() -> check(read(file)));
  }

  @Test
  void labChartMatlab() throws IOException {
    Path file = Files.write(folder.resolve("r.mat"), MatFiles.labChart());
    mutate(() -> check(read(file)));
  }

  @ParameterizedTest
  @CsvSource({"45,false", "132,false", "132,true"})
  void biopac(int revision, boolean compressed) throws IOException {
    Path file = Files.write(folder.resolve("r.acq"), AcqFiles.of(revision, compressed));
    mutate(() -> check(read(file)));
  }

  @Test
  void openScg() throws IOException {
    List<String> samples =
        IntStream.range(0, 40).mapToObj(i -> "[" + 10 * i + ",0,1," + i % 7 + "]").toList();
    Path file =
        write(folder.resolve("r.json"), "{\"version\":\"2.0\",\"samples\":" + samples + "}");
    mutate(() -> check(read(file)));
  }

  @Test
  void beatTimes() throws IOException {
    Path annotations = Files.write(folder.resolve("r.atr"), ANNOTATIONS);
    Path table = write(folder.resolve("r.csv"), "sample,symbol\n7,+\n83,N\n396,V\n");
    mutate(
        () ->
            Stream.of(annotations, table)
                .forEach(
                    file ->
                        assertThat(BeatTimes.read(file, 360))
                            .isNotEmpty()
                            .isSorted()
                            .doesNotContain(Double.NaN)));
  }

  private void mutate(Runnable reading) throws IOException {
    reading.run();
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.sorted().toList();
    }
    for (int seed = 0; seed < TRIES; seed++) {
      var random = new Random(seed * 0x9e3779b97f4a7c15L);
      Path file = files.get(random.nextInt(files.size()));
      byte[] sound = Files.readAllBytes(file);
      var text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
      for (int faults = 1 + random.nextInt(3); faults > 0 && !text.isEmpty(); faults--) {
        damage(text, random);
      }
      Files.writeString(file, text, StandardCharsets.ISO_8859_1);
      try {
        reading.run();
      } catch (InputException refusal) {
        assertThat(refusal.getMessage())
            .as("seed %d", seed)
            .hasLineCount(1)
            .doesNotContain("Exception");
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("seed " + seed, failure);
      }
      Files.write(file, sound);
    }
  }

  private static void damage(StringBuilder text, Random random) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + random.nextInt(30));
    switch (random.nextInt(text.indexOf("\0\0\0") < 0 ? 8 : 16)) {
      case 0 -> text.setLength(at);
      case 1 -> text.delete(at, end);
      case 2 -> text.insert(at, text.substring(at, end));
      case 3 -> text.setCharAt(at, (char) random.nextInt(256));
      case 8, 9, 10, 11, 12, 13, 14, 15 -> {
        // Binary headers are mostly zeros; the bytes that count are at or beside the others.
        while (at < text.length() - 1 && text.charAt(at) == 0) at++;
        int near = Math.max(0, Math.min(text.length() - 1, at + random.nextInt(7) - 3));
        text.setCharAt(near, ODD_BYTES.charAt(random.nextInt(ODD_BYTES.length())));
      }
      default -> {
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        if (numbers.isEmpty()) return;
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        String odd = ODD_NUMBERS.get(random.nextInt(ODD_NUMBERS.size()));
        // Overwriting keeps fields of fixed width in place.
        text.replace(
            number.start(),
            random.nextBoolean() ? number.end() : number.start() + odd.length(),
            odd);
      }
    }
  }

  private static void check(Recording recording) {
    assertThat(recording.channels()).isNotEmpty();
    for (Channel channel : recording.channels()) {
      Signal signal = channel.signal();
      assertThat(signal.endS()).isPositive().isFinite();
      TimeRanges gaps = signal.gaps();
      for (long from : new long[] {0, Math.max(0, signal.length() - 500)}) {
        double[] values = signal.read(from, (int) Math.min(500, signal.length()));
        assertThat(
                IntStream.range(0, values.length)
                    .allMatch(
                        i ->
                            Double.isFinite(values[i])
                                != gaps.contains(signal.timeAt((double) from + i))))
            .isTrue();
      }
    }
  }
}

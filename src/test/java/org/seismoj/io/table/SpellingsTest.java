package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.table.Tables.HEADER;
import static org.seismoj.io.table.Tables.format;
import static org.seismoj.io.table.Tables.rows;
import static org.seismoj.io.table.Tables.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.base.InputException;
import org.seismoj.io.ReadOptions;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;

/** A table as people save it gives what the clean one gives. */
class SpellingsTest {
  private static final String CLEAN = text(HEADER, rows());
  private static final String BODY = CLEAN.substring(HEADER.length() + 1);

  @TempDir Path folder;

  private Recording read(String text) {
    return read(text, ReadOptions.NONE);
  }

  private Recording read(String text, ReadOptions options) {
    return Tables.read(Tables.write(folder.resolve("Müller 1.csv"), text), options);
  }

  static Stream<Arguments> spellings() {
    return Stream.of(
        Arguments.of("CR", CLEAN.replace("\n", "\r")),
        Arguments.of("doubled CR", CLEAN.replace("\n", "\r\r\n")),
        Arguments.of("no last line end", CLEAN.strip()),
        Arguments.of("decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
        Arguments.of("quoted decimal commas", CLEAN.replaceAll("(-?\\d)\\.(\\d+)", "\"$1,$2\"")),
        Arguments.of("commas for both", CLEAN.replace('.', ',')),
        Arguments.of("two marks", CLEAN.replace(',', ';').replaceAll("(;-?\\d)\\.", "$1,")),
        Arguments.of("aligned by spaces", CLEAN.replace(",", "   ").replace("\n", "\n  ")),
        Arguments.of("spaces and commas", CLEAN.replace(',', ' ').replace('.', ',')),
        Arguments.of("declared separator", "sep=|\n" + CLEAN.replace(',', '|')),
        Arguments.of("whole lines quoted", CLEAN.replaceAll("(.+)", "\"$1\"")),
        Arguments.of("upper case", CLEAN.toUpperCase(Locale.ROOT)),
        Arguments.of("typographic minus", CLEAN.replace('-', '−')),
        Arguments.of("padding", CLEAN.replace("\n", ",,\n") + ",,,,\n\n"),
        Arguments.of("titles", "Study 7, supine, day 2\n2024\nAge,31,years\n\n" + CLEAN),
        Arguments.of("comments", "# a, b, c\n" + CLEAN.replace("\n2.000", "\n# stood up\n2.000")),
        Arguments.of("row of ranges", "Title=,ECG (mV),SCG (g)\nRange=,10 V,2 V\n" + BODY),
        Arguments.of("header in a comment", "# " + CLEAN),
        Arguments.of("unit row", "Time,ECG,SCG\ns,mV,g\n" + BODY),
        Arguments.of("unit row in brackets", "Time,ECG,SCG\n[s],[mV],[g]\n\n" + BODY),
        Arguments.of("unit suffixes", "time_s,ecg_mV,acc_z_g\n" + BODY),
        Arguments.of("text column", CLEAN.replace("\n", ",\"so, \"\"so\"\"\"\n")),
        Arguments.of(
            "R's row names",
            text(
                HEADER,
                IntStream.range(0, 1000)
                    .mapToObj(
                        i ->
                            "\"" + (i + 1) + "\"," + BODY.lines().skip(i).findFirst().orElseThrow())
                    .toList())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("spellings")
  void spellingChangesNothing(String name, String text) {
    Recording recording = read(text);
    Tables.assertIsTheKnownSignal(recording);
    assertThat(recording.channel(Role.ACC_Z).orElseThrow().unit()).isEqualTo(Unit.G);
    assertThat(recording.warnings()).as(name).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void encodingIsFound(String encoding) {
    byte[] bytes = CLEAN.replace("mV", "µV").getBytes(Charset.forName(encoding));
    Recording recording = Tables.read(Tables.write(folder.resolve("a.txt"), bytes));
    Tables.assertIsTheKnownSignal(recording);
    assertThat(recording.channels().get(0).unit().symbol()).isEqualTo("uV");
  }

  static Stream<Arguments> times() {
    return Stream.of(
        time("t_ms", t -> format("%.0f", 1e3 * t), null),
        time("t", t -> format("%.0f", 52e6 + 1e6 * t), null),
        time("Zeit [min]", t -> format("%.9f", t / 60), null),
        time("timestamp", t -> format("%.3f", 1709622900 + t), null),
        time("timestamp", t -> format("%d000000", 1709622900000L + Math.round(1e3 * t)), null),
        time("time", t -> format("%d", 1709622900000L + Math.round(1e9 * t)), null),
        time("time", t -> format("2024-03-05T07:15:%06.3f+01:00", t), "2024-03-05T07:15"),
        time("time", t -> format("2024-03-05T07:15:%06.3fZ", t), null),
        time("when", t -> format("05.03.2024 07:15:%06.3f", t), "2024-03-05T07:15"),
        time("time", t -> format("3/25/2024 7:15:%06.3f PM", t), "2024-03-25T19:15"),
        time("time", t -> format("03/05/2024 07:15:%06.3f", t), "1970-01-01T07:15"),
        time("date,time", t -> format("2024-03-05,07:15:%06.3f", t), "2024-03-05T07:15"),
        time("time", t -> format("07:15:%06.3f", t).replace('.', ':'), "1970-01-01T07:15"),
        time("time", t -> format("0:%06.3f", t), null),
        time(
            "time",
            t -> t < 2 ? format("23:59:%06.3f", 58 + t) : format("00:00:%06.3f", t - 2),
            "1970-01-01T23:59:58"),
        time(
            "time",
            t ->
                t < 2
                    ? format("2024-10-27 02:59:%06.3f", 58 + t)
                    : format("2024-10-27 02:00:%06.3f", t - 2),
            "2024-10-27T02:59:58"),
        time(
            "clock,elapsed (s)",
            t -> format("2024-03-05 07:15:0%d,%.3f", (int) t, t),
            "2024-03-05T07:15"),
        time("time", t -> format("2024-03-05 07:15:0%d", (int) t), "2024-03-05T07:15"));
  }

  private static Arguments time(
      String name, DoubleFunction<String> spelling, @Nullable String start) {
    return Arguments.of(
        name + " " + spelling.apply(0), text(name + ",ECG,SCG", rows(spelling)), start);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("times")
  void timeIsReadInAnyForm(String name, String text, @Nullable String start) {
    Recording recording = read(text);
    Tables.assertIsTheKnownSignal(recording);
    assertThat(recording.start())
        .as(name)
        .isEqualTo(start == null ? null : LocalDateTime.parse(start));
  }

  @Test
  void gzipIsKnownByContentAndMayBeCutOff() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
    }
    Tables.assertIsTheKnownSignal(
        Tables.read(Tables.write(folder.resolve("a.csv"), packed.toByteArray())));
    Recording half =
        Tables.read(
            Tables.write(
                folder.resolve("b.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() / 2)));
    assertThat(half.durationS()).isBetween(1.5, 2.5);
    assertThat(half.warnings()).anyMatch(warning -> warning.contains("cut off"));
  }

  @Test
  void withoutTimeTheRateMustBeGivenOrStated() {
    String timeless = CLEAN.replaceAll("(?m)^[^,]*,", "");
    assertThatThrownBy(() -> read(timeless))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Müller 1.csv", "rate_hz");
    Tables.assertIsTheKnownSignal(read(timeless, new ReadOptions(250.0, null, null, null, null)));
    Tables.assertIsTheKnownSignal(read("Sampling rate: 250 Hz\n" + timeless));
  }

  @Test
  void aGivenRateOverridesTheStampsWithAWarning() {
    Recording recording = read(CLEAN, new ReadOptions(500.0, null, null, null, null));
    assertThat(recording.durationS()).isEqualTo(2);
    assertThat(recording.warnings()).singleElement().asString().contains("500 Hz", "250 Hz");
  }

  @Test
  void aTimeThatMayCountRowsNeedsItsUnit() {
    String counted = text("time,ECG,SCG", rows(t -> format("%.0f", 250 * t)));
    assertThatThrownBy(() -> read(counted)).hasMessageContainingAll("time_unit", "rate_hz");
    assertThat(read(counted, new ReadOptions(null, null, "ms", null, null)).durationS())
        .isEqualTo(1);
  }

  @Test
  void anyColumnCanBeNamedAsTheTime() {
    String text = text("Aika,ECG,SCG", rows(t -> format("%.0f", 1000 * t)));
    Tables.assertIsTheKnownSignal(read(text, new ReadOptions(null, "aika", null, null, null)));
    assertThatThrownBy(() -> read(CLEAN, new ReadOptions(null, "u", null, null, null)))
        .hasMessageContainingAll("time_column u", "ECG, SCG");
  }

  @Test
  void aMarkThatMayGroupThousandsNeedsTheOption() {
    String text = "t (ms)\tECG\n0\t998\n2\t1,002\n4\t1,010\n";
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("1,002", "decimal");
    Recording grouped = read(text, new ReadOptions(null, null, null, '.', null));
    assertThat(Tables.samples(Tables.signal(grouped, Role.ECG))).containsExactly(998, 1002, 1010);
  }

  @Test
  void aLoneColumnMayHaveDecimalCommas() {
    Recording recording =
        read("SCG\n0,5\n-1,25\n2\n3,5\n", new ReadOptions(100.0, null, null, null, null));
    assertThat(Tables.samples(Tables.signal(recording, Role.ACC_Z)))
        .containsExactly(0.5, -1.25, 2, 3.5);
  }

  @Test
  void withoutAHeaderColumnsAreNumbered() {
    Recording recording = read(BODY);
    assertThat(recording.channels())
        .extracting(Channel::name)
        .containsExactly("column 2", "column 3");
    assertThat(recording.durationS()).isEqualTo(4);
  }

  @Test
  void rowsWiderThanTheHeaderAreRefused() {
    assertThatThrownBy(() -> read(CLEAN.replaceAll("(?m)\\.(\\d+)$", ",$1")))
        .hasMessageContainingAll("line 2", "4 cells", "3 columns");
  }

  @Test
  void aColumnThatIsHalfUnreadableIsLeftOut() {
    Recording recording = read(CLEAN.replaceAll("-([\\d.]+)", "($1)"));
    assertThat(recording.channels()).extracting(Channel::name).containsExactly("SCG");
    assertThat(recording.warnings()).anyMatch(warning -> warning.startsWith("Column ECG"));
  }
}

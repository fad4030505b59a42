package org.seismoj.io.unisens;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.BinaryFiles.int16Entry;
import static org.seismoj.io.BinaryFiles.read;
import static org.seismoj.io.BinaryFiles.signalEntry;
import static org.seismoj.io.BinaryFiles.unisens;
import static org.seismoj.io.BinaryFiles.values;
import static org.seismoj.io.BinaryFiles.words;
import static org.seismoj.io.BinaryFiles.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.base.InputException;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Marker;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;

class UnisensReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "int8, BIG, fe, -2",
    "uint8, BIG, fe, 254",
    "int16, BIG, fffe, -2",
    "uint16, LITTLE, feff, 65534",
    "uint16, BIG, fffe, 65534",
    "int32, BIG, fffffffe, -2",
    "uint32, LITTLE, feffffff, 4294967294",
    "uint32, BIG, fffffffe, 4294967294",
    "float, LITTLE, 0000c03f, 1.5",
    "float, BIG, 7f800000, NaN",
    "double, BIG, 3ff8000000000000, 1.5"
  })
  void everyDataTypeIsDecoded(String type, String order, String hex, double value)
      throws IOException {
    Files.write(folder.resolve("a.bin"), HexFormat.of().parseHex(hex));
    unisens(
        folder,
        signalEntry(
            "a.bin", "dataType='" + type + "'", "binFileFormat endianess='" + order + "'", "a"));
    assertThat(values(read(folder), 0)).containsExactly(value);
  }

  @Test
  void movisensOnTheChestHasRolesAxesAndMarkers() throws IOException {
    Files.write(folder.resolve("ACC.bin"), words(12, 14, 16, 18, 20, 22));
    write(folder.resolve("m.csv"), "32;M;tap\n");
    write(folder.resolve("e.xml"), "<events><event sampleStamp='64' type='A'/></events>");
    Recording recording =
        read(
            unisens(
                folder,
                "<customAttributes><customAttribute key='sensorType' value='EcgMove4'/></customAttributes>"
                    + int16Entry(
                        "acc.bin",
                        "contentClass='acc' baseline='10' lsbValue='0.5' unit='g'",
                        "accZ",
                        "accY",
                        "accX")
                    + "<eventEntry id='e.xml' sampleRate='64'><xmlFileFormat/></eventEntry><eventEntry id='m.csv' sampleRate='64'/>"));
    assertThat(values(recording, 1)).containsExactly(2, 5);
    assertThat(recording.channels())
        .extracting(Channel::role)
        .containsExactly(Role.ACC_Z, Role.ACC_Y, Role.ACC_X);
    assertThat(recording.device().axes()).hasToString("-y,x,z");
    assertThat(recording.markers())
        .containsExactly(new Marker(0.5, 0, "M tap"), new Marker(1, 0, "A"));
    assertThat(recording.start()).isEqualTo("2024-03-05T22:30:00.5");
    assertThat(recording.files()).hasSize(4);
  }

  @Test
  void unreadableRowKeepsItsPlace() throws IOException {
    write(folder.resolve("a.csv"), "\ufeffa;b\r\n1,5;2;\r\noops;3\r\n\r\n4;\r\n5");
    Recording recording =
        read(
            unisens(
                folder, signalEntry("a.csv", "", "csvFileFormat decimalSeparator=','", "a", "b")));
    assertThat(values(recording, 0)).containsExactly(1.5, NaN, 4, NaN);
    assertThat(recording.warnings()).singleElement().asString().contains("2 rows", "line 3");
  }

  @Test
  void entrySavedAgainByASpreadsheetKeepsItsRows() throws IOException {
    write(folder.resolve("a.csv"), "# note\n1,−2\n#N/A,3\n4.5,5\n");
    Recording recording =
        read(
            unisens(
                folder,
                signalEntry(
                    "a.csv", "", "csvFileFormat separator=';' decimalSeparator='.'", "a", "b")));
    assertThat(values(recording, 1)).containsExactly(-2, NaN, 5);
  }

  @Test
  void longTextEntryIsReadWhole() throws IOException {
    write(
        folder.resolve("a.csv"),
        IntStream.range(0, 20_000).mapToObj(i -> i + "\t" + -i).collect(Collectors.joining("\n")));
    Recording recording =
        read(unisens(folder, signalEntry("a.csv", "", "csvFileFormat separator='\\t'", "a", "b")));
    assertThat(values(recording, 1))
        .containsExactly(IntStream.range(0, 20_000).mapToDouble(i -> -i).toArray());
  }

  @Test
  void anyXmlFileOfTheFolderOpensIt() throws IOException {
    Path entry =
        write(
            folder.resolve("a.xml"),
            "<signal><sample><data>1</data></sample><sample><data>2</data></sample></signal>");
    unisens(folder, signalEntry("a.xml", "", "xmlFileFormat", "a"));
    assertThat(values(read(entry), 0)).containsExactly(1, 2);
    Path renamed = Files.move(folder.resolve("unisens.xml"), folder.resolve("night.xml"));
    assertThat(values(read(renamed), 0)).containsExactly(1, 2);
    assertThat(values(read(folder), 0)).containsExactly(1, 2);
  }

  @Test
  void damagedEntriesSpareTheOthers() throws IOException {
    Files.write(folder.resolve("cut.bin"), words(1, 2, 3));
    Files.write(folder.resolve("odd.bin"), words(1));
    Recording recording =
        read(
            unisens(
                folder,
                int16Entry("gone.bin", "", "a")
                    + int16Entry("odd.bin", "lsbValue='x'", "b")
                    + int16Entry("cut.bin", "", "c", "d")));
    assertThat(recording.channels()).extracting(Channel::name).containsExactly("c", "d");
    assertThat(String.join(" ", recording.warnings()))
        .contains("gone.bin", "odd.bin: its lsbValue", "cut.bin is cut off");
  }

  @Test
  void noEntityOrPathOutOfTheFolderIsFollowed() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path outside = write(folder.resolve("other.bin"), "12");
    write(
        inner.resolve("unisens.xml"),
        "<!DOCTYPE unisens [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><unisens>&e;</unisens>");
    assertThatThrownBy(() -> read(inner))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 1: has a DOCTYPE");
    for (String id : List.of("../other.bin", outside.toString())) {
      assertThatThrownBy(() -> read(unisens(inner, int16Entry(id, "", "a"))))
          .hasMessageContaining("leads out");
    }
  }

  @Test
  void limitsAreNamed() throws IOException {
    assertThatThrownBy(() -> read(unisens(folder, "<a b='" + "x".repeat(2 << 20))))
        .hasMessageContaining("in an XML tag");
    assertThatThrownBy(() -> read(unisens(folder, "<a>".repeat(10_000))))
        .hasMessageContaining("32 levels");
    write(folder.resolve("a.csv"), "1".repeat(100_000));
    assertThatThrownBy(() -> read(unisens(folder, signalEntry("a.csv", "", "csvFileFormat", "a"))))
        .hasMessageContaining("characters in a line");
  }
}

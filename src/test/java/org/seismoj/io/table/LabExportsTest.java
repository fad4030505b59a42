package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seismoj.io.table.LabExports.LABCHART_HEADER;
import static org.seismoj.io.table.Tables.assertIsTheKnownSignal;
import static org.seismoj.io.table.Tables.format;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;

class LabExportsTest {
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 5, 7, 15);

  @TempDir Path folder;

  private Recording read(String text) {
    return Tables.read(Tables.write(folder.resolve("export.txt"), text));
  }

  static Set<String> exports() {
    return LabExports.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("exports")
  void anExportReadsAlikeWithAnySeparatorAndDecimalMark(String name) {
    String text = LabExports.all().get(name);
    String commas = text.replace('.', ',');
    for (String spelling :
        List.of(
            text,
            text.replace('\t', ','),
            commas,
            commas.replace('\t', ';'),
            text.replace("\n", "\r\n"))) {
      Recording recording = read(spelling);
      assertIsTheKnownSignal(recording);
      assertThat(recording.channels()).hasSize(2);
      assertThat(recording.start()).isEqualTo(START);
      assertThat(recording.warnings()).hasSize(name.endsWith("step of 1") ? 1 : 0);
      if (name.equals("BioSPPy")) continue;
      assertThat(recording.channels()).map(Channel::unit).containsExactly(Unit.MILLIVOLTS, Unit.G);
    }
  }

  @Test
  void blocksStandAtTheirClockTimesWithTheirComments() {
    String rows = LabExports.timed().replaceFirst("(?m)^(1.000.*)", "$1\t#* Tilt, 70 #2 Cuff ");
    String minuteLater = LABCHART_HEADER.replace("4.5356302083333336", "4.5356302777777778");
    Recording recording = read(LABCHART_HEADER + rows + minuteLater + rows);
    Signal ecg = Tables.signal(recording, Role.ECG);
    assertThat(ecg.length()).isEqualTo(16_000);
    assertThat(ecg.read(15_000, 1000)).isEqualTo(ecg.read(0, 1000));
    assertThat(recording.markers())
        .map(marker -> marker.timeS() + " " + marker.text())
        .containsExactly("1.0 Tilt, 70", "1.0 Cuff", "61.0 Tilt, 70", "61.0 Cuff");
  }

  @Test
  void aBlockInOtherUnitsIsLeftOutAndOneOfNextWeekFollowsOn() {
    String block = LABCHART_HEADER + LabExports.timed();
    Recording recording =
        read(block + block.replace("2.000 mV", "2.000 V") + block.replace("4.5356", "4.5363"));
    assertThat(recording.durationS()).isEqualTo(9);
    assertThat(String.join(" ", recording.warnings()))
        .contains("left out; export them on their own (line 1010)", "follow on");
  }

  @Test
  void rowsThatWereCutOutOfAnExportAreAGap() {
    List<String> rows = LabExports.rows(t -> format("%.3f\t", t));
    rows.subList(300, 305).clear();
    assertThat(
            Tables.missing(Tables.signal(read(LABCHART_HEADER + String.join("", rows)), Role.ECG)))
        .isEqualTo(5);
  }

  @Test
  void aLoneChannelKeepsItsDecimalCommas() {
    Recording recording =
        read("Interval=\t0,004 s\nChannelTitle=\tECG\n" + "0,25\n-0,5\n".repeat(50));
    assertThat(Tables.signal(recording, Role.ECG).read(0, 2)).containsExactly(0.25, -0.5);
  }

  @Test
  void anEmptyLastChannelDoesNotShiftTheNames() {
    assertIsTheKnownSignal(read(LABCHART_HEADER.replace("SCG", "SCG\tOff") + LabExports.timed()));
  }

  @Test
  void anAddedLastColumnDoesNotShiftTheNames() {
    for (String rows : List.of(LabExports.timed(), LabExports.text(t -> ""))) {
      assertIsTheKnownSignal(read(LABCHART_HEADER + rows.replace("\n", "\t7\n")));
    }
  }

  @Test
  void labViewsRoundedStepGivesTheWholeRateAndAnotherRateIsNotMisplaced() {
    String header =
        LabExports.LABVIEW_HEADER
            + LabExports.LABVIEW_SEGMENT.replace("0.004000\t0.004000", "0.000977\t0.010000");
    Recording recording = read(header + LabExports.text(t -> "\t"));
    assertThat(recording.channels())
        .map(channel -> channel.signal().rateHz())
        .containsExactly(1024.0);
    assertThat(recording.warnings()).singleElement().asString().contains("another rate");
  }

  @Test
  void openSignalsNamesItsSensorsAndShowsLostSamples() {
    Recording whole = read(LabExports.openSignals());
    assertIsTheKnownSignal(whole);
    assertThat(whole.start()).isEqualTo(START);
    var lines = new ArrayList<>(LabExports.openSignals().lines().toList());
    lines.subList(300, 310).clear();
    Signal ecg = Tables.signal(read(String.join("\n", lines)), Role.ECG);
    assertThat(Tables.missing(ecg)).isEqualTo(10);
    assertThat(Tables.worstError(ecg, Tables::ecg)).isLessThan(0.001);
  }

  @Test
  void shimmersCalibratedLowNoiseAxesAreTaken() {
    Recording consensys =
        read(
            "\"sep=\t\"\nS_Timestamp_Unix_CAL\tS_ECG_LL-RA_24BIT_CAL\tS_Accel_LN_Z_CAL\t\nms\tmV\tm/(s^2)\t\n"
                + LabExports.text(t -> format("%.1f\t", 1.7e12 + 1000 * t)));
    assertIsTheKnownSignal(consensys);
    assertThat(consensys.channel(Role.ACC_Z).orElseThrow().unit()).isEqualTo(Unit.METRES_PER_S2);
    assertIsTheKnownSignal(
        read(
            """
        Shimmer\tShimmer\tShimmer\tShimmer
        Timestamp\tLow Noise Accelerometer Z\tECG LL-RA\tLow Noise Accelerometer Z
        CAL\tRAW\tCAL\tCAL
        mSecs\tno units\tmVolts*\tm/(sec^2)*
        """
                + LabExports.text(t -> format("%.1f\t2048\t", 1000 * t))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Accelerometer X,Accelerometer Y,Accelerometer Z\n"})
  void actiGraphStatesItsRateAndTheOrderOfItsDates(String names) {
    String header =
        """
        ------------ Data File Created By ActiGraph GT3X+ date format dd/MM/yyyy at 30 Hz -----------
        Start Time 07:15:00
        Start Date 05/03/2024
        Epoch Period (hh:mm:ss) 00:00:00
        --------------------------------------------------
        """;
    String rows = names + "0.01,-0.02,0.98\n".repeat(60);
    Recording recording = read(header + rows);
    assertThat(recording.start()).isEqualTo(START);
    assertThat(recording.durationS()).isEqualTo(2);
    assertThat(recording.channel(Role.ACC_Z).orElseThrow().unit()).isEqualTo(Unit.G);
    assertThatThrownBy(() -> read(header.replace("00:00:00", "00:01:00") + rows))
        .hasMessageContaining("export the raw data");
  }

  @Test
  void empaticasStartAndRateAreNoSamples() {
    Recording recording =
        read(
            "1560279825.000000, ".repeat(3)
                + "\n"
                + "32.000000, ".repeat(3)
                + "\n"
                + "1,2,64\n".repeat(64));
    assertThat(recording.durationS()).isEqualTo(2);
    assertThat(64 * recording.channel(Role.ACC_Z).orElseThrow().unit().factor()).isEqualTo(1000);
  }

  @Test
  void physicsToolboxTellsAnIPhoneByItsTotal() {
    String rows = LabExports.text(t -> format("%.3f\t0\t0\t", t));
    assertThat(read("time\tgFx\tgFy\tgFz\tgFTotal\n" + rows).device().appleSign()).isTrue();
    assertThat(read("time\tgFx\tgFy\tgFz\tTgF\n" + rows).device().appleSign()).isFalse();
  }

  @Test
  void aBidsTableFindsItsSidecarFurtherUp() {
    Path table =
        Tables.write(
            folder.resolve("sub-01/func/sub-01_task-rest_run-1_physio.tsv"),
            LabExports.text(t -> ""));
    String json =
        "{\"SamplingFrequency\": 250, \"Columns\": [\"cardiac\", \"scg\"], \"cardiac\": {\"Description\": \"ECG\", \"Units\": \"mV\"}}";
    Tables.write(
        folder.resolve("sub-01/func/sub-01_task-walk_physio.json"), json.replace("250", "50"));
    Path sidecar = Tables.write(folder.resolve("task-rest_physio.json"), json);
    assertIsTheKnownSignal(Tables.read(table));
    assertThat(Tables.read(table).files()).containsExactly(table, sidecar);
    Tables.write(sidecar, "{\"Columns\": [");
    assertThatThrownBy(() -> Tables.read(table))
        .hasMessageStartingWith("task-rest_physio.json: is damaged");
  }

  @Test
  void inAnyHeaderAKeyShiftsNoNameAndCountsAreNoSamples() {
    String rows = LabExports.text(t -> "");
    assertIsTheKnownSignal(
        read("Sampling rate: 250\nChannels:\tECG\tSCG\nGain:\tlow\thigh\n" + rows));
    Recording counted = read("Sampling rate: 250\nECG\tSCG\n1000\t1000\n" + rows);
    assertIsTheKnownSignal(counted);
    assertThat(counted.warnings())
        .containsExactly("The numbers in line 3 were taken as part of the header.");
  }

  @ParameterizedTest
  @CsvSource({
    "a.txt,Phone timestamp;sensor timestamp [ns];X [G];Z [G]",
    "strap_MAGN.txt,date;t (ns);X (G);Z (G)",
    "a.txt,date;t (ns);Bx (G);Bz (G)"
  })
  void aMagnetometersGaussIsNoG(String name, String header) {
    String rows =
        LabExports.text(t -> format("2024-03-05T07:15:00\t%.0f\t", 1e9 * t)).replace('\t', ';');
    assertThat(Tables.read(Tables.write(folder.resolve(name), header + "\n" + rows)).channels())
        .hasSize(2)
        .allMatch(
            channel -> channel.role() == Role.NONE && channel.unit().symbol().equals("gauss"));
  }
}

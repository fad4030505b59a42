package org.seismoj.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.base.Progress;
import org.seismoj.io.ReadOptions;
import org.seismoj.io.RecordingFiles;
import org.seismoj.io.table.TextTable;
import org.seismoj.recording.Channel;
import org.seismoj.recording.Recording;
import org.seismoj.recording.SensorAxes;

class SimulationFilesTest {
  private static final Scenario SCENARIO = Scenario.of(20).withMovement(3, 5);

  @TempDir Path folder;

  @Test
  void csvIsReadBackAndCanBeGzipped() throws IOException {
    Recording written = SCENARIO.simulate().recording();
    SimulationFiles.writeCsv(written, folder.resolve("a.csv"));
    SimulationFiles.writeCsv(written, folder.resolve("a.csv.gz"));
    readBack(written, "a.csv");
    try (var unzipped = new GZIPInputStream(Files.newInputStream(folder.resolve("a.csv.gz")))) {
      assertThat(unzipped.readAllBytes()).isEqualTo(Files.readAllBytes(folder.resolve("a.csv")));
    }
  }

  @Test
  void wfdbIsReadBackWithItsStart() {
    Recording written = SCENARIO.simulate().recording();
    SimulationFiles.writeWfdb(written, folder.resolve("a.hea"));
    assertThat(readBack(written, "a.hea").start()).isEqualTo(written.start());
  }

  @Test
  void unisensKeepsEachSensorsRate() {
    Recording written = SCENARIO.withRates(1024, 64).simulate().recording();
    SimulationFiles.writeUnisens(written, folder.resolve("a"));
    Recording read = readBack(written, "a");
    assertThat(read.start()).isEqualTo(written.start());
    assertThat(read.device().axes()).isEqualTo(SensorAxes.XYZ);
  }

  @Test
  void aTableRefusesTwoRates() {
    assertThatThrownBy(
            () ->
                SimulationFiles.writeCsv(
                    SCENARIO.withRates(1024, 64).simulate().recording(), folder.resolve("a.csv")))
        .hasMessageContaining("one rate");
  }

  @Test
  void theTruthHasARowForEachBeat() {
    Truth truth = SCENARIO.simulate().truth();
    SimulationFiles.writeTruth(truth, folder.resolve("truth.csv"));
    var rows = TextTable.read(folder.resolve("truth.csv")).rows();
    int column = rows.get(0).indexOf("ac_s");
    assertThat(rows.stream().skip(1).mapToDouble(row -> row.number(column)).toArray())
        .containsExactly(truth.acS(), within(0.00006));
  }

  private Recording readBack(Recording written, String name) {
    Recording read = RecordingFiles.read(folder.resolve(name), ReadOptions.NONE, Progress.NONE);
    assertThat(read.warnings()).isEmpty();
    for (Channel channel : written.channels()) {
      Channel same = read.channel(channel.role()).orElseThrow();
      int count = (int) channel.signal().length();
      assertThat(same.unit()).isEqualTo(channel.unit());
      assertThat(same.signal().rateHz()).isCloseTo(channel.signal().rateHz(), within(1e-6));
      assertThat(same.signal().read(0, count))
          .containsExactly(
              channel.signal().read(0, count),
              within(1.0 / Int16File.stepsPerUnit(channel) + 1e-4));
    }
    return read;
  }
}

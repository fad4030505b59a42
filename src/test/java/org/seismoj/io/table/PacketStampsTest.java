package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.io.table.Tables.HEADER;
import static org.seismoj.io.table.Tables.assertIsTheKnownSignal;
import static org.seismoj.io.table.Tables.format;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;

class PacketStampsTest {
  @TempDir Path folder;

  private Recording read(String header, List<String> rows) {
    return Tables.read(Tables.write(folder.resolve("a.csv"), Tables.text(header, rows)));
  }

  private static long packet(double timeS) {
    return Math.round(timeS * Tables.RATE_HZ) / 50;
  }

  private static List<String> stampedEvery(int rows) {
    return Tables.rows(t -> Math.round(t * Tables.RATE_HZ) % rows == 0 ? format("%.3f", t) : "");
  }

  @Test
  void packetsThatOverlapLeaveNoGapButALostOneDoes() {
    List<String> rows = Tables.rows(t -> format("%.4f", t - (packet(t) % 4 == 1 ? 0.03 : 0)));
    assertIsTheKnownSignal(read(HEADER, rows));
    rows.subList(550, 600).clear();
    assertThat(Tables.missing(Tables.signal(read(HEADER, rows), Role.ECG))).isBetween(48L, 52L);
  }

  @Test
  void aClockThatStartsAgainWithEachPacketIsNoOverlap() {
    Recording recording = read(HEADER, Tables.rows(t -> format("%.3f", t - 0.2 * packet(t))));
    assertThat(Tables.signal(recording, Role.ECG).rateHz()).isEqualTo(Tables.RATE_HZ);
    assertThat(recording.warnings()).anyMatch(warning -> warning.contains("jumps back"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 73, 250})
  void rowsBetweenStampsAreKept(int every) {
    assertIsTheKnownSignal(read("time,ECG,SCG", stampedEvery(every)));
  }

  @Test
  void aPacketLostBetweenStampsIsAGap() {
    List<String> rows = stampedEvery(25);
    rows.subList(500, 525).clear();
    Signal ecg = Tables.signal(read(HEADER, rows), Role.ECG);
    assertThat(Tables.missing(ecg)).isEqualTo(25);
    assertThat(Tables.worstError(ecg, Tables::ecg)).isLessThan(0.001);
  }

  @Test
  void aLongGapIsKnownToBeEmptyWithoutReadingIt() {
    Signal ecg =
        Tables.signal(
            read(HEADER, Tables.rows(t -> format("%.3f", t < 2 ? t : t + 86_400))), Role.ECG);
    assertThat(ecg.isKnownEmpty(5000, 20_000_000)).isTrue();
    assertThat(ecg.isKnownEmpty(499, 20_000_000)).isFalse();
    assertThat(ecg.isKnownEmpty(5000, 21_600_000)).isFalse();
    assertThat(ecg.gaps().ranges())
        .map(gap -> gap.fromS() + " " + gap.toS())
        .containsExactly("2.0 86402.0");
  }

  @Test
  void aLogWithoutAHeaderIsTimedByItsRisingFirstColumn() {
    Recording recording = read("", Tables.rows(t -> format("%.0f", 5230 + 1000 * t)));
    assertThat(recording.channels())
        .map(channel -> channel.signal().rateHz())
        .containsExactly(250.0, 250.0);
  }
}

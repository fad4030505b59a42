package org.seismoj.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seismoj.io.table.Tables.format;
import static org.seismoj.io.table.Tables.missing;
import static org.seismoj.io.table.Tables.signal;
import static org.seismoj.io.table.Tables.worstError;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seismoj.recording.Recording;
import org.seismoj.recording.Role;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quantiles;

/** Damage costs only the damaged rows. */
class DamagedRowsTest {
  private final List<String> rows = Tables.rows();

  @TempDir Path folder;

  private Recording read() {
    return read(Tables.text(Tables.HEADER, rows));
  }

  private Recording read(String text) {
    return Tables.read(Tables.write(folder.resolve("a.csv"), text));
  }

  private void assertWhole(String warning) {
    Recording recording = read();
    Tables.assertIsTheKnownSignal(recording);
    assertThat(recording.warnings()).anyMatch(text -> text.contains(warning));
  }

  @Test
  void lostRowsAreAGapAndTheRestStaysInPlace() {
    rows.subList(300, 550).clear();
    Recording recording = read();
    assertThat(missing(signal(recording, Role.ECG))).isEqualTo(250);
    assertThat(worstError(signal(recording, Role.ECG), Tables::ecg)).isLessThan(1e-5);
    assertThat(recording.warnings()).containsExactly("Gaps of 1 s in all stay empty (line 302).");
  }

  @Test
  void singleLostRowsAreBridged() {
    for (int i = 950; i > 20; i -= 37) rows.remove(i);
    assertWhole("interpolated");
  }

  @Test
  void emptyCellsAreMissingInTheirChannelOnly() {
    for (int i = 100; i < 200; i++) {
      rows.set(i, rows.get(i).replaceFirst(",.*,", i % 2 == 0 ? ",," : ",NaN,"));
    }
    assertThat(missing(signal(read(), Role.ECG))).isEqualTo(100);
    assertThat(missing(signal(read(), Role.ACC_Z))).isZero();
  }

  @Test
  void repeatedRowsAreLeftOut() {
    for (int i = 990; i > 0; i -= 3) rows.add(i, rows.get(i));
    assertWhole("Repeated");
  }

  @Test
  void aRepeatedBlockIsLeftOut() {
    rows.addAll(500, List.copyOf(rows.subList(200, 500)));
    assertWhole("Repeated rows were left out (300");
  }

  @Test
  void swappedRowsAndLateBlocksAreSorted() {
    Collections.swap(rows, 100, 101);
    Collections.rotate(rows.subList(300, 600), 100);
    Collections.rotate(rows.subList(0, 50), 20);
    assertWhole("sorted");
  }

  @Test
  void shuffledRowsAreSorted() {
    Collections.shuffle(rows, new Random(1));
    assertWhole("sorted");
  }

  @Test
  void theNewestRowMayComeFirst() {
    Collections.reverse(rows);
    Tables.assertIsTheKnownSignal(read());
  }

  @Test
  void aGarbledStampCostsItsRow() {
    rows.set(200, "9" + rows.get(200));
    rows.set(600, rows.get(600).replaceFirst("^2", "1"));
    rows.add("77777.0,0.12345,1.123456");
    assertWhole("fits nowhere");
  }

  @Test
  void garbledLinesCostTheirRows() {
    rows.set(1, "about " + rows.get(1));
    rows.set(200, rows.get(200) + rows.get(200));
    rows.set(400, rows.get(400).substring(0, 9));
    rows.add(600, Tables.HEADER);
    assertWhole("do not fit the table were left out (3, the first in line 202)");
  }

  @Test
  void afterTheClockJumpsBackRowsFollowOnBehindAGap() {
    List<String> restarted = Tables.rows(t -> format("%.3f", t < 3 ? t : t - 3));
    Recording recording = read(Tables.text(Tables.HEADER, restarted));
    Signal ecg = signal(recording, Role.ECG);
    assertThat(Quantiles.present(Tables.samples(ecg)))
        .containsExactly(Tables.samples(signal(read(), Role.ECG)));
    assertThat(ecg.read(750, 1)[0]).isNaN();
    assertThat(recording.warnings())
        .anyMatch(text -> text.contains("jumps back") && text.contains("line 752"));
  }

  @Test
  void aClockThatIsResetFarBackDoesNotReorderTheRecording() {
    List<String> reset = Tables.rows(t -> format("%.3f", t < 3 ? 5e6 + t : t - 3));
    Signal ecg = signal(read(Tables.text(Tables.HEADER, reset)), Role.ECG);
    assertThat(Quantiles.present(Tables.samples(ecg)))
        .containsExactly(Tables.samples(signal(read(), Role.ECG)));
  }

  @Test
  void aLastLineCutAnywhereIsLeftOut() {
    String text = Tables.text(Tables.HEADER, rows);
    for (int cut = 2; cut < rows.get(999).length(); cut++) {
      Recording recording = read(text.substring(0, text.length() - cut));
      assertThat(signal(recording, Role.ACC_Z).length()).isEqualTo(999);
    }
  }

  @Test
  void twoRowsAreARecording() {
    rows.subList(2, 1000).clear();
    assertThat(signal(read(), Role.ECG).rateHz()).isEqualTo(250);
  }

  @Test
  void aSlowerSensorMayFillOnlySomeRows() {
    for (int i = 0; i < 1000; i++) {
      if (i % 2 == 1) rows.set(i, rows.get(i).replaceFirst("[^,]*$", ""));
    }
    Signal scg = signal(read(), Role.ACC_Z);
    assertThat(scg.rateHz()).isEqualTo(125);
    assertThat(missing(scg)).isZero();
    assertThat(worstError(scg, Tables::scg)).isLessThan(1e-6);
    assertThat(signal(read(), Role.ECG).rateHz()).isEqualTo(250);
  }
}

package org.seismoj.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeismoJTest {
  private static final Path SAMPLE = Path.of("test-data", "sample.csv");
  private static final Result RESULT =
      SeismoJ.analyze(SAMPLE, Map.of("scg_low", 4, "figures", false));

  @Test
  void valuesGoByTheirColumns() {
    assertThat(RESULT.value("lvet_ms"))
        .isCloseTo(RESULT.value("ac_ms") - RESULT.value("ao_ms"), within(1e-9))
        .isBetween(280.0, 300.0);
    assertThat(RESULT.value("ik_lin_ujs")).isNaN();
    assertThat(RESULT.beats("time_s")).hasSize((int) RESULT.value("beats")).isSorted();
    assertThat(RESULT.average("time_ms")).contains(0, 1).hasSameSizeAs(RESULT.average("scg"));
  }

  @Test
  void channelsAreImages() {
    String channel = RESULT.channels().get(0);
    assertThat(RESULT.timeS(channel, RESULT.samples(channel).dimension(0)))
        .isCloseTo(RESULT.value("duration_s"), within(1e-6));
  }

  @Test
  void resultsAreWritten(@TempDir Path folder) {
    RESULT.write(folder);
    assertThat(folder.resolve("settings.json")).content().contains("\"scg_low\": \"4\"");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> RESULT.value("lvet"))
        .isInstanceOf(SeismoJException.class)
        .hasMessageContaining("lvet_ms");
    assertThatThrownBy(() -> SeismoJ.analyze(Path.of("absent.csv"), Map.of()))
        .isInstanceOf(SeismoJException.class)
        .hasMessageStartingWith("absent.csv: not found");
  }
}

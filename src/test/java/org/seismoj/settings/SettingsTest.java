package org.seismoj.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.base.InputException;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Band;

class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scg_lo | 4 | unknown option scg_lo. Did you mean scg_low?",
        "scg_low | abc | scg_low=abc: needs a number from 0.05 to 1000",
        "scg_low | NaN | needs a number",
        "scg_low | 4d | needs a number",
        "rate_hz | 1,024 | needs a number",
        "scg_low | 90 | scg_low=90 must be below scg_high",
        "order | 2.5 | needs a whole number",
        "method | solbiatti | Did you mean solbiati?",
        "height_m | 180 | from 0.3 to 2.8",
        "axes | x,x,z | once each",
        "start | noon | needs a time"
      })
  void aBadOptionIsNamed(String key, String value, String message) {
    assertThatThrownBy(() -> with(key, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void valuesAreReadAsPeopleTypeThem() {
    assertThat(with("height_m", " 1,82 ").get(Options.HEIGHT_M)).isEqualTo(1.82);
    assertThat(with("acc_unit", "m/s²").get(Options.ACC_UNIT)).isEqualTo(Unit.METRES_PER_S2);
    assertThat(with("sex", "F").get(Options.SEX)).isEqualTo("female");
    assertThat(with("flip_scg", "1").get(Options.FLIP_SCG)).isTrue();
    assertThat(with("start", "8:30").get(Options.START).toLocalTime())
        .isEqualTo(LocalTime.of(8, 30));
    assertThat(with("start", "2024-03-05 07:15:02").get(Options.START))
        .isEqualTo(LocalDateTime.of(2024, 3, 5, 7, 15, 2));
  }

  @Test
  void aMethodSetsOnlyWhatTheUserHasNot() {
    assertThat(with("method", "solbiati").scgBand()).isEqualTo(new Band(5, 25));
    assertThat(with("scg_high", "33").with(Map.of("method", "solbiati")).scgBand())
        .isEqualTo(new Band(5, 33));
  }

  @Test
  void autoRestoresTheDefault() {
    assertThat(with("scg_low", "4").with(Map.of("scg_low", "auto"))).isEqualTo(Settings.DEFAULT);
  }

  private static Settings with(String key, String value) {
    return Settings.DEFAULT.with(Map.of(key, value));
  }
}

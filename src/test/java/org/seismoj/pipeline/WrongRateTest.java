package org.seismoj.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seismoj.base.Message;
import org.seismoj.base.Progress;

/** The sample has 500 Hz. */
class WrongRateTest {
  @ParameterizedTest
  @CsvSource({"250, too low", "1250, too high"})
  void aGivenRateThatDeformsTheQrsIsDoubted(String rateHz, String remedy) {
    assertThat(messages(rateHz, Message.Kind.WRONG_RATE))
        .singleElement()
        .asString()
        .contains("QRS", "rate_hz is " + remedy);
  }

  @Test
  void theTrueRateIsNot() {
    assertThat(messages("500", Message.Kind.WRONG_RATE)).isEmpty();
  }

  @Test
  void aHeartRatePastTheLimitIsNamedWhenNoBeatsAreFound() {
    assertThat(messages("5000", Message.Kind.NO_BEATS))
        .singleElement()
        .asString()
        .contains("heart rate", "240 bpm");
  }

  private static List<Message> messages(String rateHz, Message.Kind kind) {
    Analysis analysis =
        Analysis.open(Path.of("test-data/sample.csv"), Map.of("rate_hz", rateHz), Progress.NONE);
    return analysis.messages().all().stream().filter(message -> message.kind() == kind).toList();
  }
}

package org.seismoj.point.model;

import java.util.Map;
import org.seismoj.pipeline.Analysis;

/**
 * One recording, analysed in several ways by one fit.
 *
 * @param varied at 64 Hz, or for a phone played faster
 * @param late with its ECG delayed
 */
record Trial(Labelled recording, Outcome plain, Outcome varied, Outcome withoutEcg, Outcome late) {
  static final double FASTER = 1.12;

  static Trial of(Labelled recording, Weights weights) {
    Analysis analysis = recording.open(Map.of());
    Outcome plain = Outcome.of(recording, analysis, Variant.PLAIN, weights);
    if (recording.rS().length == 0) {
      var faster = new Variant(Double.POSITIVE_INFINITY, FASTER, 0, true);
      return new Trial(
          recording, plain, Outcome.of(recording, analysis, faster, weights), plain, plain);
    }
    return new Trial(
        recording,
        plain,
        Outcome.of(recording, analysis, Variant.atRate(64), weights),
        Outcome.of(recording, recording.open(Map.of("ecg", "none")), Variant.PLAIN, weights),
        Outcome.of(
            recording, recording.open(Map.of("ecg_delay_ms", "-130")), Variant.PLAIN, weights));
  }
}

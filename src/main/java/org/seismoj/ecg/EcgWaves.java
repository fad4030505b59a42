package org.seismoj.ecg;

import org.jspecify.annotations.Nullable;
import org.seismoj.signal.Signals;

/**
 * The waves of each beat, in seconds; NaN where one was not found.
 *
 * @param qPeakS NaN also where the lead has no Q wave
 * @param whyNoT why the recording's T wave is not readable, or null if it is
 */
public record EcgWaves(double[] qOnsetS, double[] qPeakS, double[] tEndS, @Nullable String whyNoT) {
  /** The waves of beats that have no ECG. */
  public static EcgWaves none(int beats) {
    double[] missing = Signals.missing(beats);
    return new EcgWaves(missing, missing, missing, "no ECG");
  }
}

package org.seismoj.ecg;

import org.seismoj.base.Progress;
import org.seismoj.signal.Band;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Trace;

/** Finds the waves around R. */
public final class Delineation {
  private Delineation() {}

  /** The waves of an averaged ECG, in ms after R; NaN where one was not found. */
  public record Averaged(double qOnsetMs, double tEndMs) {}

  /** The waves of every beat of an unfiltered ECG, as seen through the given band-pass. */
  public static EcgWaves ofBeats(Signal ecg, Band band, int order, double[] rS, Progress progress) {
    return EcgWaves.none(rS.length);
  }

  /** The waves of an averaged ECG at 1 kHz, whose time 0 is R. */
  public static Averaged ofAverage(Trace ecg, double rrMs) {
    return new Averaged(Double.NaN, Double.NaN);
  }
}

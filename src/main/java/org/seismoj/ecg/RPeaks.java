package org.seismoj.ecg;

import org.seismoj.base.Progress;
import org.seismoj.signal.Signal;

/** Finds R peaks. */
public final class RPeaks {
  private RPeaks() {}

  /** The rising times of the R peaks of an unfiltered ECG. */
  public static double[] detect(Signal ecg, Progress progress) {
    return new double[0];
  }
}

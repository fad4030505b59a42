package org.seismoj.scg;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seismoj.signal.Signal;

/** Averages beats. */
public final class EnsembleAverage {
  private EnsembleAverage() {}

  /** The average of the {@code chosen} beats, without outlying ones; empty if none can be used. */
  public static Optional<AveragedBeat> of(
      Signal scg, @Nullable Signal ecg, Beats beats, int[] chosen, Averaging averaging) {
    return Optional.empty();
  }
}

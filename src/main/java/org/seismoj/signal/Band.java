package org.seismoj.signal;

import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.base.Words;

/** A pass band; both edges are −3 dB points of a single pass. */
public record Band(double lowHz, double highHz) {
  /** The highest usable edge, as a share of the sampling rate. */
  private static final double HIGHEST_EDGE = 0.45;

  public Band {
    if (!(0 < lowHz && lowHz < highHz)) {
      throw new InputException(
          Words.fill("a pass band needs 0 < low < high, not {} to {} Hz", lowHz, highHz));
    }
  }

  /** Whether a signal at this rate holds a useful part of the band. */
  public boolean fits(double rateHz) {
    return lowHz < 0.8 * HIGHEST_EDGE * rateHz;
  }

  /**
   * This band, with its upper edge lowered to what the rate can carry. It must {@link #fits fit}.
   */
  public Band clampedTo(double rateHz) {
    return new Band(lowHz, Math.min(highHz, HIGHEST_EDGE * rateHz));
  }

  @Override
  public String toString() {
    return Numbers.brief(lowHz) + "–" + Numbers.brief(highHz) + " Hz";
  }
}

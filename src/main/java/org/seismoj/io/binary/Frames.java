package org.seismoj.io.binary;

import org.seismoj.signal.Signal;

/**
 * Samples stored in frames of equal size, in which channels take turns.
 *
 * @param origin the byte at which the first frame begins
 * @param width how many samples of all channels a frame holds
 */
public record Frames(Bytes bytes, long origin, Coding coding, long width) {
  /** How many whole frames there are. */
  public long count() {
    return coding.countIn(Math.max(0, bytes.size() - origin)) / width;
  }

  /** The channel with {@code perFrame} samples from place {@code first} of each whole frame. */
  public Signal channel(long first, int perFrame, double rateHz, Calibration calibration) {
    return new StoredSignal(this, first, perFrame, rateHz, calibration);
  }
}

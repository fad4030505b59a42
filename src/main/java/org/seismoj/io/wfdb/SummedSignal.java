package org.seismoj.io.wfdb;

import org.seismoj.io.binary.Calibration;
import org.seismoj.signal.Signal;
import org.seismoj.signal.SignalView;
import org.seismoj.signal.TimeRanges;

/** The running sum of stored differences, calibrated. */
final class SummedSignal extends SignalView {
  /** The sum is kept once for this many samples, so that a read need not start at the first. */
  private static final int BLOCK = 4096;

  private final Calibration calibration;
  private final double[] sumBeforeBlock;

  SummedSignal(Signal differences, double initial, Calibration calibration) {
    super(differences);
    this.calibration = calibration;
    sumBeforeBlock = new double[Math.toIntExact(differences.length() / BLOCK + 1)];
    sumBeforeBlock[0] = initial;
    for (int i = 1; i < sumBeforeBlock.length; i++) sumBeforeBlock[i] = sumFrom(i - 1, BLOCK);
  }

  @Override
  public void copy(long from, double[] into, int offset, int count) {
    double sum = sumFrom((int) (from / BLOCK), (int) (from % BLOCK));
    source.copy(from, into, offset, count);
    for (int i = offset; i < offset + count; i++) {
      sum += into[i];
      into[i] = calibration.apply(sum);
    }
  }

  @Override
  public TimeRanges gaps() {
    return TimeRanges.NONE;
  }

  /** The sum up to {@code count} samples into a block. */
  private double sumFrom(int block, int count) {
    double sum = sumBeforeBlock[block];
    for (double difference : source.read((long) block * BLOCK, count)) sum += difference;
    return sum;
  }
}

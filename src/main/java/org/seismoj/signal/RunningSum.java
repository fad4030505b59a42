package org.seismoj.signal;

/** The sum of a stretch of a signal between any two times, each in a few steps. */
public final class RunningSum {
  private final Signal signal;
  private final double rateHz;
  private double[] sums = new double[0];
  private double startS;
  private int count;

  /** It holds one stretch at a time, and so is for one thread. */
  public RunningSum(Signal signal) {
    this.signal = signal;
    rateHz = signal.rateHz();
  }

  /**
   * Takes up the samples between two times, less the first of them, so that a flat stretch gives
   * exact zeros.
   *
   * @return false if any is missing
   */
  public boolean load(double fromS, double toS) {
    long first = (long) Math.floor(signal.indexAt(fromS) + 0.5);
    count = (int) (Math.floor(signal.indexAt(toS) + 0.5) - first) + 1;
    startS = signal.timeAt(first - 0.5);
    if (sums.length <= count) sums = new double[count + 2];
    signal.read(first, sums, 1, count);
    double level = sums[1];
    double sum = 0;
    for (int i = 1; i <= count; i++) {
      sum += sums[i] - level;
      sums[i] = sum;
    }
    return !Double.isNaN(sum);
  }

  /** The sum up to a time in the stretch, in which a sample counts by its share. */
  public double upTo(double timeS) {
    double place = (timeS - startS) * rateHz;
    int whole = Math.max(0, Math.min(count - 1, (int) place));
    return sums[whole] + (place - whole) * (sums[whole + 1] - sums[whole]);
  }
}

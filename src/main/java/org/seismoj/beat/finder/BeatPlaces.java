package org.seismoj.beat.finder;

import java.util.Arrays;
import org.seismoj.signal.Indices;
import org.seismoj.stats.Quantiles;

/** Rising places in an epoch, and the values at them. */
final class BeatPlaces {
  private BeatPlaces() {}

  static double median(double[] x, int[] ticks) {
    return Quantiles.inPlace(Indices.values(x, ticks), ticks.length, 0.5);
  }

  /** The natural logarithms of the intervals, in which a change of rate is a difference. */
  static double[] logIntervals(int[] ticks) {
    double[] logs = new double[ticks.length - 1];
    for (int i = 0; i < logs.length; i++) logs[i] = Math.log(ticks[i + 1] - ticks[i]);
    return logs;
  }

  static double medianInterval(int[] ticks) {
    return Math.exp(Quantiles.median(logIntervals(ticks)));
  }

  /** The places moved {@code later}, without those that leave the epoch. */
  static int[] shifted(int[] ticks, int later, MotionEpoch epoch) {
    return Arrays.stream(ticks)
        .map(t -> t + later)
        .filter(t -> t >= 0 && t < epoch.ticks())
        .toArray();
  }
}

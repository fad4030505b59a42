package org.seismoj.beat.finder;

import java.util.Arrays;
import org.seismoj.signal.Peaks;
import org.seismoj.stats.Quantiles;

/** Rising places in an epoch, and the values at them. */
public final class Ticks {
  private Ticks() {}

  /** The peaks above a height. */
  static int[] peaks(double[] x, double above) {
    int[] peaks = Peaks.maxima(x, 0, x.length);
    int count = 0;
    for (int peak : peaks) {
      if (x[peak] > above) peaks[count++] = peak;
    }
    return Arrays.copyOf(peaks, count);
  }

  /** Up to {@code wanted} of the highest positive peaks, at least {@code apart} from each other. */
  static int[] tallest(double[] x, int wanted, int apart) {
    int[] peaks = peaks(x, 0);
    double[] heights = values(x, peaks);
    int[] chosen = new int[wanted];
    int count = 0;
    while (count < wanted) {
      int top = Peaks.highest(heights, 0, heights.length);
      if (top < 0) break;
      chosen[count++] = peaks[top];
      for (int i = top; i >= 0 && peaks[top] - peaks[i] < apart; i--) heights[i] = Double.NaN;
      for (int i = top; i < peaks.length && peaks[i] - peaks[top] < apart; i++) {
        heights[i] = Double.NaN;
      }
    }
    Arrays.sort(chosen, 0, count);
    return Arrays.copyOf(chosen, count);
  }

  public static double[] values(double[] x, int[] ticks) {
    double[] values = new double[ticks.length];
    for (int i = 0; i < ticks.length; i++) values[i] = x[ticks[i]];
    return values;
  }

  static double median(double[] x, int[] ticks) {
    return Quantiles.inPlace(values(x, ticks), ticks.length, 0.5);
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
  static int[] shifted(int[] ticks, int later, Epoch epoch) {
    return Arrays.stream(ticks)
        .map(t -> t + later)
        .filter(t -> t >= 0 && t < epoch.ticks())
        .toArray();
  }
}

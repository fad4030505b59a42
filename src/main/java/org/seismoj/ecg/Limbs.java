package org.seismoj.ecg;

import java.util.Arrays;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Smoother;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/** A smoothed part of a beat, seen as the rising and falling limbs between its turning points. */
final class Limbs {
  private final Trace level;
  private final double[] slope;

  private Limbs(Trace level) {
    this.level = level;
    double[] x = level.values();
    slope = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      slope[i] = x[Math.min(x.length - 1, i + 1)] - x[Math.max(0, i - 1)];
    }
  }

  /** The part from {@code fromS} to {@code toS}, as far as the beat has it. */
  static Limbs of(Trace beat, double fromS, double toS, double smoothingSdS) {
    double[] x = Smoother.gaussian(smoothingSdS * beat.rateHz()).smooth(beat.values());
    int to = (int) Math.max(1, Math.min(x.length, Math.round(beat.indexAt(toS)) + 1));
    int from = (int) Math.max(0, Math.min(to - 1, Math.round(beat.indexAt(fromS))));
    return new Limbs(new Trace(Arrays.copyOfRange(x, from, to), beat.rateHz(), beat.timeAt(from)));
  }

  double level(int i) {
    return level.values()[i];
  }

  int length() {
    return slope.length;
  }

  /** The nearest sample to a time, or the nearest end. */
  int index(double timeS) {
    return (int) Math.max(0, Math.min(slope.length - 1, Math.round(level.indexAt(timeS))));
  }

  double timeS(double index) {
    return level.timeAt(index);
  }

  double turnS(int turn) {
    return timeS(Peaks.refined(level.values(), turn));
  }

  double steepness(int i) {
    return Math.abs(slope[i]);
  }

  boolean falls(int i) {
    return slope[i] < 0;
  }

  /** Whether the limb is steepest here, and not only on its way to something outside. */
  boolean isCrest(int i) {
    return i > 0
        && i < slope.length - 1
        && steepness(i) > steepness(i - 1)
        && steepness(i) >= steepness(i + 1);
  }

  /** Whether the limb is least steep here, and steeper on both sides without turning. */
  boolean slackens(int i) {
    return i > 0
        && i < slope.length - 1
        && slope[i - 1] * slope[i + 1] > 0
        && steepness(i) < steepness(i - 1)
        && steepness(i) <= steepness(i + 1);
  }

  /** The steepest crest from {@code from} up to {@code to}; −1 if there is none. */
  int steepest(int from, int to) {
    int best = -1;
    for (int i = from; i < to; i++) {
      if (isCrest(i) && (best < 0 || steepness(i) > steepness(best))) best = i;
    }
    return best;
  }

  double steepnessQuantile(int from, int to, double p) {
    double[] values = new double[to - from + 1];
    for (int i = from; i <= to; i++) values[i - from] = steepness(i);
    return Quantiles.inPlace(values, values.length, p);
  }

  /** The turning point at which the limb through {@code i} starts. */
  int start(int i) {
    int j = i;
    while (j > 0 && slope[j] * slope[i] > 0) j--;
    return j;
  }

  /** The turning point at which the limb through {@code i} ends. */
  int end(int i) {
    int j = i;
    while (j < slope.length - 1 && slope[j] * slope[i] > 0) j++;
    return j;
  }

  /**
   * The fractional index before {@code from} at which its limb was last less steep than {@code
   * steepness}, or stopped flattening; NaN if it never was.
   */
  double lastUnder(double steepness, int from) {
    double sign = Math.signum(slope[from]);
    for (int i = from - 1; i > 0; i--) {
      double here = sign * slope[i];
      if (here < steepness) return i + (steepness - here) / (sign * slope[i + 1] - here);
      if (sign * slope[i - 1] > here) return i;
    }
    return Double.NaN;
  }
}

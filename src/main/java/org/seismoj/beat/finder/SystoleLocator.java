package org.seismoj.beat.finder;

import java.util.Arrays;
import java.util.stream.Stream;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Smoother;

/** Tells the systolic complex from the diastolic one, which can be as strong. */
final class SystoleLocator {
  /** The diastolic complex comes within so many ticks of the systolic one. */
  static final int LONGEST = 90;

  /** A complex may ring on for so many samples, and grow while it does. */
  private static final int RINGING = 18;

  /** Its first burst stands for it, if that has this share of the largest one's whitened power. */
  private static final double FIRST_BURST = 0.4;

  /** Power is smoothed over so many samples to each side, which merges the waves of a burst. */
  private static final int SMOOTHING = 5;

  /** Vibration that differs from beat to beat counts this much beside what they share. */
  private static final double UNSHARED = 0.3;

  /** How much a complex gains from another that follows it by the length of systole. */
  private static final double FOLLOWER = 0.7;

  /** Systole's length lies within about this share of what the rate suggests. */
  private static final double TOLERANCE = 0.25;

  /** The search reaches so many samples back from the beats' places, and half as far on. */
  private static final int REACH = 60;

  private SystoleLocator() {}

  /** How many ticks after the places of some beats their systolic complex lies. */
  static int offset(MotionEpoch epoch, int[] ticks) {
    double interval = BeatPlaces.medianInterval(ticks) / 2;
    int before = (int) Math.min(REACH, 0.75 * interval);
    int searched = before + before / 2;
    int count = searched + REACH;
    double[] slow = power(epoch.axes().stream().map(WhitenedAxis::levelled), ticks, -before, count);
    double[] fast = power(epoch.axes().stream().map(WhitenedAxis::white), ticks, -before, count);
    double[] size = new double[count];
    Arrays.setAll(size, k -> Math.sqrt(slow[k] + fast[k]));
    double systole = expectedSamples(interval);
    int best = before;
    double top = 0;
    for (int peak : Peaks.maxima(size, 0, searched)) {
      double score =
          size[peak] + FOLLOWER * Math.min(follower(size, peak, systole), 1.5 * size[peak]);
      if (score > top) {
        top = score;
        best = peak;
      }
    }
    return 2 * (firstBurst(fast, best) - before);
  }

  private static int firstBurst(double[] power, int largest) {
    for (int peak : Peaks.maxima(power, largest - RINGING, largest)) {
      if (power[peak] > FIRST_BURST * power[largest]) return peak;
    }
    return largest;
  }

  /** From complex to complex: 220 ms at 100 bpm, and 330 ms at 60 bpm. */
  private static double expectedSamples(double intervalSamples) {
    return Math.min(36, 6 + 0.27 * intervalSamples);
  }

  private static double follower(double[] size, int peak, double systole) {
    double best = 0;
    for (int later = (int) (0.7 * systole); later < 1.35 * systole; later++) {
      double off = (later / systole - 1) / TOLERANCE;
      best = Math.max(best, size[peak + later] * Math.exp(-off * off / 2));
    }
    return best;
  }

  /** The power of the mean beat over all axes, from {@code first} samples after its place. */
  private static double[] power(Stream<float[]> axes, int[] ticks, int first, int count) {
    double[] power = new double[count];
    for (float[] x : axes.toList()) {
      double[] sum = new double[count];
      for (int tick : ticks) add(x, WhitenedAxis.PAD + tick / 2 + first, sum, power);
      for (int k = 0; k < count; k++) power[k] += (1 - UNSHARED) * sum[k] * sum[k] / ticks.length;
    }
    return Smoother.underTriangle(power, SMOOTHING);
  }

  private static void add(float[] x, int from, double[] sum, double[] power) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += x[from + k];
      power[k] += UNSHARED * x[from + k] * x[from + k];
    }
  }
}

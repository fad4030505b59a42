package org.seismoj.breath;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.seismoj.signal.Band;
import org.seismoj.signal.RunningSum;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Sorted;

/**
 * Something in which breathing may show, as slopes on a grid of {@link #RATE_HZ} from time 0.
 * Slopes, since a sensor that slips makes a step, which is one slope to clip.
 *
 * @param name for the summary
 * @param axes one or three; asked for only if no source before this one shows breathing
 */
public record BreathSource(String name, Kind kind, Band band, Supplier<List<Slopes>> axes) {
  static final double RATE_HZ = 4;

  /** From 3 to 70 breaths a minute. */
  private static final Band BELT_BAND = new Band(0.05, 1.2);

  /** From 5 to 33 a minute: below lies drift, and above the heart. */
  private static final Band INFERRED_BAND = new Band(0.08, 0.55);

  /** No line is drawn between beats that lie further apart. */
  private static final double LONGEST_BRIDGE_S = 3;

  /** What a source is, and so how far it is believed. */
  public enum Kind {
    BELT,
    TILT,
    BEATS
  }

  /** One axis of a source. */
  @FunctionalInterface
  public interface Slopes {
    /** The rise from each of {@code count} places of the grid to the next; NaN if unknown. */
    double[] read(int first, int count);
  }

  /** A channel, at any rate, that rises in inspiration. */
  public static BreathSource belt(String name, Signal signal) {
    Band band = BELT_BAND.fits(signal.rateHz()) ? BELT_BAND.clampedTo(signal.rateHz()) : BELT_BAND;
    return new BreathSource(name, Kind.BELT, band, () -> List.of(slopes(signal)));
  }

  /** The unfiltered acceleration, in which gravity turns as the chest rises. */
  public static BreathSource tilt(List<Signal> axes) {
    return new BreathSource(
        "tilt", Kind.TILT, INFERRED_BAND, () -> axes.stream().map(BreathSource::slopes).toList());
  }

  /** A size of each of the beats at {@code timesS}, or NaN. */
  public static BreathSource beats(String name, double[] timesS, Supplier<double[]> sizes) {
    return new BreathSource(
        name, Kind.BEATS, INFERRED_BAND, () -> List.of(slopes(timesS, sizes.get())));
  }

  /** Between means over half a second, or over one sample of a slower signal. */
  private static Slopes slopes(Signal signal) {
    double reachS = Math.max(1 / RATE_HZ, 0.5 / signal.rateHz());
    int run = (int) (16 * RATE_HZ);
    return (first, count) -> {
      double[] slopes = new double[count];
      var sum = new RunningSum(signal);
      // Some seconds at a time, and single steps where those have a gap.
      for (int i = 0; i < count; i += run) {
        int end = Math.min(count, i + run);
        boolean whole = sum.load((first + i) / RATE_HZ - reachS, (first + end) / RATE_HZ + reachS);
        for (int k = i; k < end; k++) {
          double fromS = (first + k) / RATE_HZ;
          double toS = fromS + 1 / RATE_HZ;
          slopes[k] =
              whole || sum.load(fromS - reachS, toS + reachS)
                  ? (sum.upTo(toS + reachS) - sum.upTo(toS - reachS))
                      - (sum.upTo(fromS + reachS) - sum.upTo(fromS - reachS))
                  : Double.NaN;
        }
      }
      return slopes;
    };
  }

  private static Slopes slopes(double[] allS, double[] sizes) {
    double[] timesS = new double[sizes.length];
    double[] known = new double[sizes.length];
    int count = 0;
    for (int i = 0; i < sizes.length; i++) {
      timesS[count] = allS[i];
      known[count] = sizes[i];
      if (!Double.isNaN(sizes[i])) count++;
    }
    double[] knownS = Arrays.copyOf(timesS, count);
    return (first, length) -> {
      double[] slopes = new double[length];
      double before = at(knownS, known, first / RATE_HZ);
      for (int i = 0; i < length; i++) {
        double after = at(knownS, known, (first + i + 1) / RATE_HZ);
        slopes[i] = after - before;
        before = after;
      }
      return slopes;
    };
  }

  private static double at(double[] timesS, double[] values, double timeS) {
    int next = Sorted.firstFrom(timesS, timeS);
    if (next == 0 || next == timesS.length) return Double.NaN;
    double spanS = timesS[next] - timesS[next - 1];
    if (spanS > LONGEST_BRIDGE_S) return Double.NaN;
    return values[next] - (values[next] - values[next - 1]) * (timesS[next] - timeS) / spanS;
  }
}

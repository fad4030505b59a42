package org.seismoj.ecg;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.base.Message;
import org.seismoj.base.Words;
import org.seismoj.signal.Signal;
import org.seismoj.stats.Quantiles;

/**
 * Tells when a sampling rate cannot be right. A wrong rate stretches the whole ECG. A heart rate of
 * 35 or 150 bpm may be real, and so may an odd QRS complex, but rarely both the same way.
 */
public final class RateCheck {
  /** The steep part of the QRS lasted 32 to 82 ms in four of five public ECGs. */
  private static final double NARROW_MS = 28;

  private static final double WIDE_MS = 70;
  private static final double FAST_BPM = 110;
  private static final double SLOW_BPM = 45;

  private static final int BEATS = 60;
  private static final double RATE_HZ = 1000;
  private static final double REACH_S = 0.3;

  /** Slopes are taken over so many ms, which keeps noise out. */
  private static final int SLOPE_MS = 4;

  /** The P and T waves are less steep than this share of the QRS's steepest slope. */
  private static final double STEEP = 0.3;

  private RateCheck() {}

  /** A warning, if the complexes of an unfiltered ECG are narrow and fast, or wide and slow. */
  public static Optional<Message> warning(Signal ecg, double[] rS) {
    if (rS.length < 2) return Optional.empty();
    double intervalS =
        Quantiles.median(
            IntStream.range(1, rS.length).mapToDouble(i -> rS[i] - rS[i - 1]).toArray());
    double widthMs = steepWidthMs(ecg, rS, Math.min(REACH_S, intervalS / 4));
    boolean narrow = widthMs < NARROW_MS && 60 / intervalS > FAST_BPM;
    if (!narrow && !(widthMs > WIDE_MS && 60 / intervalS < SLOW_BPM)) return Optional.empty();
    String text =
        Words.fill(
            "At {} Hz the QRS complex is implausibly {} and the heart rate {} bpm, so all times may be wrong.",
            ecg.rateHz(),
            narrow ? "narrow" : "wide",
            Math.round(60 / intervalS));
    return Optional.of(
        Message.Kind.WRONG_RATE
            .warning(text)
            .withRemedy("Check whether rate_hz is too " + (narrow ? "high." : "low.")));
  }

  /** From the first to the last steep slope of the median beat; NaN if it is flat. */
  private static double steepWidthMs(Signal ecg, double[] rS, double reachS) {
    int count = (int) (2 * reachS * RATE_HZ);
    double[][] beats = new double[Math.min(BEATS, rS.length)][];
    for (int k = 0; k < beats.length; k++) {
      double r = rS[(int) ((long) k * rS.length / beats.length)];
      beats[k] =
          ecg.window(r - 2 * reachS, r + 2 * reachS)
              .resampled(r - reachS, RATE_HZ, count + SLOPE_MS)
              .values();
    }
    double[] slope = new double[count];
    Arrays.setAll(
        slope,
        i ->
            Math.abs(
                Quantiles.median(
                    Stream.of(beats).mapToDouble(x -> x[i + SLOPE_MS] - x[i]).toArray())));
    double least = STEEP * DoubleStream.of(slope).max().orElse(Double.NaN);
    int[] steep = IntStream.range(0, count).filter(i -> slope[i] > least).toArray();
    return steep.length == 0 ? Double.NaN : steep[steep.length - 1] - steep[0];
  }
}

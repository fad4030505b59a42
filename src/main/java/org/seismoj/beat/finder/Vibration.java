package org.seismoj.beat.finder;

import java.util.Arrays;
import org.seismoj.signal.Band;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Trace;
import org.seismoj.signal.ZeroPhaseFilter;

/**
 * The band of one motion channel in which the heart shows, read at the {@link MotionEpoch}'s rate.
 */
final class Vibration {
  /** Under this lie breathing and sway. */
  private static final double LOW_HZ = 4;

  /** Over this, a faster signal would fold back into the band. */
  private static final double HIGH_HZ = 45;

  /** Slower signals do not resolve the systolic complex. */
  static final double LEAST_RATE_HZ = 20;

  /** Read beyond each end, for the filter to settle. */
  private static final double MARGIN_S = 0.5;

  /** A sensor that repeats one value for this long has stopped. */
  private static final double STUCK_S = 1;

  private final Signal signal;
  private final ZeroPhaseFilter filter;

  Vibration(Signal channel) {
    signal = Signals.decimated(channel, 1.5 * MotionEpoch.RATE_HZ);
    filter =
        signal.rateHz() > 1.1 * MotionEpoch.RATE_HZ
            ? Butterworth.bandPass(new Band(LOW_HZ, HIGH_HZ), 4, signal.rateHz())
            : Butterworth.highPass(LOW_HZ, 2, signal.rateHz());
  }

  /** The unfiltered samples around a stretch; NaN where they are missing or stuck. */
  Trace raw(double fromS, double toS) {
    Trace raw = signal.window(fromS - MARGIN_S, toS + MARGIN_S);
    Signals.eraseFlatRuns(raw.values(), (int) (STUCK_S * raw.rateHz()) + 1, 0);
    return raw;
  }

  /**
   * Filters {@link #raw} samples, and gives padded ones; 0 and not {@code present} where missing.
   */
  float[] resampled(Trace raw, double fromS, boolean[] present) {
    double[] filtered = filter.apply(raw.values());
    int count = present.length * BlockPower.BLOCK;
    float[] x = new float[count + 2 * WhitenedAxis.PAD];
    double first = raw.indexAt(fromS);
    double step = raw.rateHz() / MotionEpoch.RATE_HZ;
    Arrays.fill(present, true);
    for (int i = 0; i < count; i++) {
      double value = Sinc.at(filtered, first + i * step);
      if (Float.isFinite((float) value)) x[WhitenedAxis.PAD + i] = (float) value;
      else present[i / BlockPower.BLOCK] = false;
    }
    return x;
  }
}

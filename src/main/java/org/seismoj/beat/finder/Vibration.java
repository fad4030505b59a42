package org.seismoj.beat.finder;

import java.util.Arrays;
import org.seismoj.signal.Band;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Sinc;
import org.seismoj.signal.Trace;
import org.seismoj.signal.ZeroPhaseFilter;

/** The band of one motion channel in which the heart shows, read at the {@link Epoch}'s rate. */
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
    signal = Signals.decimated(channel, 1.5 * Epoch.RATE_HZ);
    filter =
        signal.rateHz() > 1.1 * Epoch.RATE_HZ
            ? Butterworth.bandPass(new Band(LOW_HZ, HIGH_HZ), 4, signal.rateHz())
            : Butterworth.highPass(LOW_HZ, 2, signal.rateHz());
  }

  /** The unfiltered samples around a stretch; NaN where they are missing or stuck. */
  Trace raw(double fromS, double toS) {
    Trace raw = signal.window(fromS - MARGIN_S, toS + MARGIN_S);
    double[] x = raw.values();
    int first = 0;
    for (int i = 1; i <= x.length; i++) {
      if (i < x.length && x[i] == x[first]) continue;
      if (i - first > STUCK_S * raw.rateHz()) Arrays.fill(x, first, i, Double.NaN);
      first = i;
    }
    return raw;
  }

  /**
   * Filters {@link #raw} samples, and gives padded ones; 0 and not {@code present} where missing.
   */
  float[] resampled(Trace raw, double fromS, boolean[] present) {
    double[] filtered = filter.apply(raw.values());
    int count = present.length * Loudness.BLOCK;
    float[] x = new float[count + 2 * Axis.PAD];
    double first = raw.indexAt(fromS);
    double step = raw.rateHz() / Epoch.RATE_HZ;
    Arrays.fill(present, true);
    for (int i = 0; i < count; i++) {
      double value = Sinc.at(filtered, first + i * step);
      if (Float.isFinite((float) value)) x[Axis.PAD + i] = (float) value;
      else present[i / Loudness.BLOCK] = false;
    }
    return x;
  }
}

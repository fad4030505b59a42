package org.seismoj.fiji.view.window;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seismoj.edit.Landmark;
import org.seismoj.point.Point;
import org.seismoj.signal.Peaks;
import org.seismoj.signal.Trace;
import org.seismoj.stats.Quantiles;

/** Draws a dragged mark to the wave that the user means. */
public final class Snap {
  /** Samples of a slow signal are too far apart to find a peak among them. */
  private static final double RATE_HZ = 1000;

  private Snap() {}

  /** An onset lies on no peak or trough, and so is not drawn to one. */
  public static boolean isOnset(Landmark mark) {
    return mark.point().map(Point.S2::equals).orElse(true);
  }

  /** The nearest peak or trough within reach, else the time itself. */
  public static double toNearestWave(Trace trace, double timeS, double reachS) {
    return extremesS(trace, timeS, reachS)
        .boxed()
        .min(Comparator.comparingDouble(extremeS -> Math.abs(extremeS - timeS)))
        .orElse(timeS);
  }

  /** The peak or trough within reach that lies furthest from the trace's level, else the time. */
  public static double toTallestWave(Trace trace, double timeS, double reachS) {
    double level = Quantiles.median(trace.window(timeS - 0.3, timeS + 0.3).values());
    return extremesS(trace, timeS, reachS)
        .boxed()
        .max(Comparator.comparingDouble(extremeS -> Math.abs(trace.at(extremeS) - level)))
        .orElse(timeS);
  }

  private static DoubleStream extremesS(Trace trace, double timeS, double reachS) {
    double fromS = Math.floor((timeS - reachS) * RATE_HZ) / RATE_HZ;
    Trace near = trace.resampled(fromS, RATE_HZ, (int) (2 * reachS * RATE_HZ) + 3);
    double[] x = near.values();
    return IntStream.concat(
            Arrays.stream(Peaks.maxima(x, 0, x.length)),
            Arrays.stream(Peaks.minima(x, 0, x.length)))
        .mapToDouble(i -> near.timeAt(Peaks.refined(x, i)));
  }
}

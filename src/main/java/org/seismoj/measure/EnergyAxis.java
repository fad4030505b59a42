package org.seismoj.measure;

import java.util.Arrays;
import org.seismoj.beat.finder.SolbiatiFinder;
import org.seismoj.recording.Role;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Butterworth;
import org.seismoj.signal.Correlation;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;
import org.seismoj.signal.ZeroPhaseFilter;

/** One axis's share of the kinetic energy: a band-passed velocity, linear or angular, squared. */
final class EnergyAxis {
  /** Enough for the bands, which end at 30 Hz. */
  private static final double LEAST_RATE_HZ = 100;

  /** Read beyond each end: by then the 1 Hz edge has rung down to a ten-thousandth. */
  private static final double MARGIN_S = 4;

  /**
   * A running sum overstates fast waves as the trapezoid rule understates them. These symmetric
   * taps, from the middle outwards, turn a sample into the mean over its period, which makes the
   * sum exact to 1 % up to 0.43 of the rate.
   */
  private static final double[] PERIOD_MEAN = {0.8770, 0.0710, -0.0128, 0.0033};

  /** This near a gap or an end, the filter still rings, and nothing is measured. */
  private static final double UNSETTLED_S = 1.5;

  private final Signal signal;
  private final ZeroPhaseFilter filter;
  private final boolean integrate;
  private final double microjoulesPerSquare;

  private EnergyAxis(Role role, Signal channel, boolean integrate, double microjoulesPerSquare) {
    signal = Signals.decimated(channel, LEAST_RATE_HZ);
    filter = Butterworth.bandPass(SolbiatiFinder.band(role), SolbiatiFinder.ORDER, signal.rateHz());
    this.integrate = integrate;
    this.microjoulesPerSquare = microjoulesPerSquare;
  }

  static EnergyAxis linear(Role role, Signal accelerationMg, double massKg) {
    double metresPerMg = Unit.GRAVITY / 1000;
    return new EnergyAxis(role, accelerationMg, true, 1e6 * massKg / 2 * metresPerMg * metresPerMg);
  }

  static EnergyAxis rotational(Role role, Signal rateRadS, double inertiaKgM2) {
    return new EnergyAxis(role, rateRadS, false, 1e6 * inertiaKgM2 / 2);
  }

  /** The velocity around a stretch. It is filtered after integration, so it has no drift. */
  Trace velocity(double fromS, double toS) {
    Trace raw = signal.window(fromS - MARGIN_S, toS + MARGIN_S);
    double[] x = integrate ? integral(raw.values(), 1 / raw.rateHz()) : raw.values();
    filter.applyInPlace(x, x.length);
    widenGaps(x, (int) (UNSETTLED_S * raw.rateHz()));
    return new Trace(x, raw.rateHz(), raw.timeAt(integrate ? 0.5 : 0));
  }

  /** The energy at a time within a {@link #velocity}, in µJ. */
  double energyUj(Trace velocity, double timeS) {
    double value = velocity.at(timeS);
    return microjoulesPerSquare * value * value;
  }

  /** The energy's integral over a stretch within a {@link #velocity}, in µJ·s; NaN over a gap. */
  double integralUjs(Trace velocity, double fromS, double toS) {
    double[] v = velocity.values();
    double from = velocity.indexAt(fromS) + 0.5;
    double to = velocity.indexAt(toS) + 0.5;
    int first = (int) from;
    int last = (int) to;
    double sum = Correlation.dot(v, first, v, first, last - first);
    sum += (to - last) * v[last] * v[last] - (from - first) * v[first] * v[first];
    return microjoulesPerSquare * sum / velocity.rateHz();
  }

  private static void widenGaps(double[] x, int by) {
    for (int i = 1; i < x.length; i++) {
      boolean missing = Double.isNaN(x[i]);
      if (missing == Double.isNaN(x[i - 1])) continue;
      if (missing) {
        Arrays.fill(x, Math.max(0, i - by), i, Double.NaN);
      } else {
        int end = Math.min(x.length, i + by);
        Arrays.fill(x, i, end, Double.NaN);
        i = end;
      }
    }
  }

  /** The integral up to half a sample after each; it starts anew after a gap. */
  private static double[] integral(double[] x, double periodS) {
    int reach = PERIOD_MEAN.length - 1;
    double[] integral = new double[x.length];
    Arrays.fill(integral, 0, reach, Double.NaN);
    Arrays.fill(integral, x.length - reach, x.length, Double.NaN);
    double sum = 0;
    for (int i = reach; i < x.length - reach; i++) {
      double mean =
          PERIOD_MEAN[0] * x[i]
              + PERIOD_MEAN[1] * (x[i - 1] + x[i + 1])
              + PERIOD_MEAN[2] * (x[i - 2] + x[i + 2])
              + PERIOD_MEAN[3] * (x[i - 3] + x[i + 3]);
      sum += mean;
      integral[i] = sum * periodS;
      if (Double.isNaN(mean)) sum = 0;
    }
    return integral;
  }
}

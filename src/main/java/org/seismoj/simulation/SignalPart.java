package org.seismoj.simulation;

import java.util.function.DoubleUnaryOperator;
import org.seismoj.signal.Signals;
import org.seismoj.signal.Trace;

/** One cause of a simulated signal, such as the heart or a movement. */
@FunctionalInterface
interface SignalPart {
  /**
   * Adds its part to samples, where {@code samples[i]} is at {@code (first + i) / rateHz} seconds.
   */
  void addTo(double[] samples, long first, double rateHz);

  /** This source as seen through a sensor's anti-alias filter. */
  default SignalPart bandLimited(double finestHz) {
    return (samples, first, rateHz) -> {
      int factor = (int) Math.ceil(finestHz / rateHz);
      int margin = 8;
      double[] fine = new double[(samples.length + 2 * margin) * factor];
      addTo(fine, (first - margin) * factor, rateHz * factor);
      double[] coarse =
          Signals.decimated(new Trace(fine, factor, 0), 1).read(margin, samples.length);
      for (int i = 0; i < samples.length; i++) samples[i] += coarse[i];
    };
  }

  /** A curve that is slow enough to be drawn in straight lines of 20 ms. */
  static SignalPart slow(DoubleUnaryOperator ofTimeS) {
    return (samples, first, rateHz) -> {
      int step = (int) Math.max(1, 0.02 * rateHz);
      for (long knot = first - Math.floorMod(first, step);
          knot < first + samples.length;
          knot += step) {
        double from = ofTimeS.applyAsDouble(knot / rateHz);
        double slope = (ofTimeS.applyAsDouble((knot + step) / rateHz) - from) / step;
        int at = (int) (knot - first);
        for (int i = Math.max(0, at); i < Math.min(samples.length, at + step); i++) {
          samples[i] += from + slope * (i - at);
        }
      }
    };
  }

  static SignalPart whiteNoise(long stream, double sd) {
    return (samples, first, rateHz) -> {
      for (int i = 0; i < samples.length; i++) samples[i] += sd * Noise.white(stream, first + i);
    };
  }
}

package org.seismoj.simulation;

import org.seismoj.signal.Sorted;

/** Draws into a block of samples, from one turning point to the next, adding to what is there. */
final class Pen {
  /** No beat reaches further from its R peak than this. */
  private static final double REACH_S = 1.5;

  /** One beat's waveform. */
  @FunctionalInterface
  interface Outline {
    void draw(Pen pen, int beat);
  }

  private final double[] samples;
  private final long first;
  private final double rateHz;
  private double gain;
  private double atS;
  private double level;

  private Pen(double[] samples, long first, double rateHz) {
    this.samples = samples;
    this.first = first;
    this.rateHz = rateHz;
  }

  /** The outline at every beat. */
  static SignalPart eachBeat(double[] rS, Outline outline) {
    return (samples, first, rateHz) -> {
      var pen = new Pen(samples, first, rateHz);
      int beat = Sorted.firstFrom(rS, first / rateHz - REACH_S);
      double lastS = (first + samples.length) / rateHz + REACH_S;
      while (beat < rS.length && rS[beat] < lastS) outline.draw(pen, beat++);
    };
  }

  /** Starts a wave on the baseline; its levels are multiplied by {@code newGain}. */
  Pen from(double timeS, double newGain) {
    atS = timeS;
    level = 0;
    gain = newGain;
    return this;
  }

  /** Goes on to a turning point; one that is not later than the last is passed over. */
  Pen to(double timeS, double newLevel) {
    if (timeS <= atS) return this;
    long from = Math.max(first, (long) Math.ceil(atS * rateHz));
    long to = Math.min(first + samples.length, (long) Math.ceil(timeS * rateHz));
    double origin = atS * rateHz;
    double perSample = 1 / ((timeS - atS) * rateHz);
    double rise = gain * newLevel - level;
    for (long k = from; k < to; k++) {
      samples[(int) (k - first)] += level + rise * Noise.ease((k - origin) * perSample);
    }
    atS = timeS;
    level += rise;
    return this;
  }
}

package org.seismoj.point.tracked;

import org.seismoj.beat.Beats;
import org.seismoj.signal.Indices;
import org.seismoj.stats.Quantiles;

/**
 * Each beat's interval beside those of its neighbours.
 *
 * @param usualMs the median of the intervals around each beat; NaN if there is none
 * @param unrestMs how far those intervals typically lie from the usual; large in fibrillation
 */
record Rhythm(double[] intervalsMs, double[] usualMs, double[] unrestMs) {
  private static final int NEIGHBOURS = 4;

  /** Breathing alone seldom shortens an interval to this share of the usual. */
  private static final double PREMATURE = 0.8;

  /** Systole lengthens by about this much for each ms that the interval lastingly gains. */
  static final double SYSTOLE_PER_INTERVAL = 0.2;

  /**
   * And by this much for a single interval, which changes only the filling. That is at rest; the
   * faster the heart, the more its filling depends on each interval, as fibrillation shows.
   */
  private static final double SYSTOLE_PER_SINGLE_INTERVAL = 0.06;

  private static final double RESTING_MS = 850;

  static Rhythm of(Beats beats) {
    double[] intervalsMs = beats.intervalsMs();
    double[] usualMs = Neighbours.medians(intervalsMs, NEIGHBOURS);
    double[] offMs = new double[usualMs.length];
    for (int b = 0; b < offMs.length; b++) {
      double off = Math.abs(intervalsMs[b] - usualMs[b]);
      offMs[b] = Double.isNaN(off) ? 0 : off;
    }
    return new Rhythm(intervalsMs, usualMs, Neighbours.medians(offMs, NEIGHBOURS));
  }

  /** The median interval of some beats. */
  double medianMs(int[] beats) {
    return Quantiles.median(Indices.values(intervalsMs, beats));
  }

  boolean isPremature(int beat) {
    return intervalsMs[beat] < PREMATURE * usualMs[beat];
  }

  /** How much longer a beat's systole should be than at a steady interval; 0 if not known. */
  double systoleChangeMs(int beat, double steadyMs) {
    double lasting = SYSTOLE_PER_INTERVAL * (usualMs[beat] - steadyMs);
    if (Double.isNaN(lasting)) return 0;
    double haste = Math.max(1, RESTING_MS / usualMs[beat]);
    return lasting + SYSTOLE_PER_SINGLE_INTERVAL * haste * Math.sqrt(haste) * surpriseMs(beat);
  }

  /** How much longer a beat's interval is than usual; 0 if not known. */
  double surpriseMs(int beat) {
    double surprise = intervalsMs[beat] - usualMs[beat];
    return Double.isNaN(surprise) ? 0 : surprise;
  }
}

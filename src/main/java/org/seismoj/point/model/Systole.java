package org.seismoj.point.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.seismoj.point.Choice;
import org.seismoj.point.Curve;

/**
 * A peak, trough and peak that may be MC, IVC and AO. On the sternum they are sharp and some 20 ms
 * apart; near the apex they are broad and twice as far apart. A wave that is absent is NaN.
 */
public record Systole(double mcMs, double ivcMs, double aoMs) {
  private static final double LONGEST_RISE_MS = 75;
  private static final double LONGEST_FALL_MS = 80;

  /** MC is the last peak with this share of the highest one's fall, as in Di Rienzo 2017. */
  private static final double MOST_OF_FALL = 0.7;

  /** Of the complex's size; keeps the logarithm of a mere ripple in bounds. */
  private static final double RIPPLE = 0.05;

  /** IVC is the deepest trough from which the signal climbs to AO without passing a higher peak. */
  public static Systole endingAt(Curve scg, double aoMs) {
    if (Double.isNaN(aoMs)) return new Systole(aoMs, aoMs, aoMs);
    double fromMs = aoMs - LONGEST_RISE_MS;
    for (double peak : scg.peaksMs(fromMs, aoMs - Choice.SAME_WAVE_MS)) {
      if (scg.at(peak) > scg.at(aoMs)) fromMs = peak;
    }
    double ivcMs = scg.negated().highestPeakMs(fromMs, aoMs - 1);
    return new Systole(peakBefore(scg, ivcMs, aoMs), ivcMs, aoMs);
  }

  public static Systole around(Curve scg, double ivcMs) {
    double aoMs = scg.highestPeakMs(ivcMs + 1, ivcMs + LONGEST_RISE_MS);
    return new Systole(peakBefore(scg, ivcMs, aoMs), ivcMs, aoMs);
  }

  public static Systole startingAt(Curve scg, double mcMs) {
    double ivcMs = scg.negated().highestPeakMs(mcMs + 1, mcMs + LONGEST_FALL_MS);
    return new Systole(mcMs, ivcMs, Double.isNaN(ivcMs) ? ivcMs : around(scg, ivcMs).aoMs());
  }

  /**
   * The peak from which the signal falls into a trough, or else the shoulder. A brief rise has a
   * brief fall before it, and a peak before that is the atrium's.
   */
  private static double peakBefore(Curve scg, double troughMs, double aoMs) {
    if (Double.isNaN(troughMs)) return Double.NaN;
    double fromMs = earliestMcMs(troughMs, aoMs);
    double[] peaksMs = scg.peaksMs(fromMs, troughMs - 1);
    if (peaksMs.length == 0) return scg.bend().highestPeakMs(fromMs, troughMs - 1);
    double floor = scg.at(troughMs);
    double level = floor + MOST_OF_FALL * (scg.at(scg.highestPeakMs(fromMs, troughMs - 1)) - floor);
    int last = peaksMs.length - 1;
    while (last > 0 && scg.at(peaksMs[last]) < level) last--;
    return peaksMs[last];
  }

  private static double earliestMcMs(double troughMs, double aoMs) {
    double fallMs = Double.isNaN(aoMs) ? LONGEST_FALL_MS : 2 * (aoMs - troughMs) + 15;
    return troughMs - Math.min(LONGEST_FALL_MS, fallMs);
  }

  /** MC's share among the peaks that might be it, by the squares of their falls into IVC. */
  public double mcShare(Curve scg) {
    DoubleUnaryOperator odds = peakMs -> Math.pow(scg.at(peakMs) - scg.at(ivcMs), 2);
    double all = Arrays.stream(scg.peaksMs(earliestMcMs(ivcMs, aoMs), ivcMs - 1)).map(odds).sum();
    return all > 0 ? Math.min(1, odds.applyAsDouble(mcMs) / all) : 1;
  }

  /** Its heights, slopes and widths, beside the largest height and slope of the complex. */
  double[] shape(Curve scg, Curve slope, double range, double steepest) {
    double ao = scg.at(aoMs);
    double ivc = scg.at(ivcMs);
    double mc = scg.at(mcMs);
    return new double[] {
      log((ao - ivc) / range),
      log((mc - ivc) / range),
      log((ao - scg.min(aoMs, aoMs + 70)) / range),
      log((mc - scg.min(mcMs - 60, mcMs)) / range),
      log(slope.max(ivcMs, aoMs) / steepest),
      log(-slope.min(mcMs, ivcMs) / steepest),
      (aoMs - ivcMs) / 30,
      (ivcMs - mcMs) / 30,
      2 * ao / range,
      Math.tanh(10 * (scg.max(aoMs, aoMs + 40) - ao) / range)
    };
  }

  private static double log(double share) {
    return Math.log(Math.max(0, share) + RIPPLE);
  }
}

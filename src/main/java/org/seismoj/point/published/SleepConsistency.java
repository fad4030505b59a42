package org.seismoj.point.published;

import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;

/** The sleep paper's checks of a beat against its neighbours. They empty points, and move none. */
final class SleepConsistency {
  private static final int LAST = 5;

  /**
   * Older beats are forgotten, so that a change of posture or rate does not fail all later ones.
   */
  private static final int RECENT_BEATS = 10;

  /** How well IRP's delay from R agrees with its neighbours'. Like the drifts, it is SeismoJ's. */
  private static final double IRP_AGREEMENT_MS = 20;

  /** How far MC and AO, and AC and MO, may lie from their recent mean. */
  private static final double SYSTOLIC_DRIFT_MS = 10;

  private static final double DIASTOLIC_DRIFT_MS = 20;

  private SleepConsistency() {}

  /** Checks the anchor IRP, whose delay from R is given for each beat, and then each point. */
  static void apply(BeatPoints points, double[] rS, double[] irpMs) {
    double[] validMs = irpMs.clone();
    for (int beat = 0; beat < irpMs.length; beat++) {
      if (Double.isNaN(irpMs[beat])) continue;
      boolean agrees =
          agree(irpMs[beat], recentMean(validMs, beat))
              || (beat + 2 < irpMs.length
                  && agree(irpMs[beat], irpMs[beat + 1])
                  && agree(irpMs[beat], irpMs[beat + 2]));
      if (!agrees) {
        validMs[beat] = Double.NaN;
        points.omit(Point.AC, beat, "IRP unlike its neighbours");
        points.omit(Point.MO, beat, "IRP unlike its neighbours");
      }
    }
    dropStrays(points, Point.MC, rS, SYSTOLIC_DRIFT_MS);
    dropStrays(points, Point.AO, rS, SYSTOLIC_DRIFT_MS);
    dropStrays(points, Point.AC, rS, DIASTOLIC_DRIFT_MS);
    dropStrays(points, Point.MO, rS, DIASTOLIC_DRIFT_MS);
  }

  private static boolean agree(double aMs, double bMs) {
    return Math.abs(aMs - bMs) <= IRP_AGREEMENT_MS;
  }

  private static void dropStrays(BeatPoints points, Point point, double[] rS, double limitMs) {
    double[] validMs = new double[rS.length];
    for (int beat = 0; beat < rS.length; beat++) {
      validMs[beat] = 1000 * (points.timesS(point)[beat] - rS[beat]);
      if (Math.abs(validMs[beat] - recentMean(validMs, beat)) > limitMs) {
        validMs[beat] = Double.NaN;
        points.omit(point, beat, "unlike the last five");
      }
    }
  }

  /** The mean of the last five valid values before a beat; NaN if there is no recent one. */
  private static double recentMean(double[] validMs, int beat) {
    double sum = 0;
    int count = 0;
    for (int b = beat - 1; b >= Math.max(0, beat - RECENT_BEATS) && count < LAST; b--) {
      if (!Double.isNaN(validMs[b])) {
        sum += validMs[b];
        count++;
      }
    }
    return sum / count;
  }
}

package org.seismoj.point.published;

import org.seismoj.point.BeatPoints;
import org.seismoj.point.Point;

/** The sleep paper's checks of a beat against its neighbours. They empty points, and move none. */
record SleepConsistency(SleepSettings settings) {
  private static final int LAST = 5;

  /**
   * Older beats are forgotten, so that a change of posture or rate does not fail all later ones.
   */
  private static final int RECENT_BEATS = 10;

  /** Checks the anchor IRP, whose delay from R is given for each beat, and then each point. */
  void apply(BeatPoints points, double[] rS, double[] irpMs) {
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
    dropStrays(points, Point.MC, rS, settings.systolicDriftMs());
    dropStrays(points, Point.AO, rS, settings.systolicDriftMs());
    dropStrays(points, Point.AC, rS, settings.diastolicDriftMs());
    dropStrays(points, Point.MO, rS, settings.diastolicDriftMs());
  }

  private boolean agree(double aMs, double bMs) {
    return Math.abs(aMs - bMs) <= settings.irpAgreementMs();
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

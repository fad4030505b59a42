package org.seismoj.point;

import java.util.Arrays;

/**
 * Every beat's points: each has a time, or a reason why not. Whoever makes one fills it, from any
 * threads as long as they keep to their own beats, and leaves it unchanged once it is handed on.
 */
public final class BeatPoints {
  private final double[][] timesS;
  private final String[][] reasons;

  /** Points that are all missing for one reason. */
  public BeatPoints(int beats, String reason) {
    timesS = new double[Point.values().length][beats];
    reasons = new String[timesS.length][beats];
    for (int p = 0; p < timesS.length; p++) {
      Arrays.fill(timesS[p], Double.NaN);
      Arrays.fill(reasons[p], reason);
    }
  }

  /** A copy to be changed. */
  public BeatPoints(BeatPoints other) {
    timesS = Arrays.stream(other.timesS).map(double[]::clone).toArray(double[][]::new);
    reasons = Arrays.stream(other.reasons).map(String[]::clone).toArray(String[][]::new);
  }

  public int count() {
    return timesS[0].length;
  }

  public void set(Point point, int beat, double timeS) {
    timesS[point.ordinal()][beat] = timeS;
    reasons[point.ordinal()][beat] = "";
  }

  /** Empties a point. The reason is a constant of a few words, such as "movement". */
  public void omit(Point point, int beat, String reason) {
    timesS[point.ordinal()][beat] = Double.NaN;
    reasons[point.ordinal()][beat] = reason;
  }

  /** Empties all points of a beat. */
  public void omit(int beat, String reason) {
    for (int p = 0; p < timesS.length; p++) {
      timesS[p][beat] = Double.NaN;
      reasons[p][beat] = reason;
    }
  }

  /** A point's time in every beat, NaN where it is missing. Not a copy. */
  public double[] timesS(Point point) {
    return timesS[point.ordinal()];
  }

  /** Why a point is missing; empty if it is not. */
  public String reason(Point point, int beat) {
    return reasons[point.ordinal()][beat];
  }
}

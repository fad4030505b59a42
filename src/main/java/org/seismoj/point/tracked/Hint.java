package org.seismoj.point.tracked;

import java.util.function.DoubleUnaryOperator;
import org.seismoj.point.Fiducial;

/**
 * What another averaged beat says of where a point lies.
 *
 * @param logOdds by time
 * @param requiredMs the point lies on this wave or stays empty; NaN if it is free
 */
record Hint(DoubleUnaryOperator logOdds, double requiredMs) {
  static final Hint NONE = leaning(t -> 0);

  private static final double REQUIRED_LOG_ODDS = 6;

  /** A wave this near the required time is the required one. */
  private static final double REACH_MS = 15;

  static Hint leaning(DoubleUnaryOperator logOdds) {
    return new Hint(logOdds, Double.NaN);
  }

  /** For a similar stretch, where a change of wave would look like a change in the heart. */
  static Hint requiring(double timeMs) {
    return new Hint(t -> Math.abs(t - timeMs) <= REACH_MS ? REQUIRED_LOG_ODDS : 0, timeMs);
  }

  Fiducial checked(Fiducial chosen) {
    boolean strays = Math.abs(chosen.timeMs() - requiredMs) > REACH_MS;
    return strays ? Fiducial.missing(Reasons.OTHER_WAVE) : chosen;
  }
}

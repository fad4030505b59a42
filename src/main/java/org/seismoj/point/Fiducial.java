package org.seismoj.point;

/**
 * A point of an averaged beat.
 *
 * @param timeMs after the anchor; NaN if it was not found
 * @param confidence from 0 to 1; NaN if the rule gives none
 * @param reason why it was not found, in a few words; else empty
 */
public record Fiducial(double timeMs, double confidence, String reason) {
  /** Under this confidence, a point deserves a look. */
  public static final double DOUBTFUL = 0.7;

  /** The reason for a point that a rule does not look for. */
  public static final String NOT_IN_METHOD = "not in this method";

  public static Fiducial at(double timeMs, double confidence) {
    return new Fiducial(timeMs, confidence, "");
  }

  public static Fiducial missing(String reason) {
    return new Fiducial(Double.NaN, Double.NaN, reason);
  }

  /** Whether it was found, but may well lie on the wrong wave. */
  public boolean isDoubtful() {
    return confidence < DOUBTFUL;
  }

  public boolean isFound() {
    return !Double.isNaN(timeMs);
  }
}

package org.seismoj.activity;

import java.util.Locale;

/** How the trunk lies, from the direction of gravity. */
public enum Posture {
  UPRIGHT,
  SUPINE,
  PRONE,
  /** Lying on the left side. */
  LEFT,
  /** Lying on the right side. */
  RIGHT,
  UNKNOWN;

  /** The name in tables; empty for {@link #UNKNOWN}. */
  public String key() {
    return this == UNKNOWN ? "" : name().toLowerCase(Locale.ROOT);
  }

  /** What an accelerometer on the body's axes reads in this posture, in g; zeros if unknown. */
  public double[] up() {
    return switch (this) {
      case UPRIGHT -> new double[] {0, 1, 0};
      case SUPINE -> new double[] {0, 0, 1};
      case PRONE -> new double[] {0, 0, -1};
      case LEFT -> new double[] {-1, 0, 0};
      case RIGHT -> new double[] {1, 0, 0};
      case UNKNOWN -> new double[3];
    };
  }
}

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

  private final String key = name().toLowerCase(Locale.ROOT);

  /**
   * From the mean acceleration on the body's axes. A trunk within 45° of the vertical is upright
   * either way up, as a sensor is far more often upside down than its wearer.
   */
  static Posture of(double x, double y, double z) {
    if (y * y > x * x + z * z) return UPRIGHT;
    if (Math.abs(z) >= Math.abs(x)) return z > 0 ? SUPINE : PRONE;
    return x > 0 ? RIGHT : LEFT;
  }

  /** The name in tables; empty for {@link #UNKNOWN}. */
  public String key() {
    return this == UNKNOWN ? "" : key;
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

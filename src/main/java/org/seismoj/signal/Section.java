package org.seismoj.signal;

/** A second-order section: (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
record Section(double b0, double b1, double b2, double a1, double a2) {
  static final Section IDENTITY = new Section(1, 0, 0, 0, 0);

  /** Whether its zeros lie at 0 Hz and at half the rate. */
  boolean isBandPass() {
    return b1 == 0 && b2 == -b0;
  }

  double gainAtZeroHz() {
    return (b0 + b1 + b2) / (1 + a1 + a2);
  }

  /** The distance of the slower pole from the origin. */
  double poleRadius() {
    double discriminant = a1 * a1 - 4 * a2;
    return discriminant < 0 ? Math.sqrt(a2) : (Math.abs(a1) + Math.sqrt(discriminant)) / 2;
  }
}

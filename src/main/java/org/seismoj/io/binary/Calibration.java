package org.seismoj.io.binary;

/**
 * Turns stored numbers into values: (stored − baseline) × step.
 *
 * @param invalid the stored number that marks a missing sample; NaN if there is none
 */
public record Calibration(double baseline, double step, double invalid) {
  public static final Calibration NONE = new Calibration(0, 1);

  public Calibration(double baseline, double step) {
    this(baseline, step, Double.NaN);
  }

  /** The value of a stored number; NaN if it is missing or not finite. */
  public double apply(double stored) {
    double value = (stored - baseline) * step;
    return stored == invalid || Double.isInfinite(value) ? Double.NaN : value;
  }

  /** Whether different whole numbers give different finite values. */
  public boolean isUsable() {
    return step != 0 && Double.isFinite((Math.abs(baseline) + 0x1p32) * step);
  }
}

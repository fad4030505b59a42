package org.seismoj.tabular;

import java.math.BigDecimal;
import java.math.MathContext;
import org.seismoj.base.Numbers;

/** How many digits of a number are written: after the point, or else significant ones. */
public record Precision(int digits, boolean isFixed) {
  public static Precision decimals(int digits) {
    return new Precision(digits, true);
  }

  public static Precision significant(int digits) {
    return new Precision(digits, false);
  }

  /** Empty for what is not finite. */
  public String text(double value) {
    return isFixed ? Numbers.fixed(value, digits) : Numbers.significant(value, digits);
  }

  /** The number that {@link #text} spells, or NaN. Statistics and scripts get this one too. */
  public double round(double value) {
    if (!Double.isFinite(value)) return Double.NaN;
    if (!isFixed) return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    double scale = Math.pow(10, digits);
    return Math.rint(value * scale) / scale + 0.0; // Adding 0 turns −0 into 0.
  }

  /** The places after the point that a rounded, finite value needs. */
  public int decimalsOf(double value) {
    return isFixed ? digits : Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
  }
}

package org.seismoj.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, with a decimal point in any locale. What is not finite gives "". */
public final class Numbers {
  private Numbers() {}

  /** With exactly {@code decimals} places. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  /** With at most {@code digits} significant digits, and no trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) return "";
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
  }

  /** For messages: 4 digits at most. */
  public static String brief(double value) {
    return significant(value, Math.abs(value) < 1e4 ? 4 : 7);
  }
}

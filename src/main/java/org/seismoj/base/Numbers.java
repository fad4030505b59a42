package org.seismoj.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;

/** Numbers as text, with a decimal point in any locale. What is not finite gives "". */
public final class Numbers {
  /** The most characters that {@link #fixed} writes. */
  public static final int LONGEST = 32;

  private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

  private Numbers() {}

  /** With exactly {@code decimals} places, nine at most. */
  public static String fixed(double value, int decimals) {
    byte[] text = new byte[LONGEST];
    return new String(text, 0, fixed(value, decimals, text, 0), StandardCharsets.US_ASCII);
  }

  /** Writes {@link #fixed(double, int)} into a buffer, and returns where it ends. */
  public static int fixed(double value, int decimals, byte[] into, int from) {
    double scaled = Math.rint(Math.abs(value) * POWERS_OF_TEN[decimals]);
    if (!(scaled < 1e18)) {
      if (!Double.isFinite(value)) return from;
      byte[] huge = Double.toString(value).getBytes(StandardCharsets.US_ASCII);
      System.arraycopy(huge, 0, into, from, huge.length);
      return from + huge.length;
    }
    long units = (long) scaled;
    int digits = 1;
    for (long limit = 10; limit <= units; limit *= 10) digits++;
    int first = from;
    if (value < 0 && units > 0) into[first++] = '-';
    int end = first + Math.max(digits, decimals + 1) + (decimals > 0 ? 1 : 0);
    int point = decimals > 0 ? end - decimals - 1 : -1;
    for (int at = end - 1; at >= first; at--) {
      if (at == point) {
        into[at] = '.';
      } else {
        into[at] = (byte) ('0' + units % 10);
        units /= 10;
      }
    }
    return end;
  }

  /** With at most {@code digits} significant digits, and no trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) return "";
    // A table may hold millions, and only a near tie or an extreme size needs exact arithmetic.
    for (int decimals = 0; digits <= 7 && decimals < POWERS_OF_TEN.length; decimals++) {
      double scaled = Math.abs(value) * POWERS_OF_TEN[decimals];
      if (scaled < POWERS_OF_TEN[digits - 1]) continue;
      boolean tie = Math.abs(scaled - Math.rint(scaled)) > 0.4999;
      if (tie || scaled >= POWERS_OF_TEN[digits]) break;
      return trimmed(value, decimals);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
  }

  private static String trimmed(double value, int decimals) {
    byte[] text = new byte[LONGEST];
    int end = fixed(value, decimals, text, 0);
    while (decimals > 0 && text[end - 1] == '0') end--;
    if (text[end - 1] == '.') end--;
    return new String(text, 0, end, StandardCharsets.US_ASCII);
  }

  /** For messages: 4 digits at most. */
  public static String brief(double value) {
    return significant(value, Math.abs(value) < 1e4 ? 4 : 7);
  }

  /** In the unit that suits it, such as "45 s" or "23.5 h". */
  public static String duration(double seconds) {
    if (seconds < 120) return significant(seconds, 3) + " s";
    if (seconds < 2 * 3600) return significant(seconds / 60, 3) + " min";
    return seconds < 3 * 86_400
        ? significant(seconds / 3600, 3) + " h"
        : significant(seconds / 86_400, 3) + " days";
  }
}

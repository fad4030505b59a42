package org.seismoj.io.table.cell;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads decimal numbers straight from bytes, several times faster than the JDK does from text. */
public final class NumberScanner {
  /** As the decimal mark: a point or a comma, whichever comes. No byte equals it. */
  public static final char EITHER_MARK = '\u0100';

  /** As the decimal mark: none. */
  public static final char NO_MARK = '\u0101';

  /** Below this, one more digit fits a long. */
  private static final long ROOM = Long.MAX_VALUE / 10 - 1;

  /** Beyond single precision lie only programs' marks for a missing value. */
  private static final double LARGEST = 1e30;

  private static final double[] TENS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3}){0,5}(?:([.,])\\d*)?");

  private double value;

  /** What {@link #scan} last read; NaN if there was no number. */
  public double value() {
    return value;
  }

  /**
   * Reads as much of a number as starts at {@code from}, and returns where it ends. The bytes must
   * end with one that is no part of a number.
   */
  public int scan(byte[] text, int from, char mark) {
    int at = from;
    boolean negative = text[at] == '-';
    if (negative || text[at] == '+') at++;
    int firstDigit = at;
    long digits = 0;
    int exponent = 0;
    for (int d = text[at] - '0'; d >= 0 && d <= 9; d = text[++at] - '0') {
      if (digits < ROOM) digits = 10 * digits + d;
      else exponent++;
    }
    if (text[at] == mark || (mark == EITHER_MARK && (text[at] == '.' || text[at] == ','))) {
      firstDigit++;
      for (int d = text[++at] - '0'; d >= 0 && d <= 9; d = text[++at] - '0') {
        if (digits < ROOM) {
          digits = 10 * digits + d;
          exponent--;
        }
      }
    }
    if (at == firstDigit) {
      value = Double.NaN;
      return from;
    }
    double signed = negative ? -digits : digits;
    if ((text[at] | ' ') == 'e') return scanExponent(text, at, signed, exponent);
    value = scaled(signed, exponent);
    return at;
  }

  private int scanExponent(byte[] text, int letter, double digits, int exponent) {
    int at = letter + 1;
    int sign = text[at] == '-' ? -1 : 1;
    if (sign < 0 || text[at] == '+') at++;
    int firstDigit = at;
    int power = 0;
    for (int d = text[at] - '0'; d >= 0 && d <= 9; d = text[++at] - '0') {
      power = Math.min(10 * power + d, Short.MAX_VALUE);
    }
    value = scaled(digits, exponent + sign * power);
    return at == firstDigit ? letter : at;
  }

  private static double scaled(double digits, int exponent) {
    if (exponent <= 0 && -exponent < TENS.length) return digits / TENS[-exponent];
    double scaled = digits * Math.pow(10, exponent);
    return Math.abs(scaled) < LARGEST ? scaled : Double.NaN;
  }

  /** A whole trimmed cell, which may have grouped digits or a typographic minus; else NaN. */
  public static double parse(String cell, char mark) {
    String plain =
        Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
    double number = parsePlain(plain, mark);
    if (!Double.isNaN(number)) return number;
    Matcher grouped = GROUPED.matcher(plain);
    if (!grouped.matches()) return Double.NaN;
    String group = grouped.group(1);
    boolean decimal = group.charAt(0) == mark || (mark == EITHER_MARK && ".,".contains(group));
    boolean twice = group.equals(grouped.group(2));
    return decimal || twice ? Double.NaN : parsePlain(plain.replace(group, ""), mark);
  }

  /** The same, with a decimal point or comma. */
  public static double parse(String cell) {
    return parse(cell, EITHER_MARK);
  }

  private static double parsePlain(String cell, char mark) {
    byte[] bytes = (cell + "\n").getBytes(StandardCharsets.UTF_8);
    var scanner = new NumberScanner();
    return scanner.scan(bytes, 0, mark) == bytes.length - 1 ? scanner.value : Double.NaN;
  }
}

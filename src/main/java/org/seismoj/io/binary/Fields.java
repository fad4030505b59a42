package org.seismoj.io.binary;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Reads the text and numbers in headers. */
public final class Fields {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final int LONGEST_QUOTE = 60;

  private Fields() {}

  /** A number with a decimal point or comma; NaN if the text is no finite number. */
  public static double number(String text) {
    String plain = text.strip().replace('−', '-');
    if (isShortInteger(plain)) return Integer.parseInt(plain);
    if (!NUMBER.matcher(plain).matches()) return Double.NaN;
    double value = Double.parseDouble(plain.replace(',', '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A whole number from 0 on; −1 if the text is none. One too large gives the largest long. */
  public static long count(String text) {
    double value = number(text);
    return value >= 0 && value == Math.rint(value) ? (long) value : -1;
  }

  /** Text in UTF-8 or, where it is not valid as such, in the Western Windows code page. */
  public static String decode(byte[] bytes, int from, int count) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, from, count))
          .toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, from, count, Charset.forName("windows-1252"));
    }
  }

  /** The text in a field of fixed width, up to its first zero. */
  public static String text(ByteBuffer header, int from, int width) {
    int length = 0;
    while (length < width && header.get(from + length) != 0) length++;
    return oneLine(decode(header.array(), header.arrayOffset() + from, length));
  }

  /** A file's own text as part of a message: short, in one line, and in quotes. */
  public static String quote(String text) {
    String brief = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "\"" + oneLine(brief) + "\"";
  }

  /** Without control characters and outer spaces. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ").strip();
  }

  /** Samples in text are mostly of this kind, which is several times quicker to read. */
  private static boolean isShortInteger(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    if (text.length() == first || text.length() > 9) return false;
    for (int i = first; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') return false;
    }
    return true;
  }
}

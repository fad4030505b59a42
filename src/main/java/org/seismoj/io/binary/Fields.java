package org.seismoj.io.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads the text and numbers in headers. */
public final class Fields {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final int LONGEST_QUOTE = 60;

  private Fields() {}

  /** A number with a decimal point or comma; NaN if the text is no finite number. */
  public static double number(String text) {
    String plain = text.strip();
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

  /** A whole header file, in UTF-16 or as {@link #decode} reads it, without a byte-order mark. */
  public static String textOf(Path file) throws IOException {
    Limit.HEADER_BYTES.check(file, (double) Files.size(file));
    byte[] bytes = Files.readAllBytes(file);
    String text;
    if (bytes.length > 1
        && (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff))) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else if (bytes.length > 1
        && (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe))) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else {
      text = decode(bytes, 0, bytes.length);
    }
    return text.replace("\ufeff", "");
  }

  /** A file's own text as part of a message: short, in one line, and in quotes. */
  public static String quote(String text) {
    String brief = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "\"" + oneLine(brief) + "\"";
  }

  /** Without control characters and outer spaces. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
  }
}

package org.seismoj.base;

import java.util.Locale;
import java.util.regex.Pattern;

/** The words of names, and of messages. */
public final class Words {
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Words() {}

  /** {@code rPeak_ms} gives {@code r peak ms}. */
  public static String of(String name) {
    return BREAK.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT).strip();
  }

  /** Finds any of some alternatives as whole words. */
  public static Pattern anyOf(String alternatives) {
    return Pattern.compile("\\b(?:" + alternatives + ")\\b");
  }

  /** Puts a value in place of each {@code {}}; a double as {@link Numbers#brief}. */
  public static String fill(String sentence, Object... values) {
    String[] parts = sentence.split("\\{}", values.length + 1);
    var text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      text.append(values[i - 1] instanceof Double x ? Numbers.brief(x) : values[i - 1]);
      text.append(parts[i]);
    }
    return text.toString();
  }
}

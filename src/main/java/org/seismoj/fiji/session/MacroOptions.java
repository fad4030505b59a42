package org.seismoj.fiji.session;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seismoj.base.InputException;

/**
 * The options of a macro's {@code run}: {@code key=value} or {@code key=[a value]}, parted by
 * spaces. As in ImageJ, brackets within brackets must pair. Any other text goes between single
 * quotes, with its own quotes doubled.
 */
public final class MacroOptions {
  /** Not a path, so that a user can put one with spaces in its place. */
  private static final Pattern BARE = Pattern.compile("[\\w.,:+-]+");

  private static final Pattern WORD = Pattern.compile("\\P{javaWhitespace}*");
  private static final Pattern QUOTED = Pattern.compile("(?:'[^']*+')++");

  private MacroOptions() {}

  /**
   * The values by key, in their order.
   *
   * @throws InputException if a word has no value, a value does not end, or a key comes twice
   */
  public static Map<String, String> parse(String options) {
    var values = new LinkedHashMap<String, String>();
    String rest = options.strip();
    while (!rest.isEmpty()) {
      String word = rest.substring(0, endOf(WORD, rest));
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw new InputException(
            "\""
                + word
                + "\" is not of the form key=value; a value with spaces goes in [brackets]");
      }
      String key = word.substring(0, equals);
      rest = rest.substring(equals + 1);
      int end = endOfValue(rest);
      if (end < 0 || endOf(WORD, rest.substring(end)) > 0) {
        throw new InputException("the brackets or quotes of " + key + " do not pair");
      }
      if (values.put(key, unwrap(rest.substring(0, end))) != null) {
        throw new InputException(key + " is given twice");
      }
      rest = rest.substring(end).stripLeading();
    }
    return values;
  }

  /** The text that {@link #parse} reads as these values, whatever they hold. */
  public static String format(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + wrap(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static String wrap(String value) {
    if (BARE.matcher(value).matches()) return value;
    String bracketed = "[" + value + "]";
    return endOfBrackets(bracketed) == bracketed.length()
        ? bracketed
        : "'" + value.replace("'", "''") + "'";
  }

  private static String unwrap(String value) {
    if (value.startsWith("[")) return value.substring(1, value.length() - 1);
    return value.startsWith("'")
        ? value.substring(1, value.length() - 1).replace("''", "'")
        : value;
  }

  /** Where the value at the start of a text ends, or -1. */
  private static int endOfValue(String text) {
    if (text.startsWith("[")) return endOfBrackets(text);
    return endOf(text.startsWith("'") ? QUOTED : WORD, text);
  }

  private static int endOf(Pattern start, String text) {
    Matcher found = start.matcher(text);
    return found.lookingAt() ? found.end() : -1;
  }

  private static int endOfBrackets(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '[') depth++;
      if (text.charAt(i) == ']' && --depth == 0) return i + 1;
    }
    return -1;
  }
}

package org.seismoj.base;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /**
   * The choice with a name.
   *
   * @param what the choices are, such as "option"
   * @throws InputException with the nearest name, if there is none
   */
  public static <T> T find(String what, String name, List<T> choices, Function<T, String> nameOf) {
    List<String> names = choices.stream().map(nameOf).toList();
    if (names.contains(name)) return choices.get(names.indexOf(name));
    throw new InputException("unknown " + what + " " + name + ". " + suggestion(name, names));
  }

  /** Asks whether the nearest of the choices was meant. */
  public static String suggestion(String word, Collection<String> choices) {
    return "Did you mean " + nearest(word, choices) + "?";
  }

  /** The choice with the least edit distance to {@code word}, ignoring case; there must be one. */
  public static String nearest(String word, Collection<String> choices) {
    String wanted = word.toLowerCase(Locale.ROOT);
    var distance = LevenshteinDistance.getDefaultInstance();
    return Collections.min(
        choices, Comparator.comparingInt(c -> distance.apply(wanted, c.toLowerCase(Locale.ROOT))));
  }
}

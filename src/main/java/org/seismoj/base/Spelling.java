package org.seismoj.base;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The choice with the least edit distance to {@code word}, ignoring case; there must be one. */
  public static String nearest(String word, Collection<String> choices) {
    String wanted = word.toLowerCase(Locale.ROOT);
    var distance = LevenshteinDistance.getDefaultInstance();
    return Collections.min(
        choices, Comparator.comparingInt(c -> distance.apply(wanted, c.toLowerCase(Locale.ROOT))));
  }
}

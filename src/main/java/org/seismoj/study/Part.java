package org.seismoj.study;

import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;

/**
 * Share {@code number} of {@code count} of a study, from 1: every {@code count}-th recording or
 * person.
 */
public record Part(int number, int count) {
  public Part {
    if (number < 1 || number > count) {
      throw new InputException("needs K/N with K from 1 to N, as in 2/8");
    }
  }

  /** Reads {@code K/N}. */
  public static Part parse(String text) {
    if (!text.matches("\\d{1,6}/\\d{1,6}")) return new Part(0, 0);
    int slash = text.indexOf('/');
    return new Part(
        Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
  }

  <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % count == number - 1)
        .mapToObj(all::get)
        .toList();
  }
}

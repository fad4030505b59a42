package org.seismoj.io.table;

import java.util.function.Consumer;
import java.util.stream.Stream;

/** Counts the lines that have one kind of fault, and remembers the first. */
final class Tally {
  private long count;
  private long firstLine;

  static Tally[] array(int length) {
    return Stream.generate(Tally::new).limit(length).toArray(Tally[]::new);
  }

  long count() {
    return count;
  }

  void add(long line) {
    if (count++ == 0) firstLine = line;
  }

  /**
   * Adds the count of a later part, whose lines were numbered without the {@code linesBefore} it.
   */
  void addAll(Tally later, long linesBefore) {
    if (count == 0) firstLine = linesBefore + later.firstLine;
    count += later.count;
  }

  /** Warns, if anything was counted: {@code Repeated rows were left out (3, from line 9).} */
  void report(String what, Consumer<String> warn) {
    if (count > 0) {
      warn.accept(
          what + " (" + (count == 1 ? "" : count + ", the first in ") + "line " + firstLine + ").");
    }
  }
}

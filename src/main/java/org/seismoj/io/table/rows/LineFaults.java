package org.seismoj.io.table.rows;

import java.util.function.Consumer;
import java.util.stream.Stream;

/** Counts the lines that have one kind of fault, and remembers the first. */
public final class LineFaults {
  private long count;
  private long firstLine;

  static LineFaults[] array(int length) {
    return Stream.generate(LineFaults::new).limit(length).toArray(LineFaults[]::new);
  }

  long count() {
    return count;
  }

  public void add(long line) {
    if (count++ == 0) firstLine = line;
  }

  /**
   * Adds the count of a later part, whose lines were numbered without the {@code linesBefore} it.
   */
  void addAll(LineFaults later, long linesBefore) {
    if (count == 0) firstLine = linesBefore + later.firstLine;
    count += later.count;
  }

  /** Warns, if anything was counted: {@code Repeated rows were left out (3, from line 9).} */
  public void report(String what, Consumer<String> warn) {
    if (count > 0) {
      warn.accept(
          what + " (" + (count == 1 ? "" : count + ", the first in ") + "line " + firstLine + ").");
    }
  }
}

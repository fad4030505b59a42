package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.TextFile;

/** A line of a header file, split at spaces, that knows its place for messages. */
record HeaderLine(Path file, long number, List<String> fields) {
  /** A signal's description is the ninth field, and may hold spaces. */
  private static final int MOST_FIELDS = 9;

  /** The lines that are neither blank nor comments. */
  static List<HeaderLine> allOf(Path file) throws IOException {
    Limit.HEADER_BYTES.check(file, (double) Files.size(file));
    var lines = new ArrayList<HeaderLine>();
    TextFile.forEachLine(
        file,
        (number, text) -> {
          Limit.SEGMENTS.check(file, lines.size());
          lines.add(new HeaderLine(file, number, List.of(text.strip().split("\\s+", MOST_FIELDS))));
        });
    if (lines.isEmpty()) throw InputException.in(file, "is empty");
    return lines;
  }

  /** A field, counted from 0; empty if the line ends before it. */
  String field(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  /** A part of this line as a number; {@code otherwise} if it is left out. */
  double number(@Nullable String text, String what, double otherwise) {
    if (text == null || text.isEmpty()) return otherwise;
    double value = Fields.number(text);
    if (Double.isNaN(value)) throw fault(text, what);
    return value;
  }

  /** A part of this line as a whole number from 0 on; {@code otherwise} if it is left out. */
  long count(@Nullable String text, String what, long otherwise) {
    if (text == null || text.isEmpty()) return otherwise;
    long value = Fields.count(text);
    if (value < 0) throw fault(text, what);
    return value;
  }

  InputException fault(String text, String what) {
    return fault(Fields.quote(text) + " is not " + what);
  }

  InputException fault(String cause) {
    return InputException.at(file, number, cause);
  }
}

package org.seismoj.io.matlab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Limit;

/**
 * The variables of a file, with its structs and cells taken apart: {@code rec.ecg}, {@code
 * trial(2).scg}, {@code leads{3}}. A cell array of texts is one text of several lines.
 */
final class Workspace {
  /** Larger cell and struct arrays, and deeper ones, hold results and no recording. */
  static final int MOST_ELEMENTS = 256;

  static final int DEEPEST = 8;

  /** Text beyond so many characters in all is no names, units or comments. */
  private static final long TEXT_BUDGET = 1 << 20;

  private final Path file;
  private final Map<String, Matrix> matrices = new LinkedHashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();
  private final Set<String> objectClasses = new LinkedHashSet<>();
  private long variables;
  private long characters;

  Workspace(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  Map<String, Matrix> matrices() {
    return matrices;
  }

  Map<String, List<String>> texts() {
    return texts;
  }

  /** The classes, such as {@code timetable}, of the variables that only MATLAB can decode. */
  Set<String> objectClasses() {
    return objectClasses;
  }

  /** Counts a variable, whether or not it is kept. */
  void count() {
    Limit.VARIABLES.check(file, (double) ++variables);
  }

  void add(Matrix matrix) {
    matrices.put(matrix.path(), matrix);
  }

  /** Whether a text of this size is to be read; if so, it is counted. */
  boolean takesText(long size) {
    if (characters + size > TEXT_BUDGET) return false;
    characters += size;
    return true;
  }

  /** Adds a matrix whose numbers are characters. */
  void addText(Matrix codes) {
    char[] byColumns = new char[(int) (codes.rows() * codes.columns())];
    boolean tall = codes.rows() >= codes.columns();
    for (int channel = 0; channel < codes.channels(); channel++) {
      double[] values = codes.channel(channel).read(0, (int) codes.length());
      for (int i = 0; i < values.length; i++) {
        byColumns[tall ? channel * values.length + i : i * codes.channels() + channel] =
            (char) values[i];
      }
    }
    addText(codes.path(), (int) codes.rows(), new String(byColumns));
  }

  void addText(String path, int rows, String byColumns) {
    List<String> lines =
        texts.computeIfAbsent(path.replaceFirst("\\{\\d+}$", ""), unused -> new ArrayList<>());
    int count = byColumns.isEmpty() ? 1 : Math.max(1, Math.min(rows, byColumns.length()));
    for (int row = 0; row < count; row++) {
      var line = new StringBuilder();
      for (int i = row; i < byColumns.length(); i += count) line.append(byColumns.charAt(i));
      lines.add(Fields.oneLine(line.toString()));
    }
  }

  static String cell(String path, long index) {
    return path + "{" + (index + 1) + "}";
  }

  static String field(String path, long index, long count, String name) {
    return path + (count > 1 ? "(" + (index + 1) + ")." : ".") + name;
  }
}

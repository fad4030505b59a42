package org.seismoj.io.unisens;

import java.util.ArrayList;
import java.util.List;
import org.seismoj.io.binary.Fields;

/** How an entry's CSV file is written. */
record CsvFormat(String declared, boolean pointOnly) {
  static CsvFormat of(Element entry) {
    Element format = entry.first("csvFileFormat").orElse(entry);
    String separator = format.text("separator").replace("\\t", "\t");
    return new CsvFormat(
        separator.isEmpty() ? ";" : separator, format.keyword("decimalSeparator").equals("."));
  }

  /** A line's cells, without outer spaces and quotes. */
  List<String> cells(String line) {
    // An XML parser turns a tab in an attribute into a space.
    if (declared.equals(" ")) return List.of(line.strip().split("\\s+", -1));
    String separator = separatorOf(line);
    var cells = new ArrayList<String>();
    for (int from = 0, to; from <= line.length(); from = to + separator.length()) {
      to = line.indexOf(separator, from);
      if (to < 0) to = line.length();
      String cell = line.substring(from, to).strip();
      boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
      cells.add(quoted ? cell.substring(1, cell.length() - 1) : cell);
    }
    return cells;
  }

  /** A spreadsheet that saves the file again uses its own separator. */
  private String separatorOf(String line) {
    if (line.contains(declared)) return declared;
    if (line.contains(";")) return ";";
    return pointOnly && line.contains(",") && !line.contains("\t") ? "," : "\t";
  }

  /** A cell's number; NaN if it has none, or a comma that may be grouping thousands. */
  double number(String cell) {
    return pointOnly && cell.indexOf(',') >= 0 ? Double.NaN : Fields.number(cell);
  }
}

package org.seismoj.io.table.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of a line of text. A space as the separator stands for any run of spaces and tabs. */
public final class Cells {
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|[-+]?(nan|inf|infinity|∞)|n/?a|n\\.a\\.|<na>|nat|null|none|nil|missing|[-–—.?]+"
              + "|#[a-z/0]+[!?]?");

  private static final Pattern ERROR =
      Pattern.compile("#(N/A|N/D|NV|N/B|GETTING_DATA|[¡¿]?\\p{Lu}[\\p{Lu}/0]{1,12}[!?])");

  private Cells() {}

  /** Whether a trimmed cell is a spreadsheet's mark for an error, in any of its languages. */
  public static boolean isError(String cell) {
    return ERROR.matcher(cell).matches();
  }

  /** The trimmed cells, without the empty ones at the line's end. */
  static List<String> split(String line, char separator) {
    String text = separator == ' ' ? line.replace('\t', ' ') : line;
    var cells = new ArrayList<String>();
    boolean quoted = false;
    boolean blank = true;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : separator;
      if (c == '"' && (quoted || blank || text.charAt(i - 1) == '"')) {
        quoted = !quoted;
      } else if (c == separator && (!quoted || i == text.length())) {
        if (separator != ' ' || i > start) {
          cells.add(trim(text.substring(start, i)).replace("\"\"", "\""));
        }
        start = i + 1;
      }
      blank = start > i || (blank && c == ' ');
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Without spaces of any kind at its ends, and the quotes within them. */
  public static String trim(String cell) {
    String plain = cell.replace('\u00a0', ' ').replace("\uFEFF", "").replace("\u200b", "").strip();
    boolean quoted = plain.length() > 1 && plain.startsWith("\"") && plain.endsWith("\"");
    return quoted ? plain.substring(1, plain.length() - 1).strip() : plain;
  }

  public static int digitsOf(String cell) {
    return (int) cell.chars().filter(Character::isDigit).count();
  }

  /** Whether a trimmed cell is one of the ways to say that there is no value. */
  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Whether a trimmed cell holds a number, a date or a clock time. */
  public static boolean isValue(String cell) {
    return !Double.isNaN(NumberScanner.parse(cell, '.'))
        || !Double.isNaN(NumberScanner.parse(cell, ','))
        || ClockStyle.of(cell) != null;
  }
}

package org.seismoj.io.table.cell;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seismoj.io.table.source.TableLimits;

/**
 * How a table's lines are cut into cells.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param wrapped whether each line is quoted as a whole, as a spreadsheet saves what it could not
 *     split
 * @param paired whether commas both separate cells and mark decimals, so that each number has one
 */
public record Dialect(char separator, boolean wrapped, boolean paired) {
  public static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([\\t -~])\"?[,;\\t]*");

  /** In order of preference: a comma may also be a decimal mark, and a space mere padding. */
  private static final String SEPARATORS = "\t;|, ";

  /** How many lines are tried with each separator. */
  private static final int TRIED_LINES = 12;

  private static final Pattern WRAPPED = Pattern.compile("\"[^\"]*[,;\\t][^\"]*\"");

  /** The declared separator, else the one that lays bare the most values. */
  public static Dialect of(List<String> lines) {
    List<String> filled =
        lines.stream().filter(line -> line.chars().anyMatch(Character::isDigit)).toList();
    List<String> tried = filled.subList(Math.max(0, filled.size() - TRIED_LINES), filled.size());
    boolean wrapped = !tried.isEmpty() && tried.stream().allMatch(WRAPPED.asMatchPredicate());
    Matcher declared = SEPARATOR_LINE.matcher(lines.isEmpty() ? "" : lines.get(0));
    // A program that saves the table again may change the separator and keep that line.
    if (declared.matches()
        && tried.stream()
            .anyMatch(line -> line.contains(declared.group(1)) || Cells.isValue(line))) {
      return new Dialect(declared.group(1).charAt(0), wrapped, false);
    }
    return SEPARATORS
        .chars()
        .filter(c -> c == '\t' || tried.stream().anyMatch(line -> line.indexOf(c) >= 0))
        .mapToObj(c -> new Dialect((char) c, wrapped, false))
        .map(dialect -> Map.entry(dialect, dialect.merit(tried)))
        .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
        .orElseThrow()
        .getKey();
  }

  public List<String> split(String line) {
    return Cells.split(wrapped ? line.replace('"', ' ') : line, separator);
  }

  /** Values count; between equals, fewer cells of text win. */
  private int merit(List<String> lines) {
    int merit = 0;
    for (String line : lines) {
      for (String cell : split(line).stream().limit(TableLimits.COLUMNS).toList()) {
        ClockStyle clock = ClockStyle.of(cell);
        // A date is no gain: a space would cut it from its time.
        boolean value =
            clock != null
                ? clock.hasTime()
                : Cells.isValue(cell) || (!cell.isEmpty() && Cells.isMissing(cell));
        merit += value ? TableLimits.COLUMNS : cell.isEmpty() ? 0 : -1;
      }
    }
    return merit;
  }
}

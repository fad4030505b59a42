package org.seismoj.io.table.header;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.Words;
import org.seismoj.io.table.cell.StampUnit;
import org.seismoj.recording.Unit;

/** A column's name, and its unit as the file spells it, or "". */
public record ColumnLabel(String name, String unit) {
  /** Longer names are cut; they are text that only stands where a name should. */
  private static final int LONGEST = 120;

  private static final Pattern BRACKETED =
      Pattern.compile("(.*?)[\\s_]*[(\\[{<]([^(\\[{<]*(?:/\\([^()]*\\))?)[)\\]}>][\\s:]*");
  private static final Pattern PART_OF_NAME =
      Pattern.compile("(?i)[xyz]([- ]axis)?|(lead )?(i{1,3}|av[rlf]|v\\d)|\\d+");
  private static final Pattern BEFORE_SUFFIX = Pattern.compile("[\\s_./,-]+");
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|-+|%|a\\.?u\\.?|counts?|adc|adu|lsb|raw|no[ _]?units?|(un)?cal|local(_flux)?\\*?|k?ohms?|gauss|deg(rees)?( c)?|[uµμ]t|k?pa|mmhg|bpm|hz"
              + "|°c?|h+:mm.*|yy.*");
  private static final Pattern CARDIAC =
      Pattern.compile("(?i)(?<![a-z])(ecg|ekg|scg)|^(lead[ _]?)?ii$");
  private static final Pattern TIME_WORD =
      Pattern.compile(
          "time ?stamp|zeitstempel|\\b(time|times|datetime|loggingtime|date|elapsed|clock|epoch|zeit|uhrzeit"
              + "|datum|temps|tiempo|tempo|tijd|tid|czas)\\b|^x value$|^(t|ts)\\b|\\b(t|ts)$");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\s]+");

  /** Reads {@code ECG (mV)}, {@code ECG [mV]}, {@code ecg_mV} and {@code ECG in mV}. */
  static ColumnLabel of(String cell, String unitCell) {
    String text = mended(cell);
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()
        && !bracketed.group(1).endsWith("/")
        && !PART_OF_NAME.matcher(bracketed.group(2)).matches()) {
      String name = bracketed.group(1);
      return new ColumnLabel(name.isEmpty() ? text : name, bracketed.group(2).strip());
    }
    String unit = bare(unitCell);
    return new ColumnLabel(text, unit.isEmpty() || unit.startsWith("-") ? suffixOf(text) : unit);
  }

  /** A name whose unit a header states apart, so that brackets are part of the name. */
  public static ColumnLabel stated(String name, String unit) {
    return unit.isBlank() ? of(name, "") : new ColumnLabel(mended(name), bare(unit));
  }

  /** Whether a cell looks like one of a row of units. */
  static boolean isUnit(String cell) {
    return isKnown(bare(cell)) || OTHER_UNIT.matcher(cell).matches();
  }

  /** Whether the name is one that time columns have. */
  public boolean namesTime() {
    return TIME_WORD.matcher(Words.of(name)).find() || StampUnit.named(name) != null;
  }

  /** The unit of time that the unit or a word of the name states. */
  public @Nullable StampUnit timeUnit() {
    if (StampUnit.named(unit) != null) return StampUnit.named(unit);
    return Stream.of((Words.of(name) + " " + unit).split(" ", -1))
        .filter(word -> word.length() > 1 || name.length() == 1)
        .map(StampUnit::named)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  public boolean isCardiac() {
    return CARDIAC.matcher(name).find();
  }

  /** The longest known unit that ends a name. */
  private static String suffixOf(String name) {
    Matcher gap = BEFORE_SUFFIX.matcher(name);
    while (gap.find()) {
      String rest = name.substring(gap.end());
      boolean lead = name.substring(0, gap.start()).toLowerCase(Locale.ROOT).endsWith("lead");
      for (String spelling : List.of(rest, rest.replaceFirst("(?i)_(per_)?", "/"))) {
        if (!lead && isKnown(spelling)) return spelling;
      }
    }
    return "";
  }

  private static boolean isKnown(String unit) {
    return !Unit.parse(unit).measures(Unit.Quantity.OTHER) || StampUnit.named(unit) != null;
  }

  private static String bare(String unitCell) {
    return mended(unitCell).replaceAll("^[(\\[](.*)[)\\]]$", "$1").strip();
  }

  /** Undoes what a trip through the wrong encoding does to µ, ² and °. */
  private static String mended(String cell) {
    String text =
        CONTROL.matcher(cell.substring(0, Math.min(cell.length(), LONGEST))).replaceAll(" ");
    return text.replace("Âµ", "µ")
        .replace("Î¼", "µ")
        .replace('（', '(')
        .replace('）', ')')
        .replace("Â²", "²")
        .replace("Â°", "°")
        .replace("m/s?", "m/s²")
        .replace("m/s\uFFFD", "m/s²")
        .replaceAll("^'(.*)'$", "$1")
        .strip();
  }
}

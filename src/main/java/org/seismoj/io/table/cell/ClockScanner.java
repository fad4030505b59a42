package org.seismoj.io.table.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seismoj.io.table.cell.ClockStyle.DateOrder;

/**
 * Reads dates and clock times straight from bytes, by their groups of digits: an optional date,
 * then {@code h:m:s} with a fraction after a point, comma, colon or underscore, AM or PM, and a
 * zone; or {@code m:s.f}.
 */
public final class ClockScanner {
  public static final int DAY_S = 86_400;
  public static final int HOUR_S = 3600;

  private static final int MOST_GROUPS = 10;
  private static final int MOST_BYTES = 48;
  private static final int MOST_DIGITS = 12;

  private final long[] numbers = new long[MOST_GROUPS + 1];
  private final long[] scales = new long[MOST_GROUPS + 1];

  /** The byte before each group; 0 beyond the last. */
  private final byte[] marks = new byte[MOST_GROUPS + 4];

  private int groups;
  private int dateGroups;
  private byte meridiem;
  private boolean utc;
  private boolean hasHours;
  private double offsetS;

  /** Seconds since 1970 (in UTC if there is a zone) or, without a date, since midnight; or NaN. */
  public double scan(byte[] text, int from, int to, ClockStyle style) {
    if (!split(text, from, to)) return Double.NaN;
    // Spreadsheets and pandas leave out a time of exactly midnight.
    double timeS = dateGroups == groups ? 0 : timeOfDayS();
    return style.hasDate() ? epochDay(style.order()) * DAY_S + timeS - offsetS : timeS;
  }

  @Nullable ClockStyle styleOf(byte[] text, int from, int to) {
    if (!split(text, from, to)) return null;
    DateOrder order = dateOrder();
    if (dateGroups == groups) return new ClockStyle(order, false, 0, 0);
    if (Double.isNaN(timeOfDayS())) return null;
    double wrapS = order != DateOrder.IGNORED ? 0 : hasHours ? DAY_S : HOUR_S;
    return new ClockStyle(order, true, wrapS, utc && offsetS == 0 ? Double.NaN : offsetS);
  }

  /** Finds the groups of digits, and says whether they can be a date or a time. */
  private boolean split(byte[] text, int from, int to) {
    if (to - from > MOST_BYTES) return false;
    Arrays.fill(marks, (byte) 0);
    groups = 0;
    meridiem = 0;
    utc = false;
    offsetS = 0;
    int at = from;
    while (at < to) {
      if (text[at] >= '0' && text[at] <= '9') {
        if (groups == MOST_GROUPS) return false;
        marks[groups] = at > from ? text[at - 1] : (byte) ' ';
        at = readGroup(text, at, to);
      } else {
        if (text[at] == '\t' || text[at] == ';' || text[at] == '|') return false;
        int letter = text[at++] | ' ';
        int next = at < to ? text[at] | ' ' : 0;
        if ((letter == 'a' || letter == 'p') && next == 'm') meridiem = (byte) letter;
        utc |= groups > 0 && (letter == 'z' || (letter == 'u' && next == 't'));
      }
    }
    dateGroups = 0;
    while (dateGroups < groups && marks[dateGroups + 1] != ':') dateGroups++;
    boolean named = to > from && Character.isLetter(text[from]);
    return dateGroups < groups
        ? dateGroups <= 3 && !(named && dateGroups < 2)
        : !named && groups == 3 && isDate();
  }

  private int readGroup(byte[] text, int from, int to) {
    long number = 0;
    long scale = 1;
    int at = from;
    for (; at < to && text[at] >= '0' && text[at] <= '9'; at++) {
      if (at - from < MOST_DIGITS) {
        number = 10 * number + text[at] - '0';
        scale *= 10;
      }
    }
    numbers[groups] = number;
    scales[groups++] = scale;
    return at;
  }

  private boolean isDate() {
    return dateGroups == 3
        && marks[1] == marks[2]
        && (marks[1] == '-' || marks[1] == '/' || marks[1] == '.')
        && scales[1] <= 100;
  }

  private DateOrder dateOrder() {
    if (!isDate()) return DateOrder.IGNORED;
    if (scales[0] == 10_000) return DateOrder.YEAR_FIRST;
    if (scales[2] != 10_000) return DateOrder.IGNORED;
    if (marks[1] == '.' || numbers[0] > 12) return DateOrder.DAY_FIRST;
    return numbers[1] > 12 ? DateOrder.MONTH_FIRST : DateOrder.IGNORED;
  }

  private double epochDay(DateOrder order) {
    int year = order == DateOrder.YEAR_FIRST ? 0 : 2;
    int month = order == DateOrder.MONTH_FIRST ? 0 : 1;
    if (!isDate() || scales[year] != 10_000) return Double.NaN;
    try {
      return (double)
          LocalDate.of((int) numbers[year], (int) numbers[month], (int) numbers[3 - year - month])
              .toEpochDay();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private double timeOfDayS() {
    int at = dateGroups;
    boolean three = marks[at + 2] == ':';
    hasHours = three || !isFraction(marks[at + 2]);
    // Without a date, 7:15 may be hours and minutes, or minutes and seconds.
    if (!three && hasHours && dateGroups == 0) return Double.NaN;
    long hours = hasHours ? numbers[at++] : 0;
    long minutes = numbers[at++];
    double seconds = three || !hasHours ? (double) numbers[at++] : 0;
    if ((hasHours && minutes > 59) || seconds > 60) return Double.NaN;
    if (isFraction(marks[at])) {
      // After a colon come milliseconds, which some apps write without leading zeros.
      boolean decimal = marks[at] == '.' || marks[at] == ',';
      seconds += numbers[at] / (double) (decimal ? scales[at] : Math.max(1000, scales[at]));
      at++;
    }
    if (marks[at] == '+' || marks[at] == '-') {
      offsetS = zoneS(at);
      at += marks[at + 1] == ':' ? 2 : 1;
    }
    boolean dateFollows = groups == at + 3 && marks[at + 1] == '/';
    if (at != groups && !dateFollows) return Double.NaN;
    if (meridiem != 0) hours = hours % 12 + (meridiem == 'p' ? 12 : 0);
    return hours * (double) HOUR_S + minutes * 60.0 + seconds;
  }

  private double zoneS(int at) {
    boolean joined = scales[at] > 100;
    long hours = joined ? numbers[at] / 100 : numbers[at];
    long minutes = joined ? numbers[at] % 100 : marks[at + 1] == ':' ? numbers[at + 1] : 0;
    return (marks[at] == '-' ? -60.0 : 60.0) * (60 * hours + minutes);
  }

  private static boolean isFraction(byte mark) {
    return mark == '.' || mark == ',' || mark == ':' || mark == '_';
  }
}

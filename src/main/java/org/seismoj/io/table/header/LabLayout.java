package org.seismoj.io.table.header;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seismoj.io.table.cell.ClockScanner;
import org.seismoj.io.table.cell.ClockStyle;
import org.seismoj.io.table.cell.ClockStyle.DateOrder;
import org.seismoj.io.table.cell.Dialect;
import org.seismoj.io.table.cell.NumberScanner;
import org.seismoj.io.table.cell.StampUnit;
import org.seismoj.io.table.source.TableSource;

/**
 * Where a lab program's header states what. Each fact is the first group of a pattern, which sees
 * the header's lines with a tab between cells, whatever the file's separator. Its last match
 * counts.
 */
public record LabLayout(String program, Map<Fact, Pattern> facts) {
  /** What a header may state. */
  public enum Fact {
    /** The whole header, to its last line end. This tells the layout. */
    HEADER,
    /** Matches if the header comes again before each block of rows. */
    BLOCKS,
    /** Matches if the file holds no samples, but sums over epochs. */
    EPOCHS,
    /** The separator, in the text as it stands. */
    SEPARATOR,
    /** How many there are; the other patterns get it in place of <code>{0}</code>. */
    CHANNELS,
    NAMES,
    UNITS,
    /** A number and a unit for each channel; it counts where {@link #UNITS} has none or a star. */
    RANGES,
    /** For each channel a line with its name, then one with its unit. */
    NAME_AND_UNIT_LINES,
    /** The time between samples, in seconds or with its unit. */
    STEPS,
    RATE_HZ,
    TIME_UNIT,
    DATE,
    /** Whether the day (d) or the month (M) comes first. */
    DATE_ORDER,
    TIME_OF_DAY,
    /** The start, in days as Excel counts them. */
    EXCEL_DAYS
  }

  private static final String NUMBER = "\\d[-+\\d.,E]{0,30}";

  private static final List<LabLayout> KNOWN =
      List.of(
          of("LabChart", "^(?:Interval|ExcelDateTime|ChannelTitle)=(?:\t.*)?\n(?:[a-z]+=.*\n|\n)*+")
              .with(Fact.BLOCKS, "=")
              .with(Fact.SEPARATOR, "^(?:Interval|ChannelTitle)=([\t;,])")
              .with(Fact.NAMES, "^ChannelTitle=\t(.*)")
              .with(Fact.UNITS, "^UnitName=\t(.*)")
              .with(Fact.RANGES, "^Range=\t(.*)")
              .with(Fact.STEPS, "^Interval=\t(.*)")
              .with(Fact.EXCEL_DAYS, "^ExcelDateTime=\t(" + NUMBER + ")"),
          // Old versions lack the last two lines, of channel numbers and of sample counts.
          of(
                  "AcqKnowledge",
                  "^"
                      + NUMBER
                      + "\\s?\\S{1,9}/sample.*\n\\d+\\schannels?.*\n(?:.*\n.*\n){0}"
                      + "(?:\n*+(?:\\w+\\s)?CH\\d.*\n+(?:\t?\\d[\\d\t samples]*\n)?|(?=[-+]?\\d[-+\\d.,:E\t ]*$))")
              .with(Fact.CHANNELS, "^(\\d{1,3})\\schannel")
              .with(Fact.SEPARATOR, "\\bCH\\d+([\t;,])")
              .with(Fact.NAME_AND_UNIT_LINES, "/sample.*\n.*\n((?:.*\n.*\n){0})")
              .with(Fact.STEPS, "^(" + NUMBER + "\\s?\\S{1,9})/sample")
              .with(Fact.TIME_UNIT, "^(\\w+)\\sCH\\d")
              .with(Fact.DATE, "^Recording on:\\s(\\S+)")
              .with(Fact.TIME_OF_DAY, "^Recording on:\\s\\S+\\s(.*)"),
          of("LabVIEW", "^LabVIEW\\sMeasurement\n(?s:.*?)^X_Value.*\n")
              .with(Fact.BLOCKS, "X_Value")
              .with(Fact.SEPARATOR, "^Writer_Version([\t;,])")
              .with(Fact.NAMES, "^(X_Value.*?)(?:\tComment)?$")
              .with(Fact.UNITS, "^Y_Unit_Label(\t.*)")
              .with(Fact.STEPS, "^Delta_X(\t.*)")
              .with(Fact.DATE, "^Date\t([^\t\n]+)")
              .with(Fact.TIME_OF_DAY, "^Time\t([^\t\n]+)"),
          of(
                  "ActiGraph",
                  "^-+\\s?Data\\sFile\\sCreated\\sBy\\sActiGraph.*\n(?:.*\n){0,20}?-{9}.*\n")
              .with(Fact.EPOCHS, "^Epoch\\sPeriod\\s\\S+\\s[0:]*[1-9]")
              .with(Fact.RATE_HZ, "\\sat\\s(" + NUMBER + ")\\sHz")
              .with(Fact.DATE, "^Start\\sDate\\s(\\S+)")
              .with(Fact.DATE_ORDER, "date\\sformat\\s([dM])")
              .with(Fact.TIME_OF_DAY, "^Start\\sTime\\s(.*)"),
          of(
                  "BioSPPy",
                  "^#\\s(?:Simple\\sText\\sFormat|Sampling\\sRate\\s\\(Hz\\):=).*\n(?:#.*\n|\n)*+")
              .with(Fact.NAMES, "Labels:=[\t ]?(.*)")
              .with(Fact.UNITS, "Units:=[\t ]?(.*)")
              .with(Fact.RATE_HZ, "Rate\\s\\(Hz\\):=\\s?(" + NUMBER + ")")
              .with(Fact.DATE, "Date:=\\s?([\\d-]+)")
              .with(Fact.TIME_OF_DAY, "Date:=\\s?[\\d-]+T(.*)"),
          // The start in UTC and the rate, each once for every column.
          of("Empatica", "\\A(1\\d{9}[.,]0+)(?:\t\\1){0,2}\n(\\d\\d?[.,]0+)(?:\t\\2){0,2}\n")
              .with(Fact.RATE_HZ, "\n(" + NUMBER + ")"));

  private static final Pattern AMOUNT = Pattern.compile("(?i)([-+]?" + NUMBER + ")\\s*(.*)");

  /** Excel's number for 1 January 1970. */
  private static final double EXCEL_EPOCH_DAYS = 25_569;

  private static LabLayout of(String program, String header) {
    return new LabLayout(program, Map.of()).with(Fact.HEADER, header);
  }

  private LabLayout with(Fact fact, String pattern) {
    var more = new HashMap<>(facts);
    int flags = Pattern.MULTILINE | Pattern.UNIX_LINES | Pattern.CASE_INSENSITIVE;
    more.put(fact, Pattern.compile(pattern, flags));
    return new LabLayout(program, more);
  }

  /** The names of three columns that have none, where a program writes just one kind of them. */
  static List<String> axesOf(String program) {
    boolean accelerometer = program.equals("ActiGraph") || program.equals("Empatica");
    return accelerometer
        ? List.of("Accelerometer X", "Accelerometer Y", "Accelerometer Z")
        : List.of();
  }

  static Optional<LabLayout> withBlocks(String program) {
    return KNOWN.stream()
        .filter(layout -> layout.program.equals(program) && layout.facts.containsKey(Fact.BLOCKS))
        .findFirst();
  }

  /** A header's own separator settles whether the commas of a lone column are decimal marks. */
  static Dialect settle(Dialect guessed, List<String> lines) {
    if (guessed.separator() != ',' || guessed.wrapped()) return guessed;
    String text = String.join("\n", lines);
    return KNOWN.stream()
        .map(layout -> layout.find(Fact.SEPARATOR, text))
        .filter(separator -> !separator.isEmpty())
        .map(separator -> new Dialect(separator.charAt(0), false, false))
        .findFirst()
        .orElse(guessed);
  }

  /**
   * What a table's first lines state, if they are a known header.
   *
   * @throws InputException if they tell that the table holds no samples
   */
  static Optional<StatedHeader> read(List<String> lines, Dialect dialect, TableSource source) {
    String text = tabbed(lines, dialect);
    for (LabLayout known : KNOWN) {
      LabLayout layout = known.forChannelsOf(text);
      Matcher found = Objects.requireNonNull(layout.facts.get(Fact.HEADER)).matcher(text);
      if (!found.find()) continue;
      String header = text.substring(0, found.end());
      if (!layout.find(Fact.EPOCHS, header).isEmpty()) {
        throw source.fault("holds {}'s counts for each epoch; export the raw data", layout.program);
      }
      return Optional.of(layout.parse(header, dialect));
    }
    return Optional.empty();
  }

  private LabLayout forChannelsOf(String text) {
    String channels = find(Fact.CHANNELS, text);
    if (channels.isEmpty()) return this;
    LabLayout counted = this;
    for (Map.Entry<Fact, Pattern> fact : facts.entrySet()) {
      counted =
          counted.with(
              fact.getKey(), fact.getValue().pattern().replace("{0}", "{" + channels + "}"));
    }
    return counted;
  }

  /** What the lines before a later block of rows state. */
  public StatedHeader readBlock(List<String> lines, Dialect dialect) {
    return parse(tabbed(lines, dialect), dialect);
  }

  private static String tabbed(List<String> lines, Dialect dialect) {
    return lines.stream()
        .map(line -> String.join("\t", dialect.split(line)) + "\n")
        .collect(Collectors.joining());
  }

  private StatedHeader parse(String header, Dialect dialect) {
    var names = new ArrayList<>(cells(Fact.NAMES, header));
    var units = new ArrayList<>(cells(Fact.UNITS, header));
    List<String> ranges = cells(Fact.RANGES, header);
    for (int i = 0; i < ranges.size(); i++) {
      if (i == units.size()) units.add("*");
      if (units.get(i).equals("*")) units.set(i, ranges.get(i).replaceFirst("^[-+\\d.,]+\\s*", ""));
    }
    // On a line of its own, a name may hold the separator.
    String within = dialect.separator() == ' ' ? " " : dialect.separator() + " ";
    List<String> lines = find(Fact.NAME_AND_UNIT_LINES, header).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      (i % 2 == 0 ? names : units).add(lines.get(i).replace("\t", within));
    }
    return new StatedHeader(
        program,
        (int) header.lines().count(),
        names,
        units,
        stepsS(header),
        startS(header),
        Objects.requireNonNullElse(
            StampUnit.named(find(Fact.TIME_UNIT, header)), StampUnit.SECONDS),
        Optional.empty());
  }

  private List<Double> stepsS(String header) {
    double rateHz = NumberScanner.parse(find(Fact.RATE_HZ, header));
    if (rateHz > 0) return List.of(1 / rateHz);
    // A space as the separator has cut a unit from its number.
    String steps = find(Fact.STEPS, header).replaceAll("\t(?=\\p{L})", " ");
    return steps.isEmpty()
        ? List.of()
        : Stream.of(steps.split("\t", -1)).map(LabLayout::stepS).toList();
  }

  /** NaN if it is none. A step such as 0.000977 is that of a whole rate, rounded. */
  private static double stepS(String cell) {
    Matcher amount = AMOUNT.matcher(cell);
    if (!amount.matches()) return Double.NaN;
    StampUnit unit = StampUnit.named(amount.group(2).isEmpty() ? "s" : amount.group(2));
    if (unit == null) return Double.NaN;
    double stepS = NumberScanner.parse(amount.group(1)) * unit.seconds();
    String digits = amount.group(1).replaceAll("(?i)e.*|\\D", "").replaceFirst("^0+", "");
    if (digits.length() < 3) return stepS;
    double wholeS = 1 / Math.rint(1 / stepS);
    return Math.abs(wholeS / stepS - 1) <= 0.5 / NumberScanner.parse(digits) ? wholeS : stepS;
  }

  private double startS(String header) {
    double days = NumberScanner.parse(find(Fact.EXCEL_DAYS, header));
    if (days > 0) return (days - EXCEL_EPOCH_DAYS) * ClockScanner.DAY_S;
    String moment = find(Fact.DATE, header) + " " + find(Fact.TIME_OF_DAY, header);
    return ClockStyle.secondsOf(
        moment,
        switch (find(Fact.DATE_ORDER, header)) {
          case "d" -> DateOrder.DAY_FIRST;
          case "M" -> DateOrder.MONTH_FIRST;
          default -> DateOrder.YEAR_FIRST;
        });
  }

  private List<String> cells(Fact fact, String header) {
    String row = find(fact, header);
    return row.isEmpty() ? List.of() : List.of(row.split("\t", -1));
  }

  /** Empty if the header does not state it. */
  private String find(Fact fact, String header) {
    Pattern pattern = facts.get(fact);
    if (pattern == null) return "";
    return pattern
        .matcher(header)
        .results()
        .map(match -> match.group(Math.min(1, match.groupCount())))
        .reduce("", (earlier, later) -> later);
  }
}

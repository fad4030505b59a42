package org.seismoj.io.table.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.seismoj.base.InputException;

/**
 * An Excel workbook. Each sheet is streamed as text with tabs, a line for each row, so that it is
 * read like any other table. Numbers keep all their digits, whatever the cell shows.
 */
final class Workbook implements Closeable {
  static final String INDEX = "xl/workbook.xml";

  /** A sheet with fewer rows holds notes or results, if another has more. */
  private static final int LEAST_ROWS = 100;

  private static final int LOOK_BYTES = 1 << 18;

  /** Excel's own limit. */
  private static final int MOST_ROWS = 1 << 20;

  /** The parts that the library keeps in the heap. */
  private static final Pattern HELD_PART =
      Pattern.compile("(?i).*(sharedStrings|styles|workbook|Content_Types).*\\.xml|.*\\.rels");

  private static final int HELD_BYTES = 24 << 20;
  private static final int ROW_BYTES = 4 << 20;

  /** Quoted text, colours and escapes in a number format, which hold letters but no date. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|_.");

  private final Path file;
  private final ReadableWorkbook book;

  /** For each number format: t if it shows a time, d if just a date; else empty. */
  private final Map<String, String> clockKinds = new HashMap<>();

  /**
   * Opens a workbook.
   *
   * @param parts its zip's entries, by name
   * @throws InputException if it is damaged or over a limit
   */
  Workbook(Path file, List<TableSource> parts) throws IOException {
    this.file = file;
    for (TableSource part : parts) checkSize(part);
    boolean styled = parts.stream().anyMatch(part -> part.name().endsWith("styles.xml"));
    try {
      book = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  /**
   * The library allocates for whatever it is told, so the parts are measured before it sees them.
   */
  private static void checkSize(TableSource part) throws IOException {
    boolean sheet = part.name().contains("worksheets/") && part.name().endsWith(".xml");
    if (!sheet && !HELD_PART.matcher(part.name()).matches()) return;
    int most = sheet ? ROW_BYTES : HELD_BYTES;
    try (InputStream in = part.open()) {
      byte[] block = new byte[1 << 16];
      long last = 0;
      long bytes = 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        for (int i = 0; sheet && i < count; i++) {
          last = last << 8 | (block[i] & 0xff);
          if ((int) last == ('<' << 24 | 'r' << 16 | 'o' << 8 | 'w')) bytes = -i;
          if (isFarColumn(last)) throw part.fault("has a cell beyond Excel's last column");
        }
        bytes += count;
        if (bytes > most) {
          String what = sheet ? "has a row that is" : "is";
          throw part.fault("{} over the limit of {} MB; save the sheet as CSV", what, most >> 20);
        }
      }
    }
  }

  /** Whether eight bytes are an attribute r whose value starts with four capitals. */
  private static boolean isFarColumn(long bytes) {
    return (bytes >>> 40 & 0xffff) == ('r' << 8 | '=')
        && bytes >>> 56 <= ' '
        && (bytes & 0x60606060) == 0x40404040;
  }

  /** The visible sheets, in order. */
  List<TableSource> sheets() {
    long size = file.toFile().length();
    return book.getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .limit(TableLimits.TABLES + 1L)
        .map(
            sheet -> {
              String name = String.valueOf(sheet.getName()).replaceAll("\\p{Cntrl}", " ");
              return new TableSource(
                  file, file.getFileName() + "/" + name, name, 4 * size, size, () -> textOf(sheet));
            })
        .toList();
  }

  /** The sheets that are long enough to hold samples; else the first. */
  List<TableSource> sheetsOfSamples() throws IOException {
    var found = new ArrayList<TableSource>();
    for (TableSource sheet : sheets()) {
      try (InputStream in = sheet.open()) {
        Stream<String> lines =
            new String(in.readNBytes(LOOK_BYTES), StandardCharsets.UTF_8).lines();
        if (lines.filter(line -> !line.isBlank()).count() >= LEAST_ROWS) found.add(sheet);
      }
    }
    return found.isEmpty() ? sheets().stream().limit(1).toList() : found;
  }

  private InputStream textOf(Sheet sheet) {
    Iterator<Row> rows = guarded(() -> sheet.openStream().iterator());
    return new Utf8Stream() {
      private int line;

      @Override
      String nextText() {
        if (!guarded(rows::hasNext)) return "";
        Row row = guarded(rows::next);
        // The byte-order mark tells the encoding, whatever the user has said of other files.
        var text = new StringBuilder(line == 0 ? "\uFEFF" : "");
        for (line++; line < Math.min(row.getRowNum(), MOST_ROWS); line++) text.append('\n');
        return text + lineOf(row) + "\n";
      }
    };
  }

  private String lineOf(Row row) {
    var line = new StringBuilder();
    for (int c = 0; c < row.getCellCount() && line.length() <= TableLimits.LINE_BYTES; c++) {
      line.append(row.getOptionalCell(c).map(this::textOf).orElse("")).append('\t');
    }
    return line.toString().stripTrailing();
  }

  private String textOf(Cell cell) {
    Object value = cell.getValue();
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    if (!(value instanceof Number number)) {
      String text = value == null || cell.getType() == CellType.ERROR ? raw : value.toString();
      return text.replaceAll("[\\t\\r\\n\"]", " ");
    }
    String kind =
        clockKinds.computeIfAbsent(
            cell.getDataFormatId() + " " + cell.getDataFormatString(), unused -> clockKind(cell));
    double days = kind.isEmpty() ? Double.NaN : number.doubleValue();
    if (!(days >= 0 && days < 1e6)) return raw;
    // Ten microseconds are well above the error of a day count, and below that of any stamp.
    long ticks = Math.round(days * 8.64e9);
    LocalDateTime moment =
        (book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
            .atStartOfDay()
            .plusSeconds(ticks / 100_000)
            .plusNanos(ticks % 100_000 * 10_000);
    if (kind.equals("d") && days == Math.rint(days)) return moment.toLocalDate().toString();
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    // A time of day that was counted on past midnight has no date to tell.
    return days < TableLimits.DAYS ? time : moment.toLocalDate() + " " + time;
  }

  private static String clockKind(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String letters = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    if ((id >= 18 && id <= 22) || (id >= 45 && id <= 47) || letters.matches(".*[hs].*|.*:mm.*")) {
      return "t";
    }
    return (id >= 14 && id <= 17) || letters.matches(".*[dy].*") ? "d" : "";
  }

  private <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw damaged(file, e);
    }
  }

  private static InputException damaged(Path file, Exception cause) {
    return new InputException(file.getFileName() + ": is a damaged workbook", cause);
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}

package org.seismoj.io.table;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvMalformedLineException;
import com.opencsv.exceptions.CsvMultilineLimitBrokenException;
import com.opencsv.exceptions.CsvValidationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.table.cell.Cells;
import org.seismoj.io.table.cell.Dialect;
import org.seismoj.io.table.cell.NumberScanner;
import org.seismoj.io.table.source.Encodings;
import org.seismoj.io.table.source.TableBundle;
import org.seismoj.io.table.source.TableSource;

/**
 * A small table, such as a manifest or a diary, as people save it: in any encoding, with commas,
 * semicolons, tabs or bars, quotes, and a spreadsheet's {@code sep=} line; or the first sheet of an
 * Excel workbook. Blank rows and lines that start with {@code #} are left out. Title rows and the
 * header are rows like the others.
 */
public record TextTable(Path file, List<Row> rows) {
  private static final int MOST_BYTES = 16 << 20;
  private static final int MOST_CELLS = 1_500_000;
  private static final int SAMPLE_LINES = 50;

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*-?\\d+(,\\d+)?\\s*");

  /**
   * A row's cells, stripped of spaces and quotes, without the empty ones at its end.
   *
   * @param line where it starts in the file, from 1
   */
  public record Row(int line, List<String> cells) {
    /** The cell in a column, from 0; empty beyond the row's end, and for a column of −1. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** A cell's number, with a decimal point or comma; NaN if it holds none. */
    public double number(int column) {
      return NumberScanner.parse(cell(column));
    }

    /** The first column whose cell is {@code name} in any letter case, or −1. */
    public int indexOf(String name) {
      return IntStream.range(0, cells.size())
          .filter(column -> cells.get(column).equalsIgnoreCase(name))
          .findFirst()
          .orElse(-1);
    }
  }

  /**
   * Reads a file of up to 16 MB and 1.5 million cells.
   *
   * @throws InputException if it cannot be read, or is not text
   */
  public static TextTable read(Path file) {
    return readIn(file, null);
  }

  /** Like {@link #read(Path)}, in a given encoding; null finds it from the file. */
  public static TextTable readIn(Path file, @Nullable Charset encoding) {
    try (TableBundle bundle = TableBundle.open(file)) {
      Optional<TableSource> sheet = bundle.firstSheet();
      try (InputStream in = sheet.isPresent() ? sheet.get().open() : Files.newInputStream(file)) {
        return read(file, in, encoding, sheet.isPresent());
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  static TextTable read(Path file, InputStream in, @Nullable Charset encoding, boolean tabbed)
      throws IOException {
    byte[] bytes = Encodings.asUtf8(in, encoding).readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) throw InputException.in(file, "is over the limit of 16 MB");
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(0) >= 0) throw InputException.in(file, "is not a text table; save it as CSV");
    if (text.lines().count() + text.chars().filter(c -> ",;\t|".indexOf(c) >= 0).count()
        > MOST_CELLS) {
      throw InputException.in(file, "has over " + MOST_CELLS + " cells, which is the limit");
    }
    Matcher declared = Dialect.SEPARATOR_LINE.matcher(text.lines().findFirst().orElse(""));
    return new TextTable(
        file,
        declared.matches()
            ? rowsOf(file, text.substring(declared.end()), declared.group(1).charAt(0))
            : rowsOf(file, text, tabbed ? '\t' : separatorOf(text)));
  }

  /** A fault in a row: {@code diary.csv, line 3: cause}. */
  public InputException fault(Row row, String cause) {
    return InputException.at(file, row.line(), cause);
  }

  private static List<Row> rowsOf(Path file, String text, char separator) throws IOException {
    var rows = new ArrayList<Row>();
    var parser = new RFC4180ParserBuilder().withSeparator(separator).build();
    int line = 1;
    try (CSVReader reader =
        new CSVReaderBuilder(new StringReader(text))
            .withCSVParser(parser)
            .withMultilineLimit(SAMPLE_LINES)
            .build()) {
      for (String[] cells = reader.readNext(); cells != null; cells = reader.readNext()) {
        var kept = new ArrayList<>(Stream.of(cells).map(Cells::trim).toList());
        while (!kept.isEmpty() && kept.get(kept.size() - 1).isEmpty()) kept.remove(kept.size() - 1);
        if (!kept.isEmpty() && !isComment(kept.get(0))) {
          rows.add(new Row(line, List.copyOf(kept)));
        }
        line = (int) reader.getLinesRead() + 1;
      }
    } catch (CsvMalformedLineException
        | CsvMultilineLimitBrokenException
        | CsvValidationException e) {
      throw InputException.at(file, line, "a quotation mark is not closed");
    }
    return List.copyOf(rows);
  }

  /** A spreadsheet's error, such as #N/A, stands for a value that is lost. */
  private static boolean isComment(String cell) {
    return cell.startsWith("#") && !Cells.isError(cell);
  }

  /** The separator that most lines hold; the comma comes late, as it may be a decimal mark. */
  private static char separatorOf(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(SAMPLE_LINES)
            .map(line -> QUOTED.matcher(line).replaceAll(""))
            .toList();
    boolean oneColumn =
        !lines.isEmpty()
            && lines.get(0).indexOf(',') < 0
            && lines.stream().skip(1).allMatch(DECIMAL_COMMA.asMatchPredicate());
    char best = '\t';
    long most = 0;
    for (char candidate : (oneColumn ? "\t;|" : "\t;,|").toCharArray()) {
      long count = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (count > most) {
        most = count;
        best = candidate;
      }
    }
    return best;
  }
}

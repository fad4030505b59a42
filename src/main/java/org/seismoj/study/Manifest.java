package org.seismoj.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.io.table.TextTable;
import org.seismoj.io.table.TextTable.Row;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;
import org.seismoj.settings.Settings;
import org.seismoj.settings.ValueType;

/** Reads the table that lists a study's recordings, and checks all of it. */
final class Manifest {
  private static final String FILE = "file";
  private static final String SUBJECT = "subject";
  private static final String CONDITION = "condition";
  private static final List<String> OWN_COLUMNS = List.of(FILE, SUBJECT, CONDITION);
  private static final int MOST_FAULTS_SHOWN = 20;

  private final TextTable table;
  private final Path folder;
  private final Map<String, String> common;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();
  private final Map<List<String>, String> spellings = new HashMap<>();

  private Manifest(Path file, Map<String, String> common) {
    table = TextTable.readIn(file, Settings.DEFAULT.with(common).readOptions().encoding());
    folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    this.common = common;
  }

  /**
   * The recordings, each with its row's options over the {@code common} ones.
   *
   * @throws InputException with a line for each fault
   */
  static List<Job> read(Path file, Map<String, String> common) {
    return new Manifest(file, common).jobs();
  }

  private List<Job> jobs() {
    Row header =
        table.rows().stream()
            .filter(row -> row.indexOf(FILE) >= 0)
            .findFirst()
            .orElseThrow(
                () ->
                    InputException.in(
                        table.file(),
                        "has no column called file; a manifest has file, subject and condition"));
    readHeader(header);
    if (columns.containsKey(CONDITION) && !columns.containsKey(SUBJECT)) {
      faults.add(
          table
              .fault(header, "has conditions, but no column subject to pair them by")
              .getMessage());
    }
    var listed = new LinkedHashMap<Job, Integer>();
    for (Row row : table.rows().subList(table.rows().indexOf(header) + 1, table.rows().size())) {
      check(
          row,
          () -> {
            if (row.cells().size() > header.cells().size()) {
              throw new InputException(
                  "has more cells than the header; is a decimal comma not quoted?");
            }
            Integer earlier = listed.putIfAbsent(job(row), row.line());
            if (earlier != null) throw new InputException("repeats line " + earlier);
          });
    }
    if (!faults.isEmpty()) {
      String more =
          faults.size() > MOST_FAULTS_SHOWN
              ? "\nand " + (faults.size() - MOST_FAULTS_SHOWN) + " more faults"
              : "";
      throw new InputException(
          faults.stream().limit(MOST_FAULTS_SHOWN).collect(Collectors.joining("\n")) + more);
    }
    if (listed.isEmpty()) throw InputException.in(table.file(), "lists no recording");
    return named(List.copyOf(listed.keySet()));
  }

  private void readHeader(Row header) {
    var known = new ArrayList<>(OWN_COLUMNS);
    Options.all().forEach(option -> known.add(option.key()));
    for (int i = 0; i < header.cells().size(); i++) {
      int column = i;
      String key = header.cell(i).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
      if (key.isEmpty() || key.startsWith("#") || key.matches("(note|comment|remark)s?")) continue;
      check(
          header,
          () -> {
            if (!known.contains(key)) {
              throw new InputException(
                  "unknown column "
                      + header.cell(column)
                      + ". Did you mean "
                      + Spelling.nearest(key, known)
                      + "? A # in front of its name leaves it out.");
            }
            if (columns.putIfAbsent(key, column) != null) {
              throw new InputException("has the column " + key + " twice");
            }
          });
    }
  }

  private Job job(Row row) {
    Path file = existing(filled(row, FILE));
    var options = new TreeMap<>(common);
    columns.forEach(
        (key, column) -> {
          String cell = row.cell(column);
          if (OWN_COLUMNS.contains(key) || cell.isEmpty()) return;
          options.put(
              key,
              Options.named(key).type().kind() == ValueType.Kind.FILE
                      && !cell.equalsIgnoreCase(Option.AUTO)
                  ? existing(cell).toString()
                  : cell);
        });
    (SavedAnalysis.isSaved(file) ? SavedAnalysis.read(file).settings() : Settings.DEFAULT)
        .with(options);
    return new Job("", file, label(row, SUBJECT), label(row, CONDITION), options);
  }

  /** A subject or condition, in the letter case that it had first; empty without that column. */
  private String label(Row row, String key) {
    if (!columns.containsKey(key)) return "";
    String text = filled(row, key);
    return spellings.computeIfAbsent(List.of(key, text.toLowerCase(Locale.ROOT)), unused -> text);
  }

  private String filled(Row row, String key) {
    String text = row.cell(columns.getOrDefault(key, -1));
    if (text.isEmpty()) throw new InputException("has no " + key);
    return text;
  }

  /** A path from the manifest's folder, which may have been written on Windows. */
  private Path existing(String text) {
    return Stream.of(text, text.replace('\\', '/'))
        .map(ValueType.file().parser())
        .map(path -> folder.resolve(path).normalize())
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(() -> new InputException(text + " is not found; paths start from " + folder));
  }

  private void check(Row row, Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      faults.add(table.fault(row, String.valueOf(e.getMessage())).getMessage());
    }
  }

  private static List<Job> named(List<Job> jobs) {
    List<String> names = Names.of(jobs.stream().map(Job::file).toList());
    return IntStream.range(0, jobs.size())
        .mapToObj(
            i -> {
              Job job = jobs.get(i);
              return new Job(
                  names.get(i),
                  job.file(),
                  job.subject().isEmpty() ? names.get(i) : job.subject(),
                  job.condition(),
                  job.options());
            })
        .toList();
  }
}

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
import java.util.stream.Stream;
import org.seismoj.base.InputException;
import org.seismoj.base.Spelling;
import org.seismoj.io.table.TextTable;
import org.seismoj.io.table.TextTable.Row;
import org.seismoj.pipeline.Recipe;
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
    Row header = table.rows().stream().filter(r -> r.indexOf(FILE) >= 0).findFirst().orElse(null);
    if (header == null) {
      throw InputException.in(
          table.file(), "has no column called file; a manifest has file, subject and condition");
    }
    readHeader(header);
    if (columns.containsKey(CONDITION) && !columns.containsKey(SUBJECT)) {
      fault(header, "has conditions, but no column subject to pair them by");
    }
    var listed = new LinkedHashMap<Job, Integer>();
    for (Row row : table.rows().subList(table.rows().indexOf(header) + 1, table.rows().size())) {
      try {
        if (row.cells().size() > header.cells().size()) {
          throw new InputException(
              "has more cells than the header; is a decimal comma not quoted?");
        }
        Integer earlier = listed.putIfAbsent(job(row), row.line());
        if (earlier != null) fault(row, "repeats line " + earlier);
      } catch (InputException e) {
        fault(row, String.valueOf(e.getMessage()));
      }
    }
    if (!faults.isEmpty()) {
      int more = faults.size() - MOST_FAULTS_SHOWN;
      String shown = faults.stream().limit(MOST_FAULTS_SHOWN).collect(Collectors.joining("\n"));
      throw new InputException(shown + (more > 0 ? "\nand " + more + " more faults" : ""));
    }
    if (listed.isEmpty()) throw InputException.in(table.file(), "lists no recording");
    return Job.named(List.copyOf(listed.keySet()));
  }

  private void readHeader(Row header) {
    var known = new ArrayList<>(OWN_COLUMNS);
    Options.all().forEach(option -> known.add(option.key()));
    for (int i = 0; i < header.cells().size(); i++) {

      String key = header.cell(i).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
      if (key.isEmpty() || key.startsWith("#") || key.matches("(note|comment|remark)s?")) continue;
      if (key.equals(Options.OUTCOMES.key())) {
        fault(header, "outcomes holds for the whole study; give it as an option, not as a column");
      } else if (!known.contains(key)) {
        String hint = Spelling.suggestion(key, known) + " A # in front of its name leaves it out.";
        fault(header, "unknown column " + header.cell(i) + ". " + hint);
      } else if (columns.putIfAbsent(key, i) != null) {
        fault(header, "has the column " + key + " twice");
      }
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
              !cell.equalsIgnoreCase(Option.AUTO) && Options.named(key).parse(cell) instanceof Path
                  ? existing(cell).toString()
                  : cell);
        });
    Recipe.of("", file, options).settings(); // Checks them.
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

  private void fault(Row row, String cause) {
    faults.add(String.valueOf(table.fault(row, cause).getMessage()));
  }
}

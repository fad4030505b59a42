package org.seismoj.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seismoj.base.InputException;
import org.seismoj.base.Inputs;
import org.seismoj.io.RecordingFiles;
import org.seismoj.pipeline.SavedAnalysis;
import org.seismoj.report.Summary;
import org.seismoj.tabular.Csv;
import org.seismoj.tabular.TableBuilder;

/** Makes a manifest from a folder, with subjects and conditions guessed from the names. */
public final class ManifestDraft {
  /** A row of a manifest. */
  public record Row(Path file, String subject, String condition) {}

  /** Conditions that are known by their names; of each pair, the earlier comes first. */
  private static final List<String> CONDITIONS =
      List.of(
          """
          baseline pre before rest supine sitting seated standing upright tilt exercise stress
          recovery post after followup placebo sham drug day night"""
              .split("\\s+"));

  private static final Pattern VISIT =
      Pattern.compile("(?i)(visit|v|ses|session|day|week|task)(\\d+|-\\w+)");

  /** A word of a name. The key-value pairs of BIDS, dates and times are one word each. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(?:sub|ses|task|run)-[\\p{L}\\d]+|\\d+(?:-\\d\\d){2}|\\p{L}{1,3}-\\d+(?![\\p{L}\\d])|[\\p{L}\\d]+");

  private static final int DEEPEST = 3;

  private ManifestDraft() {}

  /**
   * The recordings in a folder and its subfolders. Words that all names share are passed over. A
   * known word, such as {@code rest} or {@code visit2}, is the condition; the first other word is
   * the subject. Without known words, a further word that several subjects share is the condition,
   * unless it is a number, which counts as a repeat.
   *
   * @throws InputException if there is no recording
   */
  public static List<Row> guess(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    List<Path> files = recordingsIn(root, DEEPEST);
    if (files.isEmpty()) throw InputException.in(folder, "holds no recording");
    return guess(root, files);
  }

  static List<Row> guess(Path root, List<Path> files) {
    List<List<String>> names = files.stream().map(file -> words(root, file)).toList();
    var common = new HashSet<>(names.get(0));
    names.forEach(common::retainAll);
    var rows = new ArrayList<Row>();
    var further = new ArrayList<String>();
    for (int i = 0; i < files.size(); i++) {
      List<String> own =
          names.get(i).stream().filter(word -> !common.contains(word)).distinct().toList();
      List<String> other = own.stream().filter(word -> !isCondition(word)).toList();
      String subject =
          other.isEmpty()
              ? names.get(i).stream()
                  .filter(word -> !isCondition(word))
                  .findFirst()
                  .orElse(RecordingFiles.nameOf(root))
              : other.get(0);
      rows.add(
          new Row(
              files.get(i),
              subject,
              own.stream().filter(ManifestDraft::isCondition).collect(Collectors.joining("_"))));
      further.add(other.size() > 1 && other.get(1).matches("\\p{L}.*") ? other.get(1) : "");
    }
    if (rows.stream().allMatch(row -> row.condition.isEmpty()) && areShared(further)) {
      for (int i = 0; i < rows.size(); i++) {
        rows.set(i, new Row(files.get(i), rows.get(i).subject, further.get(i)));
      }
    }
    rows.sort(Comparator.comparing(Row::subject).thenComparingInt(row -> rank(row.condition)));
    return rows;
  }

  /**
   * Writes a manifest, atomically, with paths from its folder.
   *
   * @throws InputException if a row lacks its subject, or a condition where others have one
   */
  public static void write(List<Row> rows, Path manifest) {
    boolean conditions = rows.stream().anyMatch(row -> !row.condition.isBlank());
    for (Row row : rows) {
      if (row.subject.isBlank()) throw InputException.in(row.file, "has no subject");
      if (conditions && row.condition.isBlank()) {
        throw InputException.in(row.file, "has no condition, and others have one");
      }
    }
    new Inputs(rows.stream().map(Row::file).toList()).protect(manifest);
    Path folder = Objects.requireNonNull(manifest.toAbsolutePath().normalize().getParent());
    var table =
        new TableBuilder<>(rows)
            .text("file", "", row -> cell(folder, row.file))
            .text("subject", "", Row::subject);
    Csv.write(manifest, (conditions ? table.text("condition", "", Row::condition) : table).build());
  }

  /** A name that a spreadsheet would take for a formula is put behind its folder. */
  private static String cell(Path folder, Path file) {
    String path = SavedAnalysis.relative(folder, file.toAbsolutePath().normalize());
    return Csv.inert(path).equals(path) ? path : "./" + path;
  }

  private static boolean areShared(List<String> words) {
    return !words.contains("") && 2 * words.stream().distinct().count() <= words.size();
  }

  private static boolean isCondition(String word) {
    return rank(word) >= 0 || VISIT.matcher(word).matches();
  }

  private static int rank(String word) {
    return CONDITIONS.indexOf(word.toLowerCase(Locale.ROOT));
  }

  private static List<String> words(Path root, Path file) {
    String path = root.relativize(file).resolveSibling(RecordingFiles.nameOf(file)).toString();
    String parted = path.replaceAll("(?i)(?<=\\d)(?=(" + String.join("|", CONDITIONS) + "))", "_");
    return WORD.matcher(parted).results().map(MatchResult::group).toList();
  }

  private static List<Path> recordingsIn(Path folder, int depth) {
    List<Path> all = StudyFolder.visibleIn(folder);
    var found = new TreeSet<>(RecordingFiles.among(all));
    found.removeIf(StudyFolder::isManifest);
    for (Path inner : all) {
      if (!Files.isDirectory(inner) || Files.exists(inner.resolve(Summary.FILE))) continue;
      if (isOneRecording(inner)) {
        found.add(inner);
      } else if (depth > 0) {
        found.addAll(recordingsIn(inner, depth - 1));
      }
    }
    return List.copyOf(found);
  }

  /** A device's folder has a file for each sensor, or an index of its files. */
  private static boolean isOneRecording(Path folder) {
    return StudyFolder.visibleIn(folder).stream()
        .anyMatch(
            file ->
                String.valueOf(file.getFileName())
                    .matches(
                        "(?i)unisens\\.xml|(total)?accel\\w*\\.csv|acc\\.csv|polar.*_acc\\.txt"));
  }
}

package org.seismoj.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.seismoj.base.FileNames;
import org.seismoj.io.RecordingFiles;
import org.seismoj.settings.Option;
import org.seismoj.settings.Options;

/**
 * One recording of a run.
 *
 * @param name unique in the run
 * @param options by key, valid, with absolute paths
 */
record Job(String name, Path file, String subject, String condition, Map<String, String> options) {
  /** Each file is a subject of its own. */
  static List<Job> of(List<Path> files, Map<String, String> options) {
    return named(files.stream().map(file -> new Job("", file, "", "", options)).toList());
  }

  /** The stretch that its options name; empty if they name none. */
  String range() {
    String text = options.getOrDefault(Options.RANGE_S.key(), "").strip();
    return text.equalsIgnoreCase(Option.AUTO) ? "" : text;
  }

  /**
   * Names the jobs, all differently even where letter case is not told apart. Different stretches
   * of a file get their range behind its name. Equal names get their parent folder's in front; if
   * that does not help, a number behind. A job without a subject is its own.
   */
  static List<Job> named(List<Job> jobs) {
    var ranges = new HashMap<Path, Set<String>>();
    for (Job job : jobs) ranges.computeIfAbsent(job.file, file -> new HashSet<>()).add(job.range());
    Function<Job, String> nameOf =
        job -> {
          boolean alone = job.range().isEmpty() || Set.of(job.range()).equals(ranges.get(job.file));
          return RecordingFiles.nameOf(job.file) + (alone ? "" : "_" + job.range());
        };
    Map<String, Long> uses =
        jobs.stream()
            .map(job -> key(nameOf.apply(job)))
            .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    var taken = new HashSet<>(uses.keySet());
    taken.removeIf(key -> uses.getOrDefault(key, 0L) > 1);
    var named = new ArrayList<Job>();
    for (Job job : jobs) {
      String name = nameOf.apply(job);
      if (uses.getOrDefault(key(name), 0L) > 1) {
        Path parent = RecordingFiles.placeOf(job.file).getParent();
        String stem =
            (parent == null || parent.getFileName() == null ? "" : parent.getFileName() + "_")
                + name;
        name = stem;
        for (int number = 2; !taken.add(key(name)); number++) name = stem + "_" + number;
      }
      String subject = job.subject.isEmpty() ? name : job.subject;
      named.add(new Job(name, job.file, subject, job.condition, job.options));
    }
    return named;
  }

  /** Its folder's name under the results. */
  String folder() {
    return folderOf(name);
  }

  /** A folder's name that is safe, and is no file of the results. */
  static String folderOf(String name) {
    return FileNames.safe(name).replaceFirst("(?i)\\.(csv|html|json)$", "_$1");
  }

  private static String key(String name) {
    return folderOf(name).toLowerCase(Locale.ROOT);
  }
}

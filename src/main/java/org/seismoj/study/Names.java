package org.seismoj.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.seismoj.base.FileNames;
import org.seismoj.io.RecordingFiles;

/** Names for recordings, and for their folders. */
final class Names {

  private Names() {}

  /**
   * A name for each file, all different even where letter case is not told apart. Equal names get
   * their parent folder's in front; if that does not help, a number behind.
   */
  static List<String> of(List<Path> files) {
    List<String> plain = files.stream().map(RecordingFiles::nameOf).toList();
    Map<String, Long> uses =
        plain.stream().collect(Collectors.groupingBy(Names::key, Collectors.counting()));
    var taken = new HashSet<String>();
    uses.forEach(
        (key, count) -> {
          if (count == 1) taken.add(key);
        });
    var names = new ArrayList<String>();
    for (int i = 0; i < files.size(); i++) {
      String name = plain.get(i);
      if (uses.getOrDefault(key(name), 0L) > 1) {
        String stem = parentName(files.get(i)) + name;
        name = stem;
        for (int number = 2; !taken.add(key(name)); number++) name = stem + "_" + number;
      }
      names.add(name);
    }
    return names;
  }

  /** A folder's name that is safe, and is no file of the results. */
  static String folderOf(String name) {
    return FileNames.safe(name).replaceFirst("(?i)\\.(csv|html)$", "_$1");
  }

  private static String parentName(Path file) {
    Path parent = RecordingFiles.placeOf(file).getParent();
    return parent == null || parent.getFileName() == null ? "" : parent.getFileName() + "_";
  }

  private static String key(String name) {
    return folderOf(name).toLowerCase(Locale.ROOT);
  }
}

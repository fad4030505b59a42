package org.seismoj.io.unisens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.TextFile;

/** Finds the XML file that lists a recording's entries. */
final class UnisensIndex {
  private static final String USUAL_NAME = "unisens.xml";
  private static final Pattern ROOT = Pattern.compile("(?i)<(\\w{1,40}:)?unisens[\\s>]");

  /** The outermost element comes within this many characters. */
  private static final int LOOK = 4096;

  private UnisensIndex() {}

  /** The folder's {@code unisens.xml}, or else the one index of another name that it has. */
  static Optional<Path> in(Path folder) throws IOException {
    Optional<Path> usual = new RecordFolder(folder.resolve(USUAL_NAME)).find(USUAL_NAME);
    if (usual.isPresent()) return usual;
    var others = new ArrayList<Path>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (isIndex(file)) others.add(file);
      }
    }
    return others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty();
  }

  /** The file itself if it is an index, or else that of its folder. */
  static Optional<Path> of(Path file) throws IOException {
    if (isIndex(file)) return Optional.of(file);
    return in(Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  private static boolean isIndex(Path file) throws IOException {
    return RecordFolder.hasEnding(file, ".xml")
        && ROOT.matcher(TextFile.beginningOf(file, LOOK)).find();
  }
}

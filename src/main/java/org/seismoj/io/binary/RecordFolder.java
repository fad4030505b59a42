package org.seismoj.io.binary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;

/** The files of one recording. Opens none outside the folder of its header. */
public final class RecordFolder {

  private final Path header;
  private final Path folder;

  private final Map<Path, Map<String, Path>> listings = new HashMap<>();

  public RecordFolder(Path header) {
    this.header = header;
    this.folder = Objects.requireNonNull(header.toAbsolutePath().getParent());
  }

  /** Whether a file's name has one of some lower-case endings, in any letter case. */
  public static boolean hasEnding(Path file, String... endings) {
    String name = nameOf(file).toLowerCase(Locale.ROOT);
    return Files.isRegularFile(file) && Arrays.stream(endings).anyMatch(name::endsWith);
  }

  /** The last part of a path. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /**
   * The file that the header names, in any letter case; empty if it is not there.
   *
   * @throws InputException if the name, or a link, leads out of the folder
   */
  public Optional<Path> find(String name) throws IOException {
    List<String> steps = List.of(name.split("[/\\\\]", -1));
    if (name.matches("(?s)([/\\\\]|[A-Za-z]:).*") || steps.contains("..")) throw outside(name);
    Path found = folder;
    for (String step : steps) {
      Path next = Files.isDirectory(found) ? child(found, step) : null;
      if (next == null) return Optional.empty();
      found = next;
    }
    if (!Files.isRegularFile(found)) return Optional.empty();
    Path real = found.toRealPath();
    boolean besideLinkedHeader =
        Files.exists(header) && Objects.equals(real.getParent(), header.toRealPath().getParent());
    if (!real.startsWith(folder.toRealPath()) && !besideLinkedHeader) throw outside(name);
    return Optional.of(found);
  }

  private @Nullable Path child(Path parent, String name) throws IOException {
    try {
      if (Files.exists(parent.resolve(name))) return parent.resolve(name);
    } catch (InvalidPathException noSuchName) {
      return null;
    }
    if (!listings.containsKey(parent)) {
      var listing = new TreeMap<String, Path>(String.CASE_INSENSITIVE_ORDER);
      try (Stream<Path> children = Files.list(parent)) {
        children.sorted().forEach(child -> listing.putIfAbsent(nameOf(child), child));
      }
      listings.put(parent, listing);
    }
    return Objects.requireNonNull(listings.get(parent)).get(name);
  }

  private InputException outside(String name) {
    return InputException.in(
        header,
        Fields.quote(name) + " leads out of the recording's folder; put the file beside this one");
  }
}

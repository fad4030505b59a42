package org.seismoj.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes files so that each is either whole or as it was before, whatever happens midway. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Removes a file or an empty folder, if it is there.
   *
   * @throws InputException if it stays
   */
  public static void remove(Path file) {
    try {
      if (Files.exists(file)) Files.deleteIfExists(file);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Writes UTF-8 text; see {@link #write(Path, Content)}. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes beside {@code file}, making its folders, and renames.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    // The same name each time, so that the next write clears away what a killed one has left.
    Path partial =
        file.resolveSibling(
            "." + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + ".partial");
    try {
      Files.createDirectories(partial.toAbsolutePath().getParent());
      try {
        try (var out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
          content.writeTo(out);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}

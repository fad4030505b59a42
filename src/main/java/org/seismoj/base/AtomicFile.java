package org.seismoj.base;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that each is either whole or as it was before, whatever happens midway. */
public final class AtomicFile {
  /** This process's partial files. To test the lock of one would release it, on POSIX systems. */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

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
   * Writes beside {@code file}, making its folders, and renames. Of writers at the same time, the
   * last to finish wins.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    String prefix = "." + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + ".";
    try {
      Files.createDirectories(folder);
      clearAbandoned(folder, prefix);
      Path partial;
      do {
        long tag = ThreadLocalRandom.current().nextLong();
        partial = folder.resolve(prefix + Long.toHexString(tag) + ".partial");
      } while (!writeThrough(partial, file, content));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** False if another process cleared the partial file away before it was locked. */
  private static boolean writeThrough(Path partial, Path file, Content content) throws IOException {
    IN_USE.add(partial.getFileName());
    try (var channel = FileChannel.open(partial, CREATE_NEW, WRITE)) {
      try {
        channel.lock();
      } catch (IOException e) {
        // This file system has no locks, so nobody can clear the file away either.
      }
      if (!Files.exists(partial)) return false;
      var out =
          new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            @Override
            public void close() throws IOException {
              flush(); // The lock must last until the file has its name.
            }
          };
      content.writeTo(out);
      out.flush();
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      IN_USE.remove(partial.getFileName());
      Files.deleteIfExists(partial);
    }
  }

  /** A writer locks its partial file, so one that is not locked was left by a killed writer. */
  private static void clearAbandoned(Path folder, String prefix) throws IOException {
    try (DirectoryStream<Path> partials = Files.newDirectoryStream(folder, prefix + "*partial")) {
      for (Path partial : partials) {
        if (IN_USE.contains(partial.getFileName())) continue;
        try (var channel = FileChannel.open(partial, WRITE)) {
          if (channel.tryLock() != null) Files.delete(partial);
        } catch (IOException | OverlappingFileLockException e) {
          // Another writer has just finished it or is clearing it away, or it is not ours to clear.
        }
      }
    }
  }
}

package org.seismoj.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seismoj.base.InputException;

/** Tells whether input files have changed. */
public final class Checksum {
  /** Up to this size, waiting for a checksum goes unnoticed. */
  private static final long SMALL_BYTES = 8 << 20;

  private Checksum() {}

  /**
   * The checksum that files have now. That of large ones is taken while other work goes on; should
   * they change meanwhile, it equals no other.
   */
  static Supplier<String> begin(List<Path> files) {
    List<Long> before = stamps(files);
    var sum = new CompletableFuture<String>();
    Runnable take =
        () -> {
          try {
            String taken = of(files);
            if (stamps(files).equals(before)) sum.complete(taken);
          } catch (InputException e) {
            // Gone meanwhile, which is a change too.
          } finally {
            if (!sum.isDone()) sum.complete("changed-" + UUID.randomUUID());
          }
        };
    if (files.stream().mapToLong(file -> file.toFile().length()).sum() <= SMALL_BYTES) {
      take.run();
    } else {
      var thread = new Thread(take, "SeismoJ checksum");
      thread.setDaemon(true);
      thread.start();
    }
    return sum::join;
  }

  /** The files' sizes and dates. */
  static List<Long> stamps(List<Path> files) {
    return files.stream()
        .map(Path::toFile)
        .flatMap(f -> Stream.of(f.length(), f.lastModified()))
        .toList();
  }

  /**
   * The SHA-256, in hexadecimal, of the files' bytes joined in the order of their paths. For one
   * file it is what {@code sha256sum} prints.
   */
  public static String of(List<Path> files) {
    MessageDigest digest = sha256();
    byte[] buffer = new byte[1 << 16];

    // Paths sort differently on Windows; their text with forward slashes does not.
    Comparator<Path> order = Comparator.comparing(path -> path.toString().replace('\\', '/'));
    Stream<Path> absolute = files.stream().map(path -> path.toAbsolutePath().normalize());
    for (Path file : absolute.distinct().sorted(order).toList()) {
      try (InputStream in = Files.newInputStream(file)) {
        for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) digest.update(buffer, 0, n);
      } catch (IOException e) {
        throw InputException.of(file, e);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}

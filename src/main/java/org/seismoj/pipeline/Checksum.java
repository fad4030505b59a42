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
import org.seismoj.base.InputException;

/** Tells whether input files have changed. */
public final class Checksum {
  private Checksum() {}

  /**
   * The SHA-256, in hexadecimal, of the files' bytes joined in the order of their paths. For one
   * file it is what {@code sha256sum} prints.
   */
  public static String of(List<Path> files) {
    MessageDigest digest = sha256();
    byte[] buffer = new byte[1 << 16];
    // Paths sort differently on Windows; their text with forward slashes does not.
    Comparator<Path> order = Comparator.comparing(path -> path.toString().replace('\\', '/'));
    for (Path file :
        files.stream()
            .map(path -> path.toAbsolutePath().normalize())
            .distinct()
            .sorted(order)
            .toList()) {
      try (InputStream in = Files.newInputStream(file)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          digest.update(buffer, 0, count);
        }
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

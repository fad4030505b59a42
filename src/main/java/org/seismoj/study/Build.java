package org.seismoj.study;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.seismoj.base.Version;

/** Tells apart two builds with one version number, as when a lab updates its clone. */
final class Build {
  /** The version, and a digest of the running jar's classes if there is a jar. */
  static final String CURRENT = Version.CURRENT + runningJar().map(Build::digest).orElse("");

  private Build() {}

  /** From the checksums that the jar holds, so that building the same source again keeps it. */
  static String digest(Path jar) {
    try (var zip = new ZipFile(jar.toFile())) {
      return "+"
          + Long.toHexString(
              zip.stream()
                  .filter(entry -> entry.getName().endsWith(".class"))
                  .mapToLong(entry -> entry.getCrc())
                  .sum());
    } catch (IOException e) {
      return ""; // Replaced while it runs; the version alone is left to go by.
    }
  }

  private static Optional<Path> runningJar() {
    CodeSource source = Build.class.getProtectionDomain().getCodeSource();
    try {
      return source == null
          ? Optional.empty()
          : Optional.of(Path.of(source.getLocation().toURI())).filter(Files::isRegularFile);
    } catch (URISyntaxException
        | IllegalArgumentException
        | java.nio.file.FileSystemNotFoundException e) {
      return Optional.empty(); // A class loader whose locations are no plain files.
    }
  }
}

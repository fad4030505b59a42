package org.seismoj.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.seismoj.base.RunningJar;
import org.seismoj.base.Version;

/** Tells apart two builds with one version number, as when a lab updates its clone. */
final class Build {
  /** The version, and a digest of the running jar's classes if there is a jar. */
  static final String CURRENT = Version.CURRENT + RunningJar.find().map(Build::digest).orElse("");

  private Build() {}

  /** From the checksums that the jar holds, so that building the same source again keeps it. */
  static String digest(Path jar) {
    try (var zip = new ZipFile(jar.toFile())) {
      Stream<? extends ZipEntry> classes = zip.stream().filter(e -> e.getName().endsWith(".class"));
      return "+" + Long.toHexString(classes.mapToLong(ZipEntry::getCrc).sum());
    } catch (IOException e) {
      return ""; // Replaced while it runs; the version alone is left to go by.
    }
  }
}

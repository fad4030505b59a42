package org.seismoj.base;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;

/** Finds the jar that SeismoJ runs from. */
public final class RunningJar {
  private RunningJar() {}

  /** Empty if the classes lie in a folder, or come from a loader whose places are no files. */
  public static Optional<Path> find() {
    try {
      CodeSource source = RunningJar.class.getProtectionDomain().getCodeSource();
      if (source == null) return Optional.empty();
      return Optional.of(Path.of(source.getLocation().toURI())).filter(Files::isRegularFile);
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }
}

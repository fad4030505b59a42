package org.seismoj.base;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/** Files that are being read, and that no result may replace. */
public final class Inputs {
  private final Set<Path> files;

  public Inputs(Collection<Path> files) {
    this.files = files.stream().map(Inputs::real).collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Returns {@code output}, if it is none of the inputs, by whatever link or spelling.
   *
   * @throws InputException if it is one
   */
  public Path protect(Path output) {
    if (contains(output)) {
      throw InputException.in(
          output,
          "is an input, and a result would overwrite it; choose another place for the results");
    }
    return output;
  }

  public boolean contains(Path path) {
    return files.contains(real(path));
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize(); // It does not exist yet.
    }
  }
}

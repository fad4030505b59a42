package org.seismoj;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The public recordings, which lie beside the project in {@code ../shared/data} or not at all. */
public final class SharedData {
  private SharedData() {}

  /** A file or folder of them; skips the calling test if it is not there. */
  public static Path path(String relative) {
    Path path = Path.of("..", "shared", "data", relative);
    Assumptions.assumeTrue(Files.exists(path), () -> path + " is not here");
    return path;
  }
}

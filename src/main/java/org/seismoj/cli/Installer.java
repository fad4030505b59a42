package org.seismoj.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;
import org.seismoj.base.RunningJar;

/** {@code seismoj install}: puts the running jar into a Fiji's plugins folder. */
final class Installer {
  private Installer() {}

  static int run(Arguments arguments, Terminal terminal) {
    Path installed = install(runningJar(), arguments.path(0), terminal::message);
    terminal.message(
        "Installed " + installed + ". Restart Fiji, and look under Plugins > SeismoJ.");
    return Main.OK;
  }

  /** Copies the jar, then removes every other copy, and returns where it is. */
  static Path install(Path jar, Path fiji, Consumer<String> messages) {
    if (!Files.isDirectory(fiji.resolve("plugins")) || !Files.isDirectory(fiji.resolve("jars"))) {
      throw InputException.in(fiji, "is not a Fiji folder, which has the folders plugins and jars");
    }
    Path installed = fiji.resolve("plugins").resolve(jar.getFileName());
    AtomicFile.write(installed, out -> Files.copy(jar, out));
    for (String folder : List.of("plugins", "jars")) {
      try (Stream<Path> files = Files.walk(fiji.resolve(folder))) {
        for (Path older :
            files.filter(file -> isSeismoJ(file) && !file.equals(installed)).toList()) {
          Files.delete(older);
          messages.accept("Removed " + older);
        }
      } catch (IOException e) {
        throw InputException.of(fiji, e);
      }
    }
    return installed;
  }

  private static boolean isSeismoJ(Path file) {
    return String.valueOf(file.getFileName()).matches("SeismoJ_(-\\d.*)?\\.jar");
  }

  private static Path runningJar() {
    return RunningJar.find()
        .filter(Installer::isSeismoJ)
        .orElseThrow(
            () -> new InputException("this is not SeismoJ's jar; install with the script seismoj"));
  }
}

package org.seismoj.fiji.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of SeismoJ's {@code plugins.config}, the one list of its commands.
 *
 * @param menu as in {@code Plugins>SeismoJ}
 * @param label a command's name, or {@code -} for a separator
 * @param className the command's class; empty for a separator
 */
public record MenuEntry(String menu, String label, String className) {
  /** The class that ImageJ runs for every entry. It is compiled last, for Java 8. */
  private static final String PLUGIN = "org.seismoj.fiji.SeismoJPlugIn";

  private static final Pattern LINE =
      Pattern.compile("(Plugins>SeismoJ[^,]*), \"([^\"]+)\"(?:, [\\w.]+\\(\"(.+)\"\\))?");

  /** All entries, in the menu's order. */
  public static List<MenuEntry> all() {
    // In Fiji, every plugin's jar has a file of that name.
    return MenuEntry.class
        .getClassLoader()
        .resources("plugins.config")
        .map(MenuEntry::read)
        .filter(entries -> !entries.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Every command, in the menu's order, with its label, description and keys. */
  public static List<ScgCommand> commands() {
    return all().stream().filter(entry -> !entry.isSeparator()).map(MenuEntry::command).toList();
  }

  /** A new instance of its command. */
  public ScgCommand command() {
    return Bridge.create(className);
  }

  public boolean isSeparator() {
    return className.isEmpty();
  }

  /** What ImageJ's table of commands holds for it. */
  public String action() {
    return PLUGIN + "(\"" + className + "\")";
  }

  private static List<MenuEntry> read(URL config) {
    try (InputStream in = config.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(LINE::matcher)
          .filter(Matcher::matches)
          .map(
              line ->
                  new MenuEntry(line.group(1), line.group(2), Objects.toString(line.group(3), "")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.seismoj.cli;

import java.util.List;
import org.seismoj.fiji.launch.Launcher;
import org.seismoj.fiji.launch.MacroRunner;

/** The commands that start ImageJ. No class of ImageJ loads until one of them runs. */
final class FijiCommands {
  static final Subcommand MACRO =
      new Subcommand(
          "macro",
          List.of("FILE.ijm", "[ARGUMENT]"),
          List.of(),
          false,
          "Runs an ImageJ macro, with no display; getArgument() gives it ARGUMENT.",
          FijiCommands::macro);

  static final Subcommand GUI =
      new Subcommand(
          "gui",
          List.of("[FILE]"),
          List.of(),
          false,
          "Opens ImageJ with SeismoJ in its Plugins menu.",
          FijiCommands::gui);

  private FijiCommands() {}

  private static int macro(Arguments arguments, Terminal terminal) {
    Launcher.startHeadless();
    MacroRunner.run(
        arguments.path(0), arguments.operands().size() > 1 ? arguments.operands().get(1) : "");
    return Main.OK;
  }

  private static int gui(Arguments arguments, Terminal terminal) {
    Launcher.startWithWindows(arguments.paths().stream().findFirst());
    return Main.KEEP_RUNNING;
  }
}

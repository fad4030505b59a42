package org.seismoj.fiji.bridge;

import ij.IJ;
import ij.Macro;
import ij.plugin.frame.Recorder;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.seismoj.fiji.session.MacroOptions;
import org.seismoj.fiji.session.Screen;
import org.seismoj.fiji.session.Work;

/** Runs a command for ImageJ: with a macro's keys, or with a dialog and the Recorder. */
public final class Bridge {
  private Bridge() {}

  /** Runs the command of that class on the calling thread. A failure stops the calling macro. */
  public static void run(String className) {
    ScgCommand command = create(className);
    // An empty text of options arrives as null.
    run(
        command,
        KeyPrompter::start,
        () -> MacroOptions.parse(Objects.requireNonNullElse(Macro.getOptions(), "")));
  }

  /** Runs a command with some keys. Its dialog opens only if they do not suffice. */
  public static void run(ScgCommand command, Map<String, String> keys) {
    run(command, prompter -> prompter.startWith(keys), () -> keys);
  }

  private static void run(
      ScgCommand command, Consumer<KeyPrompter> asking, Supplier<Map<String, String>> keys) {
    String name = command.label().replace("...", "");
    if (Screen.isInteractive()) {
      Recorder.disableCommandRecording();
      Work.reporting(
          () -> asking.accept(new KeyPrompter(command)), cause -> Dialogs.tell(name, cause));
    } else {
      // Only IJ.error stops a macro; after an exception, ImageJ would go on with the next line.
      Work.reporting(
          () -> command.run(keys.get()), cause -> IJ.error("SeismoJ", name + ": " + cause));
    }
  }

  /** The command of a class's name, which a colon and its constructor's argument may follow. */
  static ScgCommand create(String className) {
    String[] parts = className.split(":", 2);
    try {
      Class<? extends ScgCommand> type = Class.forName(parts[0]).asSubclass(ScgCommand.class);
      return parts.length == 1
          ? type.getConstructor().newInstance()
          : type.getConstructor(String.class).newInstance(parts[1]);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("plugins.config names no command: " + className, e);
    }
  }
}

package org.seismoj.fiji.bridge;

import ij.IJ;
import ij.Macro;
import ij.plugin.frame.Recorder;
import java.util.Map;
import java.util.Objects;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.fiji.session.MacroOptions;
import org.seismoj.fiji.session.Screen;

/** Runs a command for ImageJ: with a macro's keys, or with a dialog and the Recorder. */
public final class Bridge {
  private Bridge() {}

  /** Runs the command of that class on the calling thread. A failure stops the calling macro. */
  public static void run(String className) {
    ScgCommand command = create(className);
    reporting(
        command,
        () -> {
          if (Screen.isInteractive()) {
            Recorder.disableCommandRecording();
            new Conversation(command).start();
          } else {
            // An empty text of options arrives as null.
            command.run(MacroOptions.parse(Objects.requireNonNullElse(Macro.getOptions(), "")));
          }
        });
  }

  /**
   * Runs a command with some keys, as if the user had confirmed its dialog, which opens only if
   * they do not suffice.
   */
  public static void run(ScgCommand command, Map<String, String> keys) {
    reporting(
        command,
        () -> {
          if (Screen.isInteractive()) {
            Recorder.disableCommandRecording();
            new Conversation(command).startWith(keys);
          } else {
            command.run(keys);
          }
        });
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

  /**
   * Only {@link IJ#error} stops a macro; after an exception, ImageJ would go on with the next line.
   */
  private static void reporting(ScgCommand command, Runnable work) {
    String name = command.label().replace("...", "");
    try {
      work.run();
    } catch (CancelledException e) {
      IJ.showStatus("Cancelled");
      if (!Screen.isInteractive()) Macro.abort();
    } catch (InputException e) {
      fail(name, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      fail(
          name,
          "out of memory; close some windows, or raise the limit under Edit > Options > Memory & Threads");
    } catch (RuntimeException e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) throw e;
      IJ.handleException(e);
      fail(name, "stopped by a fault in SeismoJ: " + e);
    }
  }

  private static void fail(String command, String cause) {
    if (Screen.isInteractive()) {
      Dialogs.tell(command, cause);
    } else {
      IJ.error("SeismoJ", command + ": " + cause);
    }
  }
}

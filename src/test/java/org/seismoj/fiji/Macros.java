package org.seismoj.fiji;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.IJ;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.seismoj.fiji.launch.PlainImageJ;

/** Runs real macros through the real bridge. Each starts with no image open and no results. */
public enum Macros {
  /**
   * In a second process, as {@code seismoj macro} does; a process is headless or not as a whole.
   */
  HEADLESS {
    @Override
    public Outcome attempt(String macro, String argument) {
      return HeadlessImageJ.run(FRESH_START + macro, argument);
    }
  },

  /**
   * In this process, with ImageJ's windows, which stay open. Skips the test if there is no display.
   */
  WITH_WINDOWS {
    @Override
    public Outcome attempt(String macro, String argument) {
      startWindows();
      Interpreter.batchMode = false; // A macro that failed may have left it on.
      IJ.log("\\Clear");
      var interpreter = new Interpreter();
      interpreter.setIgnoreErrors(true); // Or an error would wait in a dialog.
      // ImageJ renames the thread that runs a macro, and knows a macro by that name.
      CompletableFuture.runAsync(
              () -> interpreter.run(FRESH_START + macro + "\nsetBatchMode(false);", argument),
              task -> new Thread(task).start())
          .orTimeout(3, TimeUnit.MINUTES)
          .join();

      return new Outcome(
          Objects.requireNonNullElse(IJ.getLog(), "")
              .lines()
              .filter(line -> !line.startsWith("SeismoJ: "))
              .toList(),
          Objects.requireNonNullElse(interpreter.getErrorMessage(), ""));
    }
  };

  private static final String FRESH_START = "run('Close All'); run('Clear Results'); ";

  /**
   * What a macro did.
   *
   * @param error what stopped it, or empty
   */
  public record Outcome(List<String> printed, String error) {}

  /** Runs a macro that may fail. */
  public abstract Outcome attempt(String macro, String argument);

  /** Runs a macro that must succeed, and returns the lines that it printed. */
  public List<String> run(String macro) {
    return run(macro, "");
  }

  public List<String> run(String macro, String argument) {
    Outcome outcome = attempt(macro, argument);
    assertThat(outcome.error()).as("the macro's error, after %s", outcome.printed()).isEmpty();
    return outcome.printed();
  }

  /** Opens ImageJ's window in this process, once. Skips the test if there is no display. */
  public static synchronized void startWindows() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
    if (IJ.getInstance() == null) PlainImageJ.startWithWindows();
  }

  /** A path as a macro's text: with forward slashes, which ImageJ takes on every system. */
  public static String text(Path path) {
    return path.toAbsolutePath().toString().replace('\\', '/');
  }
}

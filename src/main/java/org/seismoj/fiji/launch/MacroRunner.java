package org.seismoj.fiji.launch;

import ij.Macro;
import ij.macro.Interpreter;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;

/** Runs a macro in a headless ImageJ, and tells whether it failed, which ImageJ does not. */
public final class MacroRunner {
  private static final Pattern MACRO_ERROR =
      Pattern.compile("(?s)[^:]*: (.*?) in line (\\d+)\\n.*");

  private MacroRunner() {}

  /**
   * Runs a macro's file on the calling thread. What it prints goes to standard output.
   *
   * @throws InputException naming the file, the line and the cause, if the macro fails
   */
  public static void run(Path file, String argument) {
    String macro = read(file);
    var interpreter = new Interpreter();
    PrintStream out = System.out;
    PrintStream err = System.err;
    var errors = new ArrayList<String>();
    // ImageJ's own commands stop a macro only in a thread with such a name.
    Thread.currentThread().setName("Run$_Macro$");
    Consumer<String> failure = message -> errors.add(located(message, interpreter));
    System.setOut(withoutErrors(out, failure));
    System.setErr(withoutErrors(err, failure));
    try {
      interpreter.run(macro, argument);
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        failure.accept(Objects.requireNonNullElse(e.getMessage(), e.toString()));
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    if (!errors.isEmpty()) {
      throw new InputException(
          file.getFileName() + ", " + errors.get(0).replaceAll("\\s*\\n\\s*", " "));
    }
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static String located(String message, Interpreter interpreter) {
    Matcher parts = MACRO_ERROR.matcher(message);
    return parts.matches()
        ? "line " + parts.group(2) + ": " + parts.group(1)
        : "line " + interpreter.getLineNumber() + ": " + message;
  }

  /**
   * A headless ImageJ prints its errors like any other line. Only their callers tell them apart.
   */
  private static PrintStream withoutErrors(PrintStream output, Consumer<String> errors) {
    return new PrintStream(output, true) {
      @Override
      public void println(@Nullable String line) {
        if (isReportingError()) {
          errors.accept(String.valueOf(line));
        } else {
          output.println(line);
        }
      }
    };
  }

  private static boolean isReportingError() {
    List<String> callers =
        Stream.of(Thread.currentThread().getStackTrace())
            .map(frame -> frame.getClassName() + "." + frame.getMethodName())
            .toList();
    // An error that the macro has redirected to the log is no message, and does not stop it.
    return callers.contains("ij.macro.Interpreter.error")
        || callers.contains("ij.IJ.handleException")
        || (callers.contains("ij.IJ.showMessage")
            && (callers.contains("ij.IJ.error") || callers.contains("ij.macro.Functions.exit")));
  }
}

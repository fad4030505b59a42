package org.seismoj.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A fault in what the user gave: a file, an option, a correction. The message is one line that
 * names the place and the cause, and is shown as it is, without a stack trace.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault of a file as a whole: {@code night.csv: has no samples}. See {@link Words#fill}. */
  public static InputException in(Path file, String cause, Object... values) {
    return new InputException(nameOf(file) + ": " + Words.fill(cause, values));
  }

  /** A fault in a line: {@code diary.csv, line 3: cause}. */
  public static InputException at(Path file, long line, String cause, Object... values) {
    return new InputException(nameOf(file) + ", line " + line + ": " + Words.fill(cause, values));
  }

  /** A failure to read or write {@code file}, in plain words. */
  public static InputException of(Path file, IOException failure) {
    return new InputException(nameOf(file) + ": " + describe(failure), failure);
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName() == null ? file : file.getFileName());
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException missing) return "not found at " + missing.getFile();
    if (failure instanceof AccessDeniedException denied) {
      return "no permission for " + denied.getFile();
    }
    if (failure instanceof java.nio.file.FileAlreadyExistsException taken) {
      return "a file is in the way at " + taken.getFile();
    }
    String reason = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return reason == null ? "cannot be read or written" : reason;
  }
}

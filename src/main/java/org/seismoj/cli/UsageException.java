package org.seismoj.cli;

import org.seismoj.base.InputException;

/** A command line that is wrong in itself, before any file is read. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }

  UsageException(InputException cause) {
    super(cause.getMessage(), cause);
  }
}

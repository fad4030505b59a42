package org.seismoj.api;

import java.util.function.Supplier;
import org.seismoj.base.InputException;

/** A file or option that cannot be used. The message is one line that names it and the cause. */
public final class SeismoJException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For SeismoJ's own use, like everything that takes an internal class. */
  public SeismoJException(InputException cause) {
    super(cause.getMessage(), cause);
  }

  static <T> T translated(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new SeismoJException(e);
    }
  }
}

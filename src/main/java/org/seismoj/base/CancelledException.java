package org.seismoj.base;

/** Thrown by a {@link Progress} to end work that the user has cancelled. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CancelledException() {
    super("Cancelled");
  }
}

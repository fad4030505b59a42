package org.seismoj.base;

/** Where long work tells how far it is, and learns that it should stop. Called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, fraction) -> {};

  /**
   * Reports that {@code fraction} (0 to 1) of a stage, such as "Finding R peaks", is done.
   *
   * @throws CancelledException if the user has cancelled
   */
  void update(String stage, double fraction);
}

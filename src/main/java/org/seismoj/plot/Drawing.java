package org.seismoj.plot;

import java.util.List;
import java.util.Optional;

/** Starts Java's graphics and fonts, which takes a while, and which some servers lack. */
public final class Drawing {
  private static final Optional<String> OBSTACLE = attempt();

  private Drawing() {}

  /**
   * Why no figure can be drawn on this machine, as a sentence; empty if figures can. The first call
   * draws a small one. Made on a spare thread at launch, it takes that time off the first real one.
   */
  public static Optional<String> obstacle() {
    return OBSTACLE;
  }

  private static Optional<String> attempt() {
    try {
      double[] ends = {0, 1};
      var panel = new Panel("y").line(ends, ends, Theme.INK, Theme.solid(1)).key("line");
      Figure.of("Title", Scale.linear("x", 0, 1), List.of(panel)).sized(100, 80).image();
      return Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError | java.awt.AWTError e) {
      // Which of these a missing font, library or display gives differs between versions of Java.
      return Optional.of(
          "No figures were drawn, since Java's fonts or graphics do not start here. Install"
              + " fontconfig and a font, such as DejaVu; without a display, give Java"
              + " -Djava.awt.headless=true. figures=false turns the figures off.");
    }
  }
}

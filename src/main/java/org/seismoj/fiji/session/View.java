package org.seismoj.fiji.session;

import ij.ImagePlus;
import java.util.Map;
import java.util.Optional;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;

/** An image that shows something of a {@link Session}, and keeps the session open. */
@FunctionalInterface
public interface View {
  ImagePlus image();

  /**
   * Shows a changed analysis, and returns when the image is up to date. It is never called on the
   * event thread, so it may compute. By default the image stays as it was made.
   */
  default void refresh(Analysis analysis) {}

  /** What it shows now, if that can be saved as a figure. It may compute. */
  default Optional<Figure> figure() {
    return Optional.empty();
  }

  /** Adds how the user has left it, in keys of its own, to what is saved with the analysis. */
  default void remember(Map<String, String> windows) {}
}

package org.seismoj.report.figure;

import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.plot.Figure;

/**
 * A figure, or why a recording has none of that kind.
 *
 * @param whyNot a sentence; empty if there is a figure
 */
public record Plotted(Optional<Figure> figure, String whyNot) {
  static Plotted of(Figure figure) {
    return new Plotted(Optional.of(figure), "");
  }

  static Plotted none(String whyNot) {
    return new Plotted(Optional.empty(), whyNot);
  }

  /**
   * The figure.
   *
   * @throws InputException with the reason, if there is none
   */
  public Figure orElseThrow() {
    return figure.orElseThrow(() -> new InputException(whyNot));
  }
}

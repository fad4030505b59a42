package org.seismoj.fiji.view.window;

import java.util.Optional;
import org.seismoj.plot.Figure;

/** A view that can be saved as a figure. */
public interface FigureSource {
  /** What it shows now; may compute. */
  Optional<Figure> figure();
}

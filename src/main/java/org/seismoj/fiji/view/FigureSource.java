package org.seismoj.fiji.view;

import java.util.Optional;
import org.seismoj.report.figure.Figure;

/** A view that can be saved as a figure. */
interface FigureSource {
  /** What it shows now; may compute. */
  Optional<Figure> figure();
}

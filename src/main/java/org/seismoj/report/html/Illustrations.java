package org.seismoj.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seismoj.measure.Index;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Drawing;
import org.seismoj.plot.Figure;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.Focus;

/**
 * A recording's figures as pieces of its report. One that does not apply, or cannot be drawn, is
 * empty.
 */
final class Illustrations {
  /** Two figures of this width stand side by side, with text of the page's size. */
  private static final int HALF_WIDTH = 420;

  private final Analysis analysis;

  Illustrations(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Across the page, without its title. */
  Html wide(FigureKind kind, String caption) {
    return figure(kind, Focus.DEFAULT)
        .map(figure -> figure.withTitle("").sized(2 * HALF_WIDTH, figure.height()))
        .map(figure -> Html.figure(figure, caption))
        .orElse(Html.EMPTY);
  }

  /** For a grid, with its title and legend. */
  Html half(FigureKind kind, int height) {
    return figure(kind, Focus.DEFAULT)
        .map(figure -> Html.figure(figure.sized(HALF_WIDTH, height), ""))
        .orElse(Html.EMPTY);
  }

  /** A grid with a figure for each index. Their axes name the indices, and they share a legend. */
  Html each(FigureKind kind, List<Index> indices, int height) {
    var figures = new ArrayList<Figure>();
    for (Index index : indices) figure(kind, Focus.of(index)).ifPresent(figures::add);
    if (figures.isEmpty()) return Html.EMPTY;
    var cells = new ArrayList<Html>();
    for (Figure figure : figures) {
      Figure bare = figure.withTitle("").withNote("").withLegend(List.of());
      cells.add(Html.figure(bare.sized(HALF_WIDTH, height), ""));
    }
    Figure legend =
        Collections.max(figures, Comparator.comparingInt(figure -> figure.legend().size()))
            .legendOnly(2 * HALF_WIDTH);
    return Html.of(
        legend.legend().isEmpty() ? Html.EMPTY : Html.figure(legend, ""), Html.grid(cells));
  }

  private Optional<Figure> figure(FigureKind kind, Focus focus) {
    return Drawing.obstacle().isPresent() ? Optional.empty() : kind.of(analysis, focus).figure();
  }
}

package org.seismoj.report.html;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.BeatSeries;
import org.seismoj.pipeline.Series;
import org.seismoj.plot.Figure;
import org.seismoj.report.figure.FigureKind;
import org.seismoj.report.figure.FigureKind.Topic;
import org.seismoj.report.figure.Focus;

/**
 * A recording's figures as pieces of its report. One that does not apply, or cannot be drawn, is
 * empty.
 */
record Illustrations(Analysis analysis) {
  /** Two figures of this width stand side by side, with text of the page's size. */
  private static final int HALF_WIDTH = 420;

  /** The figures of a topic, each across the page and without its title. */
  Html wide(Topic topic, String caption) {
    return Html.of(
        figures(topic)
            .map(figure -> figure.withTitle("").sized(2 * HALF_WIDTH, figure.height()))
            .map(figure -> Html.figure(figure, caption))
            .toList());
  }

  /**
   * The figures of a topic with their titles and legends: in two columns, or one across the page.
   */
  Html grid(Topic topic, int height) {
    List<Figure> found = figures(topic).toList();
    if (found.size() == 1) return Html.figure(found.get(0).sized(2 * HALF_WIDTH, height), "");
    return Html.grid(
        found.stream().map(f -> Html.figure(f.sized(HALF_WIDTH, height), "")).toList());
  }

  /** A grid with a figure for each index. Their axes name the indices, and they share a legend. */
  Html each(FigureKind kind, List<Variable> indices, int height) {
    List<Figure> figures =
        indices.stream().flatMap(index -> kind.find(analysis, Focus.of(index)).stream()).toList();
    if (figures.isEmpty()) return Html.EMPTY;
    List<Html> cells =
        figures.stream().map(f -> Html.figure(f.bare().sized(HALF_WIDTH, height), "")).toList();
    Figure legend =
        Collections.max(figures, Comparator.comparingInt(figure -> figure.legend().size()))
            .legendOnly(2 * HALF_WIDTH);
    return Html.of(
        legend.legend().isEmpty() ? Html.EMPTY : Html.figure(legend, ""), Html.grid(cells));
  }

  private Stream<Figure> figures(Topic topic) {
    List<Focus> foci =
        topic == Topic.GROUPS
            ? BeatSeries.with(Series.Use.AVERAGES).stream().map(Focus::by).toList()
            : List.of(Focus.DEFAULT);
    return Stream.of(FigureKind.values())
        .filter(kind -> kind.topic() == topic)
        .flatMap(kind -> foci.stream().flatMap(focus -> kind.find(analysis, focus).stream()));
  }
}

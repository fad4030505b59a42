package org.seismoj.report.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.measure.Index;
import org.seismoj.measure.Variable;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.plot.Ticks;
import org.seismoj.rhythm.HeartRhythm;
import org.seismoj.signal.Indices;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;
import org.seismoj.stats.Quantiles;

/** Indices, beat by beat, over time. */
final class TrendFigure {
  /** More beats than this merge, and are shown as columns. */
  private static final int MOST_SINGLE_BEATS = 900;

  /** A ratio's axis ends at so many times its usual high values. */
  private static final double RATIO_HEADROOM = 4;

  private static final int COLUMNS = 300;

  private static final List<Variable> MAIN =
      List.of(Index.RR, Index.PEP, Index.ICT, Index.LVET, Index.IRT, Index.AMPLITUDE);

  private TrendFigure() {}

  /** The main indices that have values, above one another. */
  static Figure ofMain(Analysis analysis, Focus focus) {
    List<Variable> indices = MAIN.stream().filter(index -> hasValues(analysis, index)).toList();
    if (indices.isEmpty()) throw new InputException("No beat has an index.");
    return of(analysis, indices, focus, "Trends");
  }

  static Figure ofIndex(Analysis analysis, Focus focus) {
    return ofOne(analysis, focus.index(), focus, "Trend of " + name(analysis, focus.index()));
  }

  static Figure tachogram(Analysis analysis, Focus focus) {
    return ofOne(analysis, Index.RR, focus, "Tachogram").withHeight(240);
  }

  /** An index's name; without an ECG there is no R to name the interval after. */
  static String name(Analysis analysis, Variable index) {
    return index == Index.RR && !analysis.beats().fromEcg() ? "Interval" : index.label();
  }

  static String label(Analysis analysis, Variable index) {
    return Scale.labelOf(name(analysis, index), index.unit());
  }

  private static Figure ofOne(Analysis analysis, Variable index, Focus focus, String title) {
    requireValues(analysis, index);
    return of(analysis, List.of(index), focus, title);
  }

  static void requireValues(Analysis analysis, Variable index) {
    if (hasValues(analysis, index)) return;
    throw new InputException("No beat has a value of " + index.label() + ".");
  }

  /** Shades the nights, unless the stretch is short, and the excluded ranges. */
  static void shade(Analysis analysis, Scale x, List<Panel> panels) {
    if (x.to() - x.from() > Ticks.LONGEST_IN_SECONDS) {
      shade(analysis.clock().dayNight().nights(), x, panels, Theme.NIGHT_SHADE, "night");
    }
    shade(analysis.corrections().exclusions(), x, panels, Theme.EXCLUDED_SHADE, "excluded");
  }

  private static void shade(
      TimeRanges ranges, Scale x, List<Panel> panels, Color colour, String name) {
    for (TimeRanges.Range range : ranges.ranges()) {
      if (range.toS() <= x.from() || range.fromS() >= x.to()) continue;
      for (Panel panel : panels) panel.shade(range.fromS(), range.toS(), colour).key(name);
    }
  }

  private static boolean hasValues(Analysis analysis, Variable index) {
    return Arrays.stream(analysis.values(index)).anyMatch(Double::isFinite);
  }

  private static Figure of(Analysis analysis, List<Variable> indices, Focus focus, String title) {
    Scale x = Focus.stretch(analysis, focus.fromS(), focus.toS());
    List<Panel> panels = indices.stream().map(index -> panel(analysis, index, x)).toList();
    shade(analysis, x, panels);
    return Figure.of(title, x, panels).withHeight(Math.max(300, 100 + 96 * panels.size()));
  }

  /** One index over a stretch; among single beats, the ectopic ones stand out. */
  static Panel panel(Analysis analysis, Variable index, Scale x) {
    var panel = new Panel(label(analysis, index));
    double[] timesS = analysis.beats().timesS();
    int from = Sorted.firstFrom(timesS, x.from());
    int to = Sorted.firstFrom(timesS, Math.nextUp(x.to()));
    if (to - from > MOST_SINGLE_BEATS) {
      Columns columns = Columns.of(timesS, analysis.values(index), x, COLUMNS);
      columns.addTo(panel);
      return capRatio(panel, index, columns.median(), columns.highest());
    }
    double[] shownS = Arrays.copyOfRange(timesS, from, to);
    double[] values = Arrays.copyOfRange(analysis.values(index), from, to);
    panel.line(shownS, values, Theme.SKY, Theme.solid(1));
    panel.dots(shownS, values, Theme.BLUE, values.length > 150 ? 2.2 : 3.6);
    HeartRhythm rhythm = analysis.get(RhythmStages.RHYTHM);
    int[] ectopic =
        IntStream.range(0, values.length)
            .filter(i -> rhythm.isEctopic(from + i) && !Double.isNaN(values[i]))
            .toArray();
    if (ectopic.length > 0) {
      panel.dots(
          Indices.values(shownS, ectopic), Indices.values(values, ectopic), Theme.VERMILION, 5);
      panel.key("ectopic beat");
    }
    return capRatio(panel, index, values, values);
  }

  /**
   * A ratio whose divisor nears zero in one beat would flatten all others; its peak is written out.
   */
  private static Panel capRatio(Panel panel, Variable index, double[] usual, double[] highest) {
    if (!index.unit().isEmpty()) return panel;
    double cap = RATIO_HEADROOM * Quantiles.of(usual, 0.9);
    double peak = Quantiles.of(highest, 1);
    if (!(cap > 0 && peak > cap)) return panel;
    return panel.range(0, cap).caption("beyond the axis: up to " + Numbers.significant(peak, 3));
  }
}

package org.seismoj.report.figure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.seismoj.base.InputException;
import org.seismoj.base.Numbers;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.RhythmStages;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;
import org.seismoj.signal.Indices;

/**
 * Each interval that enters the variability against the one before, with the ellipse of SD1 and
 * SD2.
 */
final class PoincareFigure {
  private static final int FEWEST_PAIRS = 3;

  /** Of the pairs in one cell of a grid this fine, one is drawn. */
  private static final int CELLS = 140;

  private static final int ELLIPSE_STEPS = 60;

  private PoincareFigure() {}

  static Figure of(Analysis analysis) {
    double[] ms = analysis.get(RhythmStages.INTERVALS_MS);
    int[] pairs =
        IntStream.range(1, ms.length).filter(i -> !Double.isNaN(ms[i - 1] + ms[i])).toArray();
    if (pairs.length < FEWEST_PAIRS) {
      throw new InputException("There are too few successive intervals.");
    }
    double[] before = Arrays.stream(pairs).mapToDouble(i -> ms[i - 1]).toArray();
    double[] after = Indices.values(ms, pairs);
    var panel = new Panel("Next interval (ms)").include(before).include(after);
    Scale x = Scale.linear("Interval (ms)", panel.scale().from(), panel.scale().to());
    double[] ends = {x.from(), x.to()};
    panel.range(x.from(), x.to()).line(ends, ends, Theme.MUTED, Theme.dashed(0.8));
    addDots(panel, before, after, x);
    double sd1 = analysis.variability().sd1Ms();
    double sd2 = analysis.variability().sd2Ms();
    addEllipse(panel, StatUtils.mean(before), StatUtils.mean(after), sd1, sd2);
    panel.key("SD1 " + Numbers.fixed(sd1, 1) + " ms, SD2 " + Numbers.fixed(sd2, 1) + " ms");
    return Figure.of("Poincaré plot", x, List.of(panel)).sized(400, 420);
  }

  private static void addDots(Panel panel, double[] before, double[] after, Scale x) {
    var cell = new PixelScale(x.from(), x.to(), 0, CELLS);
    var taken = new HashSet<Integer>();
    int[] shown =
        IntStream.range(0, before.length)
            .filter(i -> taken.add(CELLS * (int) cell.px(before[i]) + (int) cell.px(after[i])))
            .toArray();
    double diameter = shown.length > 300 ? 2.8 : 4.5;
    panel.dots(
        Indices.values(before, shown),
        Indices.values(after, shown),
        Theme.faded(Theme.BLUE, 0.7),
        diameter);
  }

  private static void addEllipse(Panel panel, double x, double y, double sd1, double sd2) {
    double[] xs = new double[ELLIPSE_STEPS + 1];
    double[] ys = new double[ELLIPSE_STEPS + 1];
    for (int i = 0; i < xs.length; i++) {
      double along = sd2 * Math.cos(2 * Math.PI * i / ELLIPSE_STEPS) / Math.sqrt(2);
      double across = sd1 * Math.sin(2 * Math.PI * i / ELLIPSE_STEPS) / Math.sqrt(2);
      xs[i] = x + along - across;
      ys[i] = y + along + across;
    }
    panel.line(xs, ys, Theme.VERMILION, Theme.solid(1.4));
  }
}

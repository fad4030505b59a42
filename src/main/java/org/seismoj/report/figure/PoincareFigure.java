package org.seismoj.report.figure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.seismoj.base.Numbers;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Theme;

/** Each interval against the one before, with the ellipse of SD1 and SD2. */
final class PoincareFigure {
  private static final int FEWEST_PAIRS = 3;

  /** Of the pairs in one cell of a grid this fine, one is drawn. */
  private static final int CELLS = 140;

  private static final int ELLIPSE_STEPS = 60;

  private PoincareFigure() {}

  static Plotted plot(Analysis analysis) {
    double[] ms = analysis.beats().intervalsMs();
    double[] before = new double[ms.length];
    double[] after = new double[ms.length];
    int pairs = 0;
    for (int i = 1; i < ms.length; i++) {
      if (Double.isNaN(ms[i - 1] + ms[i])) continue;
      before[pairs] = ms[i - 1];
      after[pairs++] = ms[i];
    }
    if (pairs < FEWEST_PAIRS) return Plotted.none("There are too few successive intervals.");
    return Plotted.of(of(Arrays.copyOf(before, pairs), Arrays.copyOf(after, pairs)));
  }

  private static Figure of(double[] before, double[] after) {
    var panel = new Panel("Next interval (ms)").include(before).include(after);
    Scale y = panel.scale();
    Scale x = Scale.linear("Interval (ms)", y.from(), y.to());
    double[] ends = {y.from(), y.to()};
    panel.range(y.from(), y.to()).line(ends, ends, Theme.MUTED, Theme.dashed(0.8));
    addDots(panel, before, after, x);
    double sd1 = deviation(before, after, -1);
    double sd2 = deviation(before, after, 1);
    addEllipse(
        panel,
        StatUtils.sum(before) / before.length,
        StatUtils.sum(after) / after.length,
        sd1,
        sd2);
    panel.key("SD1 " + Numbers.fixed(sd1, 1) + " ms, SD2 " + Numbers.fixed(sd2, 1) + " ms");
    return Figure.of("Poincaré plot", x, List.of(panel)).sized(400, 420);
  }

  /** The sample standard deviation along the diagonal (sign 1), or across it (−1). */
  private static double deviation(double[] before, double[] after, int sign) {
    double mean = (StatUtils.sum(after) + sign * StatUtils.sum(before)) / before.length;
    double squares = 0;
    for (int i = 0; i < before.length; i++) {
      double off = after[i] + sign * before[i] - mean;
      squares += off * off;
    }
    return Math.sqrt(squares / (before.length - 1) / 2);
  }

  private static void addDots(Panel panel, double[] before, double[] after, Scale x) {
    var taken = new BitSet(CELLS * CELLS);
    double[] xs = new double[Math.min(before.length, CELLS * CELLS)];
    double[] ys = new double[xs.length];
    double perMs = CELLS / (x.to() - x.from());
    int count = 0;
    for (int i = 0; i < before.length; i++) {
      int column = (int) (perMs * (before[i] - x.from()));
      int cell = column * CELLS + (int) (perMs * (after[i] - x.from()));
      if (taken.get(cell)) continue;
      taken.set(cell);
      xs[count] = before[i];
      ys[count++] = after[i];
    }
    panel.dots(
        Arrays.copyOf(xs, count),
        Arrays.copyOf(ys, count),
        Theme.faded(Theme.BLUE, 0.7),
        count > 300 ? 2.8 : 4.5);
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

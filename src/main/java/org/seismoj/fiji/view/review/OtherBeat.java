package org.seismoj.fiji.view.review;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.report.Summary;
import org.seismoj.signal.TemplateMatching;
import org.seismoj.signal.Trace;

/** What is kept of a recording to show it behind another of the same person. */
record OtherBeat(Trace scg, boolean fromEcg, Summary summary) {
  private static final Color LINE = Theme.faded(Theme.SKY, 0.6);
  private static final List<Point> MARKED = List.of(Point.AO, Point.AC);

  /** Without an ECG, two recordings' anchors may lie on other waves of systole, this far apart. */
  private static final int MOST_SHIFT_MS = 150;

  /** The part of a beat by which it is laid over another. */
  private static final int FROM_MS = -150;

  private static final int LENGTH_MS = 551;

  static Optional<OtherBeat> of(Analysis analysis, Summary summary) {
    return analysis
        .average()
        .map(beat -> new OtherBeat(beat.scg(), analysis.beats().fromEcg(), summary));
  }

  /**
   * Draws it with its AO and AC, at the height of the beat in front. Unless both count from R, it
   * is moved to where it fits best.
   */
  void addBehind(OtherBeat front, Panel panel) {
    int reach = fromEcg && front.fromEcg ? 0 : MOST_SHIFT_MS;
    double[] own = samples(reach);
    double[] template = front.samples(0);
    int middle = reach + LENGTH_MS / 2;
    int shiftMs = TemplateMatching.bestPlace(own, template, middle, reach) - middle;
    double gain = peak(template) / peak(own);
    double[] ms =
        IntStream.range(0, scg.values().length)
            .mapToDouble(i -> 1000 * scg.timeAt(i) - shiftMs)
            .toArray();
    double[] levels = Arrays.stream(scg.values()).map(level -> gain * level).toArray();
    String key = "this person's others, " + (reach == 0 ? "scaled" : "scaled and aligned");
    panel.line(ms, levels, LINE, Theme.solid(1)).key(key);
    for (Point point : MARKED) {
      double atMs = summary.number(point.key() + "_ms");
      double[] level = {gain * scg.at(atMs / 1000)};
      panel.dots(new double[] {atMs - shiftMs}, level, Theme.faded(Theme.colour(point), 0.7), 5);
    }
  }

  /** That part and a margin, a sample for each ms; 0 where there is none. */
  private double[] samples(int marginMs) {
    Trace part = scg.resampled((FROM_MS - marginMs) / 1000.0, 1000, LENGTH_MS + 2 * marginMs);
    return Arrays.stream(part.values()).map(level -> Double.isNaN(level) ? 0 : level).toArray();
  }

  private static double peak(double[] samples) {
    return Arrays.stream(samples).map(Math::abs).max().orElse(1);
  }
}

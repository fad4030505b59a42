package org.seismoj.fiji.view.beatimage;

import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.seismoj.base.InputException;
import org.seismoj.beat.BeatSampler;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.pipeline.Analysis;
import org.seismoj.plot.ColourBar;
import org.seismoj.plot.Figure;
import org.seismoj.plot.Panel;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Ticks;
import org.seismoj.point.Point;
import org.seismoj.report.figure.ChannelFigures;
import org.seismoj.stats.Quantiles;

/** The whole beat image as a figure for print, in the user's LUT and contrast. */
final class BeatImageFigure {
  /** About what 300 dpi can show. */
  private static final int LINES = 900;

  /** With more dots, a track would hide the image under it. */
  private static final int MOST_DOTS = 150;

  private BeatImageFigure() {}

  static Figure of(BeatRows rows, ImageProcessor pixels) {
    int count = rows.beats().length;
    if (pixels.getHeight() != count || pixels.getWidth() != BeatSampler.columns(rows.stepMs())) {
      throw new InputException("the image's pixels are no longer the beats; open it again");
    }
    Analysis analysis = rows.analysis();
    double half = rows.stepMs() / 2.0;
    int lines = count < LINES ? LINES / count * count : LINES;
    var axis = new RowAxis(rows);
    // Rows count downwards, and a panel's axis upwards.
    Ticks ticks =
        (from, to, room) ->
            axis.between(-to, Math.min(-from, count - 1e-6), room / 1.5).stream()
                .map(tick -> new Ticks.Tick(-tick.value(), tick.label()))
                .toList();
    Panel image =
        new Panel("")
            .weight(4)
            .axis(new Scale(axis.title(), "", -count, 0, ticks))
            .image(
                RowReducer.rows(pixels, new Viewport(0, count, count, 1), lines),
                BeatSampler.FROM_MS - half,
                BeatSampler.TO_MS + half,
                -count,
                0,
                colourBar(rows, pixels));
    for (Point point : Point.values()) addTrack(image, rows, point);
    Scale x = Scale.inBeat(analysis.beats().fromEcg(), BeatSampler.FROM_MS, BeatSampler.TO_MS);
    var panels = new ArrayList<Panel>();
    panels.add(image);
    ChannelFigures.average(rows.channel(), x).ifPresent(panel -> panels.add(panel.weight(1)));
    return Figure.of(analysis.name() + ", " + count + " beats", x, panels).withHeight(520);
  }

  static ColourBar colourBar(BeatRows rows, ImageProcessor pixels) {
    return new ColourBar(RowReducer.colours(pixels), pixels.getMin(), pixels.getMax(), rows.unit());
  }

  /** A dot in each row; of many rows, at the median of neighbours. */
  private static void addTrack(Panel image, BeatRows rows, Point point) {
    double[] ms = rows.timesMs(point);
    int each = (ms.length + MOST_DOTS - 1) / MOST_DOTS;
    int dots = (ms.length + each - 1) / each;
    double[] x = new double[dots];
    Arrays.setAll(
        x,
        i ->
            Quantiles.median(
                Arrays.copyOfRange(ms, i * each, Math.min(ms.length, (i + 1) * each))));
    double[] y = IntStream.range(0, dots).mapToDouble(i -> -(i + 0.5) * each).toArray();
    image.dots(x, y, Color.BLACK, 1.8);
  }
}

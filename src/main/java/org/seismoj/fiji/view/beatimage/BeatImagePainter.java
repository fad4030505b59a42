package org.seismoj.fiji.view.beatimage;

import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seismoj.beat.AveragedBeat;
import org.seismoj.fiji.view.window.Axes;
import org.seismoj.fiji.view.window.MinMaxPyramid;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.fiji.view.window.Waveform;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Scale;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.plot.Ticks;
import org.seismoj.point.Point;
import org.seismoj.report.figure.PointState;
import org.seismoj.stats.Quantiles;

/** Draws the beat image with its tracks, axes, colour bar, and the selected rows' average. */
final class BeatImagePainter {

  private final Graphics2D g;
  private final BeatRows rows;
  private final BeatImageLayout layout;
  private final Rectangle plot;

  /** From ms after the anchor; a column's time is at its middle. */
  private final PixelScale ms;

  BeatImagePainter(Graphics2D g, BeatRows rows, BeatImageLayout layout, Calibration calibration) {
    this.g = g;
    this.rows = rows;
    this.layout = layout;
    plot = layout.plot();
    Viewport columns = layout.columns();
    ms =
        PixelScale.across(
            calibration.getX(columns.from() - 0.5), calibration.getX(columns.to() - 0.5), plot);
  }

  void image(ImageProcessor pixels, List<Roi> tracks) {
    int lines = (int) Math.round(plot.height * g.getTransform().getScaleY());
    var clipped = (Graphics2D) g.create();
    clipped.clip(plot);
    clipped.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    var place = AffineTransform.getTranslateInstance(layout.x().px(0), plot.y);
    place.scale(1 / layout.x().perPx(), plot.getHeight() / lines);
    clipped.drawImage(RowReducer.rows(pixels, layout.rows(), lines), place, null);
    tracks.forEach(track -> track(clipped, track));
    clipped.dispose();
    for (Point point : Theme.BOTTOM_UP) {
      tracks.stream().filter(t -> point.name().equals(t.getName())).forEach(this::trackName);
    }
    Axes.frame(g, plot);
    BeatImageFigure.colourBar(rows, pixels).draw(g, plot);
  }

  /** Labels the rows by what they are ordered by, or by number if they are no longer the beats. */
  void rowAxis(boolean rowsAreBeats) {
    var axis = new RowAxis(rows);
    Text.draw(
        g, rowsAreBeats ? axis.title() : "Row", Theme.LABEL, Theme.INK, plot.x - 7, plot.y - 12, 1);
    Axes.left(g, layout.y(), rowsAreBeats ? axis : Ticks.DECIMAL, plot);
  }

  /** The selection's average over that of all beats, either of which may be missing. */
  void averages(Optional<AveragedBeat> selected) {
    Rectangle area = layout.average();
    Optional<AveragedBeat> all = rows.channel().average();
    double peak =
        Stream.concat(all.stream(), selected.stream())
            .flatMapToDouble(beat -> Arrays.stream(Quantiles.present(beat.scg().values())))
            .map(Math::abs)
            .filter(level -> level > 0)
            .max()
            .orElse(1);
    var y = new PixelScale(-1.1 * peak, 1.1 * peak, area.getMaxY(), area.y);
    Axes.below(g, ms, Ticks.DECIMAL, area, true);
    Axes.left(g, y, Ticks.DECIMAL, area);
    Color allColour = selected.isPresent() ? Theme.faded(Theme.MUTED, 0.6) : Theme.SCG;
    all.ifPresent(beat -> average(beat, y, allColour, "The recording's average", 0));
    selected.ifPresent(beat -> average(beat, y, Theme.BLUE, "Selected rows", 1));
    Axes.frame(g, area);
    String label = Scale.inBeat(rows.analysis().beats().fromEcg(), ms.from(), ms.to()).label();
    Text.draw(g, label, Theme.LABEL, Theme.INK, area.getCenterX(), area.getMaxY() + 28, 0.5);
  }

  private void average(AveragedBeat beat, PixelScale y, Color colour, String name, int line) {
    Rectangle area = layout.average();
    var seconds = new PixelScale(ms.from() / 1000, ms.to() / 1000, ms.firstPx(), ms.lastPx());
    Waveform.of(new MinMaxPyramid(beat.scg()), seconds).ifPresent(wave -> wave.paint(g, y, colour));
    String label = name + " (" + beat.beats() + (beat.beats() == 1 ? " beat)" : " beats)");
    Color ink = line == 0 ? Theme.MUTED : colour;
    // Late in the beat, where it covers no tall wave.
    double left = area.getMaxX() - 8 - Text.width(label, Theme.SMALL);
    Axes.tag(g, label, Theme.SMALL, ink, left, area.y + 11 + 16 * line);
  }

  /** A stroke in each row; where rows share a line of the screen, at their median. */
  private void track(Graphics2D clipped, Roi track) {
    FloatPolygon points = track.getFloatPolygon();
    PixelScale x = layout.x();
    PixelScale y = layout.y();
    double height = Math.max(1, 1 / y.perPx());
    double[] columns = new double[points.npoints];
    var strokes = new ArrayList<Rectangle2D>();
    int i = 0;
    while (i < points.npoints) {
      double top = y.px(points.ypoints[i]);
      int count = 0;
      while (i < points.npoints && Math.floor(y.px(points.ypoints[i])) == Math.floor(top)) {
        columns[count++] = points.xpoints[i++];
      }
      if (top + height < plot.y || top > plot.getMaxY()) continue;
      double middle = x.px(Quantiles.inPlace(columns, count, 0.5) + 0.5);
      strokes.add(new Rectangle2D.Double(middle - 0.75, Math.floor(top), 1.5, Math.ceil(height)));
    }
    // No hue shows on both ends of the LUT, so each track is named above the image instead.
    clipped.setColor(Color.BLACK);
    strokes.forEach(clipped::fill);
  }

  private void trackName(Roi track) {
    FloatPolygon points = track.getFloatPolygon();
    double[] columns =
        IntStream.range(0, points.npoints).mapToDouble(i -> points.xpoints[i]).toArray();
    double px = layout.x().px(Quantiles.median(columns) + 0.5);
    if (px < plot.x || px > plot.getMaxX()) return;
    Point point = Point.valueOf(track.getName());
    PointState.AUTOMATIC.symbol(Theme.colour(point), 3.5).draw(g, px, plot.y - 5);
    // MC, IVC and AO lie close together, as do S2 and AC.
    double align =
        switch (point) {
          case MC, S2 -> 1;
          case AO, AC -> 0;
          case IVC, MO -> 0.5;
        };
    Text.draw(g, point.name(), Theme.SMALL, Theme.INK, px + 2 - 4 * align, plot.y - 16, align);
  }
}

package org.seismoj.fiji.view.beatimage;

import ij.ImagePlus;
import java.awt.Dimension;
import java.awt.Rectangle;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.plot.PixelScale;

/**
 * Where the beat image lies in its window. It fills the window whatever its shape, so that a
 * night's 30,000 rows show at a glance and a minute's 70 are not a sliver.
 *
 * @param columns the visible ones, in the image's pixels; likewise {@code rows}
 */
record BeatImageLayout(Dimension size, Viewport columns, Viewport rows) {
  private static final int LEFT_PX = 70;
  private static final int RIGHT_PX = 66;
  private static final int TOP_PX = 26;
  private static final int AVERAGE_PX = 110;
  private static final int GAP_PX = 8;
  private static final int AXIS_PX = 40;
  private static final double LEAST_SPAN = 8;

  /** Showing a whole image. */
  static BeatImageLayout of(Dimension size, ImagePlus image) {
    return new BeatImageLayout(size, whole(image.getWidth()), whole(image.getHeight()));
  }

  /** For an image of another size: what was shown whole is so again. */
  BeatImageLayout fittedTo(ImagePlus image) {
    return new BeatImageLayout(
        size, fitted(columns, image.getWidth()), fitted(rows, image.getHeight()));
  }

  BeatImageLayout sized(Dimension newSize) {
    return new BeatImageLayout(newSize, columns, rows);
  }

  BeatImageLayout showing(Viewport newColumns, Viewport newRows) {
    return new BeatImageLayout(size, newColumns, newRows);
  }

  Rectangle plot() {
    int height = size.height - TOP_PX - GAP_PX - AVERAGE_PX - AXIS_PX;
    return new Rectangle(
        LEFT_PX, TOP_PX, Math.max(1, size.width - LEFT_PX - RIGHT_PX), Math.max(1, height));
  }

  /** The panel of the average, below the image and on its time axis. */
  Rectangle average() {
    Rectangle plot = plot();
    return new Rectangle(plot.x, plot.y + plot.height + GAP_PX, plot.width, AVERAGE_PX);
  }

  PixelScale x() {
    return columns.onto(plot().x, plot().getMaxX());
  }

  PixelScale y() {
    return rows.onto(plot().y, plot().getMaxY());
  }

  private static Viewport whole(int extent) {
    return new Viewport(0, extent, extent, LEAST_SPAN);
  }

  private static Viewport fitted(Viewport before, int extent) {
    Viewport all = whole(extent);
    return before.span() == before.extent() ? all : all.showing(before.from(), before.span());
  }
}

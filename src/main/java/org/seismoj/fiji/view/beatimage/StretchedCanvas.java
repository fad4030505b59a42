package org.seismoj.fiji.view.beatimage;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Objects;
import org.seismoj.fiji.view.window.ViewCanvas;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Theme;

/**
 * A canvas whose two axes have scales of their own. ImageJ's selection tools ask their canvas where
 * a pixel is, so they work on it; but they draw for one magnification, so it outlines them itself.
 */
@SuppressWarnings("serial") // Windows are never serialised.
abstract class StretchedCanvas extends ViewCanvas {
  private static final int HANDLE_PX = 5;

  StretchedCanvas(ImagePlus image, Dimension preferred) {
    super(image, preferred);
  }

  abstract PixelScale x();

  abstract PixelScale y();

  /** Draws any ROI. */
  final void outline(Graphics2D g, Roi roi) {
    Shape shape = shapeOf(roi);
    g.setColor(Theme.INK);
    g.setStroke(Theme.solid(2.6));
    g.draw(shape);
    g.setColor(Objects.requireNonNullElse(roi.getStrokeColor(), Roi.getColor()));
    g.setStroke(Theme.solid(1.2));
    g.draw(shape);
  }

  @Override
  public final void repaint(int x, int y, int width, int height) {
    repaint();
  }

  @Override
  public final int offScreenX(int sx) {
    return (int) Math.floor(offScreenXD(sx));
  }

  @Override
  public final int offScreenY(int sy) {
    return (int) Math.floor(offScreenYD(sy));
  }

  @Override
  public final int offScreenX2(int sx) {
    return (int) Math.round(offScreenXD(sx));
  }

  @Override
  public final int offScreenY2(int sy) {
    return (int) Math.round(offScreenYD(sy));
  }

  @Override
  public final double offScreenXD(int sx) {
    return x().valueWithin(sx);
  }

  @Override
  public final double offScreenYD(int sy) {
    return y().valueWithin(sy);
  }

  @Override
  public final int screenX(int ox) {
    return screenXD(ox);
  }

  @Override
  public final int screenY(int oy) {
    return screenYD(oy);
  }

  @Override
  public final int screenXD(double ox) {
    return (int) x().px(ox);
  }

  @Override
  public final int screenYD(double oy) {
    return (int) y().px(oy);
  }

  private Shape shapeOf(Roi roi) {
    var path = new Path2D.Double();
    if (roi instanceof ShapeRoi composite) {
      for (Roi part : composite.getRois()) {
        if (!(part instanceof ShapeRoi)) path.append(shapeOf(part), false);
      }
      return path;
    }
    FloatPolygon corners =
        roi instanceof ij.gui.Line line ? line.getFloatPoints() : roi.getFloatPolygon();
    // Lines and points run through the middles of pixels; areas, along their edges.
    double offset = roi.isArea() ? 0 : 0.5;
    for (int i = 0; i < corners.npoints; i++) {
      double px = x().px(corners.xpoints[i] + offset);
      double py = y().px(corners.ypoints[i] + offset);
      if (roi instanceof PointRoi) {
        path.append(
            new Ellipse2D.Double(px - HANDLE_PX / 2.0, py - HANDLE_PX / 2.0, HANDLE_PX, HANDLE_PX),
            false);
      } else if (i == 0) {
        path.moveTo(px, py);
      } else {
        path.lineTo(px, py);
      }
    }
    if (roi.isArea() && corners.npoints > 0) path.closePath();
    return path;
  }
}

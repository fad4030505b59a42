package org.seismoj.plot;

import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;

/**
 * Where a panel's data lie on the pixels that it was drawn on. Pixels are continuous, as for
 * ImageJ's ROIs: the first column reaches from 0 to 1.
 */
public record Mapping(PixelScale x, PixelScale y) {
  static Mapping of(XYPlot plot, Rectangle2D area) {
    ValueAxis x = plot.getDomainAxis();
    ValueAxis y = plot.getRangeAxis();
    return new Mapping(
        PixelScale.across(x.getLowerBound(), x.getUpperBound(), area),
        PixelScale.up(y.getLowerBound(), y.getUpperBound(), area));
  }

  public Rectangle2D area() {
    return new Rectangle2D.Double(x.firstPx(), y.lastPx(), x.lengthPx(), y.lengthPx());
  }
}

package org.seismoj.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;

/**
 * Draws a series as one path, in which a point that is joined to no other is a stroke of no length:
 * a round cap makes it a dot. So a lone value between gaps shows, and a dot takes 15 bytes of SVG
 * where a circle takes 200.
 */
@SuppressWarnings("serial") // Charts are made anew, and never stored.
final class PathRenderer extends XYLineAndShapeRenderer {
  private final boolean joined;

  PathRenderer(boolean joined, Color colour, BasicStroke stroke) {
    super(true, false);
    this.joined = joined;
    setDrawSeriesLineAsPath(true);
    setSeriesPaint(0, colour);
    setSeriesStroke(0, stroke);
  }

  @Override
  public int getPassCount() {
    return getDefaultShapesVisible() ? 2 : 1;
  }

  @Override
  protected void drawPrimaryLineAsPath(
      XYItemRendererState state,
      Graphics2D g,
      XYPlot plot,
      XYDataset data,
      int pass,
      int series,
      int item,
      ValueAxis xAxis,
      ValueAxis yAxis,
      Rectangle2D area) {
    var pen = (State) state;
    double x = xAxis.valueToJava2D(data.getXValue(series, item), area, RectangleEdge.BOTTOM);
    double y = yAxis.valueToJava2D(data.getYValue(series, item), area, RectangleEdge.LEFT);
    boolean present = Double.isFinite(x + y);
    if (present && !pen.isLastPointGood()) pen.seriesPath.moveTo(x, y);
    if (present) pen.seriesPath.lineTo(x, y);
    pen.setLastPointGood(present && joined);
    if (item == pen.getLastItemIndex()) drawFirstPassShape(g, pass, series, item, pen.seriesPath);
  }
}

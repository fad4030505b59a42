package org.seismoj.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;

/**
 * Has JFreeChart lay out panels and draw their axes and grids. The plot is drawn without the class
 * {@code JFreeChart} around it, whose loading starts Swing.
 */
final class Chart {
  private static final double GAP = 8;

  private Chart() {}

  /** Draws, and returns the mapping of the tallest panel. */
  static Mapping draw(Graphics2D g, Scale x, List<Panel> panels, Rectangle2D area) {
    if (panels.isEmpty()) return new Content(new Panel(""), x, area).mapping();
    var plot = new CombinedDomainXYPlot(new ScaleAxis(x));
    plot.setGap(GAP);
    plot.setInsets(new RectangleInsets(6, 6, 4, 18));
    plot.getDomainAxis().setVisible(!x.ticks().between(x.from(), x.to(), 1).isEmpty());
    Content main = null;
    for (Panel panel : panels) {
      var content = new Content(panel, x, area);
      plot.add(subplot(content), panel.weight());
      if (main == null || panel.weight() > main.panel.weight()) main = content;
    }
    plot.draw(g, area, null, null, null);
    return Objects.requireNonNull(main).mapping();
  }

  private static XYPlot subplot(Content content) {
    var y = new ScaleAxis(content.y);
    y.setVisible(content.panel.hasAxis());
    var plot = new XYPlot(null, null, y, new XYLineAndShapeRenderer());
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(content.panel.hasAxis());
    plot.setRangeGridlinePaint(Theme.GRID);
    plot.setRangeGridlineStroke(Theme.solid(0.8));
    plot.addAnnotation(content);
    return plot;
  }

  /** A panel's layers, which learn their place when the plot draws them. */
  @SuppressWarnings("serial") // It lasts for one drawing, and is never stored.
  private static final class Content extends AbstractXYAnnotation {
    private final Panel panel;
    private final Scale x;
    private final Scale y;
    private Rectangle2D place;

    Content(Panel panel, Scale x, Rectangle2D wholeArea) {
      this.panel = panel;
      this.x = x;
      y = panel.scale();
      place = wholeArea;
    }

    Mapping mapping() {
      return new Mapping(
          place.getMinX(),
          place.getMinY(),
          place.getMaxX(),
          place.getMaxY(),
          x.from(),
          x.to(),
          y.from(),
          y.to());
    }

    @Override
    public void draw(
        Graphics2D g,
        XYPlot plot,
        Rectangle2D dataArea,
        ValueAxis xAxis,
        ValueAxis yAxis,
        int renderer,
        PlotRenderingInfo info) {
      place = dataArea;
      panel.draw(g, mapping());
    }
  }
}

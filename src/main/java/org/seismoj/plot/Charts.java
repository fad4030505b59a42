package org.seismoj.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** JFreeChart's parts in the {@link Theme}. */
public final class Charts {
  private static final double MARGIN = 8;

  private Charts() {}

  /** Draws as many keys as fit on one line, into an area that a window paints itself. */
  public static void paintLegend(Graphics2D g, List<LegendItem> keys, Rectangle2D area) {
    var clipped = (Graphics2D) g.create();
    clipped.clip(area);
    LegendTitle legend = legend(keys);
    for (int count = keys.size(); legend.arrange(clipped).width > area.getWidth() && count > 1; ) {
      legend = legend(keys.subList(0, --count));
    }
    legend.draw(clipped, area);
    clipped.dispose();
  }

  private static LegendTitle legend(List<LegendItem> keys) {
    var items = new LegendItemCollection();
    keys.forEach(items::add);
    var legend = new LegendTitle(() -> items);
    legend.setItemFont(Theme.SMALL);
    legend.setItemPaint(Theme.INK);
    legend.setItemLabelPadding(new RectangleInsets(1, 3, 2, 12));
    legend.setPosition(RectangleEdge.TOP);
    legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
    return legend;
  }

  static JFreeChart chart(Figure figure) {
    var plot = new CombinedDomainXYPlot(new ScaleAxis(figure.x()));
    plot.setGap(MARGIN);
    int bar = figure.panels().stream().anyMatch(Panel::hasColourBar) ? ColourBar.ROOM : 0;
    plot.setInsets(new RectangleInsets(6, 0, 4, Theme.RIGHT_MARGIN + 4 + bar));
    plot.getDomainAxis().setVisible(!figure.panels().isEmpty());
    for (Panel panel : figure.panels()) plot.add(panel.plot(), panel.weight());
    var chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(Theme.PAPER);
    chart.getRenderingHints().add(Theme.SMOOTH);
    chart.setPadding(new RectangleInsets(MARGIN - 2, MARGIN - 2, 0, 0));
    if (!figure.title().isEmpty()) chart.setTitle(title(figure.title(), Theme.TITLE, Theme.INK));
    if (!figure.note().isEmpty()) chart.addSubtitle(title(figure.note(), Theme.SMALL, Theme.MUTED));
    if (!figure.legend().isEmpty()) chart.addSubtitle(legend(figure.legend()));
    return chart;
  }

  static XYPlot plot(Scale y, List<Panel.Annotation> annotations) {
    // Markers are drawn by the first renderer, so there has to be one.
    var plot = new XYPlot(null, null, new ScaleAxis(y), new XYLineAndShapeRenderer());
    plot.getRangeAxis().setVisible(!y.label().isEmpty());
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(!y.label().isEmpty());
    plot.setRangeGridlinePaint(Theme.GRID);
    plot.setRangeGridlineStroke(Theme.solid(0.8));
    for (Panel.Annotation annotation : annotations) plot.addAnnotation(new Painted(annotation));
    return plot;
  }

  static void add(XYPlot plot, XYDataset data, XYItemRenderer renderer) {
    int index = plot.getDataset() == null ? 0 : plot.getDatasetCount();
    plot.setDataset(index, data);
    plot.setRenderer(index, renderer);
  }

  static void shade(XYPlot plot, double fromX, double toX, Color colour) {
    var marker = new IntervalMarker(fromX, toX, colour, Theme.solid(1), null, null, 1);
    plot.addDomainMarker(marker, Layer.BACKGROUND);
  }

  /** Puts a drawing under the plot's data, in place of its grid. It must be the first layer. */
  static void behind(XYPlot plot, Panel.Annotation drawing) {
    var renderer = new XYLineAndShapeRenderer();
    renderer.addAnnotation(new Painted(drawing), Layer.BACKGROUND);
    add(plot, new DefaultXYDataset(), renderer);
    plot.setRangeGridlinesVisible(false);
  }

  static void stretch(Graphics2D g, BufferedImage image, Rectangle2D onto) {
    var place = AffineTransform.getTranslateInstance(onto.getX(), onto.getY());
    place.scale(onto.getWidth() / image.getWidth(), onto.getHeight() / image.getHeight());
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(image, place, null);
  }

  static XYItemRenderer marks(Symbol symbol) {
    var renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesShape(0, symbol.shape());
    renderer.setSeriesPaint(0, symbol.fill());
    renderer.setSeriesOutlinePaint(0, symbol.outline());
    renderer.setSeriesOutlineStroke(0, symbol.stroke());
    renderer.setUseOutlinePaint(true);
    return renderer;
  }

  static XYItemRenderer bars(Color colour) {
    var renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setUseYInterval(true);
    renderer.setSeriesPaint(0, colour);
    return renderer;
  }

  static XYItemRenderer band(Color colour) {
    var renderer = new DeviationRenderer(false, false);
    renderer.setDefaultFillPaint(colour);
    renderer.setAlpha(1);
    return renderer;
  }

  /** A band as a series for each run without NaN, since its renderer knows no gaps. */
  static XYDataset runs(String name, double[] x, double[] low, double[] high) {
    var data = new DefaultIntervalXYDataset();
    int first = 0;
    for (int end = 0; end <= x.length; end++) {
      if (end < x.length && Double.isFinite(x[end] + low[end] + high[end])) continue;
      if (end > first) {
        double[] xs = Arrays.copyOfRange(x, first, end);
        double[] lows = Arrays.copyOfRange(low, first, end);
        double[] highs = Arrays.copyOfRange(high, first, end);
        String key = data.getSeriesCount() == 0 ? name : name + ", from " + x[first];
        data.addSeries(key, new double[][] {xs, xs, xs, highs, lows, highs});
      }
      first = end + 1;
    }
    return data;
  }

  private static TextTitle title(String text, Font font, Color colour) {
    var title = new TextTitle(text, font);
    title.setPaint(colour);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(1, 2, 2, MARGIN);
    return title;
  }

  @SuppressWarnings("serial") // Charts are made anew, and never stored.
  private static final class Painted extends AbstractXYAnnotation {
    private final Panel.Annotation annotation;

    Painted(Panel.Annotation annotation) {
      this.annotation = annotation;
    }

    @Override
    public void draw(
        Graphics2D g,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis x,
        ValueAxis y,
        int index,
        PlotRenderingInfo info) {
      annotation.draw(g, Mapping.of(plot, area));
    }
  }
}

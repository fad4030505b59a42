package org.seismoj.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/**
 * One plot of a {@link Figure}, built up in layers, each a dataset with its renderer. Areas lie
 * behind lines and marks; otherwise a later layer is in front. Its y axis grows to hold them. NaN
 * is left out, and breaks a line. Nobody changes a panel, or its arrays, once it is in a figure.
 *
 * <pre>{@code
 * new Panel("LVET (ms)").line(timesS, lvetMs, Theme.BLUE, Theme.solid(1)).key("rest")
 * }</pre>
 */
public final class Panel {
  /** Draws what is placed by pixels rather than by data, such as names beside points. */
  @FunctionalInterface
  public interface Annotation {
    void draw(Graphics2D g, Mapping mapping);
  }

  /** Its {@code addTo} is given the plot, and the name for its series. */
  private record Layer(
      String name, Symbol sample, boolean area, BiConsumer<XYPlot, String> addTo) {}

  private final String label;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Annotation> annotations = new ArrayList<>();
  private int weight = 1;
  private double margin = 0.08;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private @Nullable Scale fixed;
  private boolean hasColourBar;

  /** A panel whose y axis has a label; with an empty one, it has no y axis. */
  public Panel(String label) {
    this.label = label;
  }

  /** Sets its height relative to the other panels, which is 1 at first. */
  public Panel weight(int relativeHeight) {
    weight = relativeHeight;
    return this;
  }

  /** Sets the room above and below the data, as a share of their range. */
  public Panel margin(double share) {
    margin = share;
    return this;
  }

  /** Fixes the y axis, whatever the data. */
  public Panel range(double from, double to) {
    return axis(Scale.linear(label, from, to));
  }

  /** Gives it a y axis with a label and ticks of its own. */
  public Panel axis(Scale y) {
    fixed = y;
    return this;
  }

  /** Makes the y axis reach these values. */
  public Panel include(double... ys) {
    for (double y : ys) {
      if (Double.isFinite(y) && y < lowest) lowest = y;
      if (Double.isFinite(y) && y > highest) highest = y;
    }
    return this;
  }

  public Panel line(double[] x, double[] y, Color colour, BasicStroke stroke) {
    return series(x, y, Symbol.line(colour, stroke), () -> new PathRenderer(true, colour, stroke));
  }

  /** Any number of plain dots. */
  public Panel dots(double[] x, double[] y, Color colour, double diameter) {
    var sample = Symbol.filled(Symbol.circle(3.5), colour);
    return series(x, y, sample, () -> new PathRenderer(false, colour, Theme.solid(diameter)));
  }

  /** A few points, each with a symbol. */
  public Panel marks(double[] x, double[] y, Symbol symbol) {
    return series(x, y, symbol, () -> Charts.marks(symbol));
  }

  /** Fills the area between two curves. */
  public Panel band(double[] x, double[] low, double[] high, Color colour) {
    return include(low)
        .include(high)
        .area(
            colour,
            (plot, name) -> Charts.add(plot, Charts.runs(name, x, low, high), Charts.band(colour)));
  }

  /** Bars from 0, of equal width, which begin at {@code fromX}. */
  public Panel bars(double[] fromX, double width, double[] heights, Color colour) {
    double[] toX = Arrays.stream(fromX).map(x -> x + width).toArray();
    return boxes(fromX, toX, new double[fromX.length], heights, colour);
  }

  public Panel box(double fromX, double toX, double fromY, double toY, Color colour) {
    return boxes(
        new double[] {fromX}, new double[] {toX}, new double[] {fromY}, new double[] {toY}, colour);
  }

  /**
   * Stretches an image, whose first row is at {@code toY}, behind all other layers. Its colour bar
   * stands to the right of the panel.
   */
  public Panel image(
      BufferedImage image, double fromX, double toX, double fromY, double toY, ColourBar bar) {
    Annotation stretched =
        (g, m) -> {
          var place = new Rectangle2D.Double();
          place.setFrameFromDiagonal(
              m.x().px(fromX), m.y().px(fromY), m.x().px(toX), m.y().px(toY));
          Charts.stretch(g, image, place);
        };
    hasColourBar = true;
    return include(fromY, toY)
        .area(Theme.MUTED, (plot, name) -> Charts.behind(plot, stretched))
        .annotate((g, m) -> bar.draw(g, m.area()));
  }

  /** Shades the whole height between two values of x. */
  public Panel shade(double fromX, double toX, Color colour) {
    return area(colour, (plot, name) -> Charts.shade(plot, fromX, toX, colour));
  }

  /** Names the layer that was added last, in the legend. Equal keys have one entry; "" has none. */
  public Panel key(String name) {
    Layer last = layers.remove(layers.size() - 1);
    layers.add(new Layer(name, last.sample(), last.area(), last.addTo()));
    return this;
  }

  /** Adds an entry to the legend that stands for no single layer. */
  public Panel key(String name, Symbol sample) {
    layers.add(new Layer(name, sample, false, (plot, unused) -> {}));
    return this;
  }

  public Panel annotate(Annotation annotation) {
    annotations.add(annotation);
    return this;
  }

  /** Writes a few words into the top right corner. */
  public Panel caption(String text) {
    return annotate(
        (g, m) ->
            Text.draw(
                g, text, Theme.SMALL, Theme.MUTED, m.x().lastPx() - 2, m.y().lastPx() + 7, 1));
  }

  /** Names it in the top left corner, where a beat has not begun. */
  public Panel heading(String text) {
    return annotate(
        (g, m) ->
            Text.draw(g, text, Theme.SMALL, Theme.INK, m.x().firstPx() + 6, m.y().lastPx() + 7, 0));
  }

  /** Its y axis. Constant values get one around them. */
  public Scale scale() {
    if (fixed != null) return fixed;
    if (lowest > highest) return Scale.linear(label, 0, 1);
    double size = Math.max(Math.abs(lowest), Math.abs(highest));
    boolean flat = highest - lowest <= 1e-9 * size;
    double room = !flat ? margin * (highest - lowest) : size > 0 ? size / 20 : 1;
    return Scale.linear(label, lowest - room, highest + room);
  }

  int weight() {
    return weight;
  }

  boolean hasColourBar() {
    return hasColourBar;
  }

  Stream<LegendItem> keys() {
    return layers.stream().filter(l -> !l.name().isEmpty()).map(l -> l.sample().key(l.name()));
  }

  XYPlot plot() {
    XYPlot plot = Charts.plot(scale(), annotations);
    layers.stream()
        .sorted(Comparator.comparing(layer -> !layer.area()))
        .forEach(
            layer -> layer.addTo().accept(plot, layer.name().isEmpty() ? label : layer.name()));
    return plot;
  }

  private Panel series(double[] x, double[] y, Symbol sample, Supplier<XYItemRenderer> renderer) {
    layers.add(
        new Layer(
            "",
            sample,
            false,
            (plot, name) -> {
              var data = new DefaultXYDataset();
              data.addSeries(name, new double[][] {x, y});
              Charts.add(plot, data, renderer.get());
            }));
    return include(y);
  }

  private Panel boxes(double[] fromX, double[] toX, double[] fromY, double[] toY, Color colour) {
    return include(fromY)
        .include(toY)
        .area(
            colour,
            (plot, name) -> {
              var data = new DefaultIntervalXYDataset();
              data.addSeries(name, new double[][] {fromX, fromX, toX, toY, fromY, toY});
              Charts.add(plot, data, Charts.bars(colour));
            });
  }

  private Panel area(Color colour, BiConsumer<XYPlot, String> addTo) {
    layers.add(new Layer("", Symbol.area(colour), true, addTo));
    return this;
  }
}

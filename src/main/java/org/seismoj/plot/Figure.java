package org.seismoj.plot;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.InputException;

/**
 * Panels stacked on one x axis, under a title, a note and a legend, any of which may be empty.
 * Immutable, and safe to draw from several threads.
 *
 * @param width like {@code height}, its natural size, in units of 1/96 inch
 */
public record Figure(
    String title,
    String note,
    List<LegendItem> legend,
    Scale x,
    List<Panel> panels,
    int width,
    int height) {

  /** 178 mm: two columns of a journal. */
  public static final int FULL_WIDTH = 672;

  static final int UNITS_PER_INCH = 96;
  private static final int PRINT_DPI = 300;
  private static final int LEGEND_HEIGHT = 26;

  public Figure {
    legend = List.copyOf(legend);
    panels = List.copyOf(panels);
  }

  /** A figure of the full width, with its panels from the top. Their keys are its legend. */
  public static Figure of(String title, Scale x, List<Panel> panels) {
    var keys = new LinkedHashMap<List<Object>, LegendItem>();
    panels.stream()
        .sorted(Comparator.comparingInt(panel -> -panel.weight()))
        .flatMap(Panel::keys)
        .forEach(
            key ->
                keys.putIfAbsent(
                    List.of(key.getLabel(), key.getFillPaint(), key.getOutlinePaint()), key));
    return new Figure(title, "", List.copyOf(keys.values()), x, panels, FULL_WIDTH, 360);
  }

  public Figure withTitle(String text) {
    return new Figure(text, note, legend, x, panels, width, height);
  }

  public Figure withNote(String text) {
    return new Figure(title, text, legend, x, panels, width, height);
  }

  public Figure withHeight(int newHeight) {
    return sized(width, newHeight);
  }

  /** With a part of its x axis. */
  public Figure between(double from, double to) {
    var part = new Scale(x.label(), x.unit(), from, to, x.ticks());
    return new Figure(title, note, legend, part, panels, width, height);
  }

  /** With one more panel, at the bottom. */
  public Figure above(Panel panel) {
    List<Panel> more = Stream.concat(panels.stream(), Stream.of(panel)).toList();
    return new Figure(title, note, legend, x, more, width, height);
  }

  /** The place of its main panel: the tallest, and the first of those. */
  public int mainPanel() {
    return panels.indexOf(Collections.max(panels, Comparator.comparingInt(Panel::weight)));
  }

  /** Its panels alone. */
  public Figure bare() {
    return new Figure("", "", List.of(), x, panels, width, height);
  }

  public Figure sized(int newWidth, int newHeight) {
    return new Figure(title, note, legend, x, panels, newWidth, newHeight);
  }

  /** Its legend alone, on one line, to stand over several figures that share it. */
  public Figure legendOnly(int newWidth) {
    return new Figure("", "", legend, x, List.of(), newWidth, LEGEND_HEIGHT);
  }

  /** A new chart, which the caller may change. Its plot has a subplot for each panel. */
  public JFreeChart chart() {
    return Charts.chart(this);
  }

  /**
   * Lays the figure out anew for any size, with text and lines magnified.
   *
   * @return the mapping of its {@link #mainPanel} panel
   */
  public Mapping draw(Graphics2D g, double allWidth, double allHeight, double magnification) {
    return drawPanels(g, allWidth, allHeight, magnification).get(mainPanel());
  }

  /** Like {@link #draw}, and returns the mapping of each panel. */
  public List<Mapping> drawPanels(
      Graphics2D g, double allWidth, double allHeight, double magnification) {
    var area = new Rectangle2D.Double(0, 0, allWidth / magnification, allHeight / magnification);
    var info = new ChartRenderingInfo(null);
    JFreeChart chart = chart();
    var scale = AffineTransform.getScaleInstance(magnification, magnification);
    var scaled = (Graphics2D) g.create();
    scaled.transform(scale);
    chart.draw(scaled, area, info);
    scaled.dispose();
    var all = (CombinedDomainXYPlot) chart.getPlot();
    var mappings = new ArrayList<Mapping>();
    for (int i = 0; i < panels.size(); i++) {
      Rectangle2D place = info.getPlotInfo().getSubplotInfo(i).getDataArea();
      mappings.add(
          Mapping.of(all.getSubplots().get(i), scale.createTransformedShape(place).getBounds2D()));
    }
    return mappings;
  }

  /** An image of the natural size, at 300 dpi. */
  public BufferedImage image() {
    double by = (double) PRINT_DPI / UNITS_PER_INCH;
    var image =
        new BufferedImage((int) (by * width), (int) (by * height), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    draw(g, image.getWidth(), image.getHeight(), by);
    g.dispose();
    return image;
  }

  public void writePng(OutputStream out) throws IOException {
    Png.write(image(), PRINT_DPI, out);
  }

  /** An {@code svg} element, whose text is text: a whole file, or part of an HTML page. */
  public String svg() {
    var g = new SvgGraphics(width, height, title);
    chart().draw(g, new Rectangle2D.Double(0, 0, width, height));
    return g.element();
  }

  public void writeSvg(OutputStream out) throws IOException {
    out.write(svg().getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes a PNG or an SVG, as the file's name ends.
   *
   * @throws InputException for another ending, or if the file cannot be written
   */
  public void save(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".png") && !name.endsWith(".svg")) {
      throw InputException.in(file, "a figure's name must end in .png or .svg");
    }
    AtomicFile.write(file, name.endsWith(".png") ? this::writePng : this::writeSvg);
  }
}

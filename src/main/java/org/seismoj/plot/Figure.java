package org.seismoj.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
    List<Key> legend,
    Scale x,
    List<Panel> panels,
    int width,
    int height) {

  /** 178 mm: two columns of a journal. */
  public static final int FULL_WIDTH = 672;

  static final int UNITS_PER_INCH = 96;
  private static final int PRINT_DPI = 300;
  private static final double MARGIN = 8;
  private static final double LINE_HEIGHT = 17;

  /**
   * A figure as pixels.
   *
   * @param mapping of its main panel: the tallest, and the first of those. All panels share its x.
   */
  public record Rendering(BufferedImage image, Mapping mapping) {}

  public Figure {
    legend = List.copyOf(legend);
    panels = List.copyOf(panels);
  }

  /** A figure of the full width, with its panels from the top. */
  public static Figure of(String title, Scale x, List<Panel> panels) {
    return new Figure(title, "", List.of(), x, panels, FULL_WIDTH, 360);
  }

  public Figure withTitle(String text) {
    return new Figure(text, note, legend, x, panels, width, height);
  }

  public Figure withNote(String text) {
    return new Figure(title, text, legend, x, panels, width, height);
  }

  public Figure withLegend(List<Key> keys) {
    return new Figure(title, note, keys, x, panels, width, height);
  }

  public Figure sized(int newWidth, int newHeight) {
    return new Figure(title, note, legend, x, panels, newWidth, newHeight);
  }

  /** Its legend alone, on one line, to stand over several figures that share it. */
  public Figure legendOnly(int newWidth) {
    return new Figure("", "", legend, x, List.of(), newWidth, (int) (MARGIN + LINE_HEIGHT));
  }

  /** Lays the figure out anew for an image of any size, with text at its natural size. */
  public Rendering render(int widthPx, int heightPx) {
    return render(widthPx, heightPx, 1);
  }

  /** Like {@link #render(int, int)}, with text and lines magnified. */
  public Rendering render(int widthPx, int heightPx, double magnification) {
    var image = new BufferedImage(widthPx, heightPx, BufferedImage.TYPE_INT_RGB);
    return new Rendering(image, paint(image, magnification));
  }

  /** Writes a PNG of the natural size, at 300 dpi. */
  public void writePng(OutputStream out) throws IOException {
    var image =
        new BufferedImage(
            width * PRINT_DPI / UNITS_PER_INCH,
            height * PRINT_DPI / UNITS_PER_INCH,
            BufferedImage.TYPE_3BYTE_BGR);
    paint(image, (double) PRINT_DPI / UNITS_PER_INCH);
    Png.write(image, PRINT_DPI, out);
  }

  /** An {@code svg} element, whose text is text: a whole file, or part of an HTML page. */
  public String svg() {
    var g = new SvgGraphics();
    draw(g, width, height);
    return g.element(width, height, title);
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

  private Mapping paint(BufferedImage image, double magnification) {
    Graphics2D g = image.createGraphics();
    try {
      g.setBackground(Theme.PAPER);
      g.clearRect(0, 0, image.getWidth(), image.getHeight());
      g.scale(magnification, magnification);
      return draw(g, image.getWidth() / magnification, image.getHeight() / magnification)
          .magnified(magnification);
    } finally {
      g.dispose();
    }
  }

  private Mapping draw(Graphics2D g, double allWidth, double allHeight) {
    Theme.smooth(g);
    double room = allWidth - 2 * MARGIN;
    double y = MARGIN;
    if (!title.isEmpty()) {
      Text.draw(
          g, Text.fitted(g, title, Theme.TITLE, room), Theme.TITLE, Theme.INK, MARGIN, y + 8, 0);
      y += LINE_HEIGHT + 3;
    }
    if (!note.isEmpty()) {
      Text.draw(
          g, Text.fitted(g, note, Theme.SMALL, room), Theme.SMALL, Theme.MUTED, MARGIN, y + 7, 0);
      y += LINE_HEIGHT;
    }
    y = drawLegend(g, y, room);
    return Chart.draw(g, x, panels, new Rectangle2D.Double(0, y, allWidth, allHeight - y));
  }

  /** Fills lines from {@code top} on, and returns where they end. */
  private double drawLegend(Graphics2D g, double top, double room) {
    double y = top;
    double used = 0;
    double indent = Key.SWATCH_WIDTH + 5;
    for (Key key : legend) {
      String label = Text.fitted(g, key.label(), Theme.SMALL, room - indent);
      double needed = indent + Text.width(g, label, Theme.SMALL);
      if (used > 0 && used + needed > room) {
        used = 0;
        y += LINE_HEIGHT;
      }
      key.swatch().drawAround(g, MARGIN + used + Key.SWATCH_WIDTH / 2, y + 7);
      Text.draw(g, label, Theme.SMALL, Theme.INK, MARGIN + used + indent, y + 7, 0);
      used += needed + 14;
    }
    return legend.isEmpty() ? y : y + LINE_HEIGHT;
  }
}

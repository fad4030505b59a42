package org.seismoj.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Writes what figures draw as SVG: shapes and text in plain colours, and upright images, within
 * rectangular clips. Batik keeps the state of the drawing. Its own generator is left out: it takes
 * three times as long, writes a quarter more, and gives clips ids that clash where figures share a
 * page.
 */
final class SvgGraphics extends DefaultGraphics2D {

  private final StringBuilder svg = new StringBuilder(1 << 15);

  private final Graphics2D measuring =
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

  /** A clip that holds this cuts nothing off. */
  private final Rectangle2D whole;

  private @Nullable Rectangle2D openClip;

  /** Begins an element of a size in CSS pixels. */
  SvgGraphics(int width, int height, String title) {
    super(false);
    gc = new GraphicContext();
    whole = new Rectangle2D.Double(1, 1, width - 2, height - 2);
    measuring.addRenderingHints(Theme.SMOOTH);
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    viewport(new Rectangle2D.Double(0, 0, width, height));
    svg.append(" role=\"img\" font-family=\"sans-serif\" stroke-linejoin=\"round\">\n");
    if (title.isEmpty()) return;
    svg.append("<title>").append(StringEscapeUtils.escapeXml10(title)).append("</title>\n");
  }

  /** All that was drawn. */
  String element() {
    return svg + (openClip == null ? "" : "</svg>") + "</svg>\n";
  }

  @Override
  public void draw(Shape shape) {
    if (getColor().getAlpha() == 0) return;
    var stroke = (BasicStroke) getStroke();
    path(shape);
    svg.append(" fill=\"none\"");
    paint("stroke");
    attribute("stroke-width", stroke.getLineWidth());
    if (stroke.getEndCap() == BasicStroke.CAP_ROUND) svg.append(" stroke-linecap=\"round\"");
    float[] dashes = stroke.getDashArray();
    if (dashes != null) attribute("stroke-dasharray", dashes[0], dashes[1]);
    svg.append("/>\n");
  }

  @Override
  public void fill(Shape shape) {
    if (getColor().getAlpha() == 0) return;
    path(shape);
    paint("fill");
    svg.append("/>\n");
  }

  /** The text is given its length, so that it stays in place in a reader's other font. */
  @Override
  public void drawString(String text, float x, float y) {
    begin("text");
    double width = Text.width(text, getFont());
    attribute("x", x);
    attribute("y", y);
    attribute("textLength", width);
    attribute("font-size", getFont().getSize2D());
    svg.append(" lengthAdjust=\"spacingAndGlyphs\"");
    if (getFont().isBold()) svg.append(" font-weight=\"bold\"");
    AffineTransform turn = getTransform();
    if (!turn.isIdentity()) {
      double[] matrix = new double[6];
      turn.getMatrix(matrix);
      svg.append(" transform=\"matrix(");
      numbers(matrix, matrix.length);
      svg.append(")\"");
    }
    paint("fill");
    svg.append('>').append(StringEscapeUtils.escapeXml10(text)).append("</text>\n");
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return measuring.getFontMetrics(font);
  }

  /** Opens an element, inside a viewport that stands for the clip. */
  private void begin(String tag) {
    Shape shape = getTransform().createTransformedShape(getClip());
    Rectangle2D clip = shape == null || shape.contains(whole) ? null : shape.getBounds2D();
    if (!Objects.equals(clip, openClip)) {
      if (openClip != null) svg.append("</svg>\n");
      if (clip != null) {
        svg.append("<svg");
        attribute("x", clip.getX());
        attribute("y", clip.getY());
        viewport(clip);
        svg.append(">\n");
      }
      openClip = clip;
    }
    svg.append('<').append(tag);
  }

  private void viewport(Rectangle2D area) {
    attribute("width", area.getWidth());
    attribute("height", area.getHeight());
    attribute("viewBox", area.getX(), area.getY(), area.getWidth(), area.getHeight());
  }

  private void path(Shape shape) {
    begin("path");
    svg.append(" d=\"");
    double[] points = new double[6];
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (PathIterator it =
            shape.getPathIterator(gc.getTransform().isIdentity() ? null : gc.getTransform());
        !it.isDone();
        it.next()) {
      // The kinds of segment are numbered move, line, quadratic, cubic, close.
      int kind = it.currentSegment(points);
      if (kind == PathIterator.SEG_LINETO && points[0] == lastX && points[1] == lastY) {
        svg.append("h0");
      } else if (kind == PathIterator.SEG_LINETO && (points[0] == lastX || points[1] == lastY)) {
        svg.append(points[0] == lastX ? 'V' : 'H');
        number(points[0] == lastX ? points[1] : points[0]);
      } else {
        svg.append("MLQCZ".charAt(kind));
        numbers(points, kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind));
      }
      lastX = kind <= PathIterator.SEG_LINETO ? points[0] : Double.NaN;
      lastY = kind <= PathIterator.SEG_LINETO ? points[1] : Double.NaN;
    }
    svg.append('"');
  }

  private void paint(String name) {
    Color colour = getColor();
    svg.append(' ').append(name).append("=\"#");
    svg.append(HexFormat.of().toHexDigits(colour.getRGB(), 6)).append('"');
    if (colour.getAlpha() < 255) attribute(name + "-opacity", colour.getAlpha() / 255.0);
  }

  private void attribute(String name, double... values) {
    svg.append(' ').append(name).append("=\"");
    numbers(values, values.length);
    svg.append('"');
  }

  private void numbers(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (i > 0) svg.append(' ');
      number(values[i]);
    }
  }

  /** Writes two decimals, which is finer than any printer. */
  private void number(double value) {
    int hundredths = (int) (100 * Math.abs(value) + 0.5);
    if (value < 0 && hundredths > 0) svg.append('-');
    svg.append(hundredths / 100);
    if (hundredths % 100 > 0) svg.append('.').append(hundredths / 10 % 10);
    if (hundredths % 10 > 0) svg.append(hundredths % 10);
  }

  @Override
  public void dispose() {
    measuring.dispose();
  }

  /** The image goes in as a PNG of its own size, which the reader stretches. */
  @Override
  public boolean drawImage(Image image, AffineTransform place, ImageObserver observer) {
    var size = new Rectangle2D.Double(0, 0, image.getWidth(observer), image.getHeight(observer));
    var pixels =
        new BufferedImage((int) size.width, (int) size.height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D copying = pixels.createGraphics();
    copying.drawImage(image, 0, 0, observer);
    copying.dispose();
    var png = new ByteArrayOutputStream();
    try {
      Png.write(pixels, Figure.UNITS_PER_INCH, png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Rectangle2D area =
        getTransform().createTransformedShape(place.createTransformedShape(size)).getBounds2D();
    begin("image");
    attribute("x", area.getX());
    attribute("y", area.getY());
    attribute("width", area.getWidth());
    attribute("height", area.getHeight());
    // Drawing programs know only the older, prefixed attribute.
    svg.append(" preserveAspectRatio=\"none\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    svg.append(" xlink:href=\"data:image/png;base64,");
    svg.append(Base64.getEncoder().encodeToString(png.toByteArray())).append("\"/>\n");
    return true;
  }

  /** Batik would leave the image out, and go on. */
  @Override
  public boolean drawImage(Image image, int x, int y, int w, int h, ImageObserver observer) {
    throw new UnsupportedOperationException("an image is placed by a transform");
  }
}

package org.seismoj.fiji.view.window;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seismoj.plot.Theme;

/** A drawing in screen units, with as many pixels as the screen has for them. */
public record Bitmap(BufferedImage pixels, int width, int height) {
  /** A white one with {@code density} pixels to a unit. */
  public static Bitmap blank(Dimension size, double density) {
    var pixels =
        new BufferedImage(
            (int) Math.round(size.width * density),
            (int) Math.round(size.height * density),
            BufferedImage.TYPE_INT_RGB);
    Arrays.fill(data(pixels), Color.WHITE.getRGB());
    return new Bitmap(pixels, size.width, size.height);
  }

  public static int[] data(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  public <T extends @Nullable Object> T draw(Function<Graphics2D, T> painter) {
    Graphics2D g = pixels.createGraphics();
    try {
      g.scale(pixels.getWidth() / (double) width, pixels.getHeight() / (double) height);
      g.addRenderingHints(Theme.SMOOTH);
      return painter.apply(g);
    } finally {
      g.dispose();
    }
  }

  public void paint(Graphics g) {
    g.drawImage(pixels, 0, 0, width, height, null);
  }

  /** With one pixel to a unit; on an ordinary screen, the very same pixels. */
  public ImageProcessor processor() {
    var all = new ColorProcessor(pixels.getWidth(), pixels.getHeight(), data(pixels));
    if (pixels.getWidth() == width) return all;
    all.setInterpolationMethod(ImageProcessor.BILINEAR);
    return all.resize(width, height, true);
  }
}

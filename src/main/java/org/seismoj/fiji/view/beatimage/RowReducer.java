package org.seismoj.fiji.view.beatimage;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.util.stream.IntStream;
import org.seismoj.base.Parallel;
import org.seismoj.base.Progress;
import org.seismoj.fiji.view.window.Bitmap;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.plot.PixelScale;

/** Brings any number of an image's rows onto a screen's, in the image's LUT and display range. */
final class RowReducer {
  private static final int MISSING_RGB = 0xD5D8DC;
  private static final int LEVELS = 256;

  private RowReducer() {}

  /**
   * One pixel for each of the image's columns and each of {@code height} rows. Rows that share a
   * pixel are averaged, after clipping to the display range so that an artefact does not outweigh
   * its neighbours.
   */
  static BufferedImage rows(ImageProcessor image, Viewport rows, int height) {
    ImageProcessor grey = image instanceof ColorProcessor ? image.convertToByte(false) : image;
    int width = grey.getWidth();
    var squeezed = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] rgb = Bitmap.data(squeezed);
    int[] colours = colours(grey);
    PixelScale y = rows.onto(0, height);
    Parallel.forEach(
        "Drawing",
        height,
        Progress.NONE,
        line -> {
          int first = (int) y.value(y.perPx() < 1 ? line + 0.5 : line);
          int end = y.perPx() < 1 ? first + 1 : (int) y.value(line + 1);
          float[] means = means(grey, first, Math.min(end, grey.getHeight()));
          for (int k = 0; k < width; k++) {
            int level = Math.min(LEVELS - 1, (int) (means[k] * LEVELS));
            rgb[line * width + k] = Float.isNaN(means[k]) ? MISSING_RGB : colours[level];
          }
        });
    return squeezed;
  }

  /** The LUT's colours, from the display range's low end to its high. */
  static int[] colours(ImageProcessor image) {
    ColorModel model = image.getCurrentColorModel();
    return IntStream.range(0, LEVELS)
        .map(level -> model instanceof IndexColorModel ? model.getRGB(level) : level * 0x010101)
        .toArray();
  }

  /** From 0 to 1 across the display range; NaN where no row has a value. */
  private static float[] means(ImageProcessor image, int first, int end) {
    int width = image.getWidth();
    float low = (float) image.getMin();
    float high = (float) image.getMax();
    float[] sums = new float[width];
    int[] counts = new int[width];
    for (int row = first; row < end; row++) {
      for (int k = 0; k < width; k++) {
        float value = image.getf(row * width + k);
        if (Float.isNaN(value)) continue;
        sums[k] += (value < low ? low : value > high ? high : value) - low;
        counts[k]++;
      }
    }
    for (int k = 0; k < width; k++) sums[k] /= counts[k] * (high - low);
    return sums;
  }
}

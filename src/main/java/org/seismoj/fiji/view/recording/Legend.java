package org.seismoj.fiji.view.recording;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.function.DoubleConsumer;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.point.Point;
import org.seismoj.report.figure.PointState;

/** The line above the recording: what the marks mean, and which signal is shown. */
final class Legend {
  private final Graphics2D g;
  private final double y;
  private final double end;
  private double x;

  private Legend(Graphics2D g, double x, double y, double end) {
    this.g = g;
    this.x = x;
    this.y = y;
    this.end = end;
  }

  static void paint(Graphics2D g, Scene scene, DisplayState display, Rectangle area) {
    String signal = display.filtered() ? "filtered" : "raw";
    Text.draw(g, signal, Theme.SMALL, Theme.MUTED, area.getMaxX(), area.getCenterY(), 1);
    double end = area.getMaxX() - Text.width(g, signal, Theme.SMALL) - 8;
    new Legend(g, area.x, area.getCenterY(), end).keys(scene);
  }

  private void keys(Scene scene) {
    if (!scene.hasBeats()) {
      entry("Press Analyze, or take the steps of Plugins > SeismoJ one by one.", at -> {});
      return;
    }
    int[] counts = new int[Quality.values().length];
    for (Quality quality : scene.quality()) counts[quality.ordinal()]++;
    if (scene.quality().length == 0) entry("No beats were found.", at -> {});
    for (Quality quality : Quality.values()) {
      if (counts[quality.ordinal()] == 0) continue;
      entry(
          quality.label() + " (" + counts[quality.ordinal()] + ")",
          at -> MarkPainter.triangle(g, at, y + 5, quality.colour()));
    }
    x += 16;
    if (scene.hasPoints()) {
      for (Point point : Point.values()) {
        entry(point.name(), at -> PointState.AUTOMATIC.draw(g, at, y, 4, Theme.colour(point)));
      }
    }
    entry("corrected", at -> PointState.CORRECTED.draw(g, at, y, 3.5, Theme.MUTED));
  }

  private void entry(String label, DoubleConsumer sign) {
    double next = x + 15 + Text.width(g, label, Theme.SMALL);
    if (next <= end) {
      sign.accept(x + 6);
      Text.draw(g, label, Theme.SMALL, Theme.INK, x + 15, y, 0);
    }
    x = next + 12;
  }
}

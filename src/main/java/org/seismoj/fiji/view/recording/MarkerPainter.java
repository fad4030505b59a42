package org.seismoj.fiji.view.recording;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.seismoj.fiji.view.window.Axes;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.recording.Marker;
import org.seismoj.signal.TimeRanges;

/** Draws a recording's excluded stretches and its file's markers. */
final class MarkerPainter {
  private static final Color MARKER = Theme.GREEN;
  private static final int LONGEST_TAG_PX = 220;

  private MarkerPainter() {}

  /** Also greys what lies outside the analysed stretch. */
  static void exclusions(Graphics2D g, Scene scene, PixelScale x, Rectangle area) {
    TimeRanges.Range analysed = scene.analysis().range();
    double endS = scene.analysis().recording().durationS();
    g.setColor(Theme.faded(Theme.MUTED, 0.16));
    if (analysed.fromS() > 0) Axes.shade(g, x, 0, analysed.fromS(), area);
    if (analysed.toS() < endS) Axes.shade(g, x, analysed.toS(), endS, area);
    for (TimeRanges.Range range : scene.analysis().corrections().exclusions().ranges()) {
      g.setColor(Theme.faded(Theme.PAPER, 0.55));
      Axes.shade(g, x, range.fromS(), range.toS(), area);
      g.setColor(Theme.EXCLUDED_SHADE);
      Axes.shade(g, x, range.fromS(), range.toS(), area);
      double left = Math.max(area.x, x.px(range.fromS()));
      double right = Math.min(area.getMaxX(), x.px(range.toS()));
      if (right - left > 70) {
        double middle = (left + right) / 2;
        Text.draw(g, "excluded", Theme.LABEL, Theme.VERMILION, middle, area.y + 25, 0.5);
      }
    }
  }

  /** A file may have a marker for every beat: lines and names that would crowd are left out. */
  static void markers(Graphics2D g, Scene scene, PixelScale x, Rectangle area, boolean named) {
    double lineFreeFrom = Double.NEGATIVE_INFINITY;
    double tagFreeFrom = Double.NEGATIVE_INFINITY;
    int bottom = (int) area.getMaxY();
    for (Marker marker : scene.analysis().recording().markers()) {
      double endS = marker.timeS() + marker.durationS();
      if (endS < x.from() || marker.timeS() > x.to()) continue;
      double px = Math.max(area.x, x.px(marker.timeS()));
      if (Math.abs(px - lineFreeFrom) < 4) continue;
      lineFreeFrom = px;
      g.setColor(MARKER);
      Axes.shade(g, x, marker.timeS(), endS, new Rectangle(area.x, bottom - 3, area.width, 3));
      if (marker.timeS() >= x.from()) g.fillRect((int) px, bottom - (named ? 22 : 8), 1, 22);
      if (named && px >= tagFreeFrom) {
        String text = Text.fitted(marker.text(), Theme.SMALL, LONGEST_TAG_PX);
        Axes.tag(g, text, Theme.SMALL, MARKER.darker(), px + 5, bottom - 14);
        tagFreeFrom = px + Text.width(text, Theme.SMALL) + 12;
      }
    }
  }
}

package org.seismoj.fiji.view.recording;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.seismoj.fiji.view.window.Axes;
import org.seismoj.fiji.view.window.Viewport;
import org.seismoj.fiji.view.window.Waveform;
import org.seismoj.plot.PixelScale;
import org.seismoj.plot.Text;
import org.seismoj.plot.Theme;
import org.seismoj.signal.Sorted;
import org.seismoj.signal.TimeRanges;

/** The strip that shows the whole recording: the quality of its beats, and where the view is. */
final class Overview {
  /** Where a column is narrower than a beat, it takes the nearest beat's quality from this far. */
  private static final double BEAT_REACH_S = 1;

  private static final int LEAST_THUMB_PX = 5;

  private Overview() {}

  static void paint(Graphics2D g, Scene scene, DisplayState display, Rectangle area) {
    PixelScale x = display.time().whole().onto(area.x, area.getMaxX());
    var clipped = (Graphics2D) g.create();
    clipped.clip(area);
    if (scene.hasBeats()) {
      quality(clipped, scene, x, area);
    } else {
      List<Lane> shown = RecordingPainter.shown(scene, display);

      Waveform.of(shown.get(shown.size() - 1).samples(display.filtered()), x)
          .ifPresent(
              wave -> wave.paint(clipped, wave.scaleFor(area, 1), Theme.faded(Theme.MUTED, 0.6)));
    }
    clipped.setColor(Theme.EXCLUDED_SHADE);
    for (TimeRanges.Range range : scene.analysis().corrections().exclusions().ranges()) {
      Axes.shade(clipped, x, range.fromS(), range.toS(), area);
    }
    MarkerPainter.markers(clipped, scene, x, area, false);
    clipped.dispose();
    Axes.frame(g, area);
    Text.draw(g, "Whole", Theme.SMALL, Theme.MUTED, area.x - 8, area.getCenterY(), 1);
    Axes.below(g, x, scene.ticks(), area, false);
    thumb(g, x, display.time(), area);
  }

  /** In each column, the qualities' shares of its beats; even one doubtful beat shows. */
  static void quality(Graphics2D g, Scene scene, PixelScale x, Rectangle area) {
    Quality[] kinds = Quality.values();
    double[] beatsS = scene.beatsS();
    int[] counts = new int[kinds.length];
    for (int px = area.x; px < area.getMaxX() && beatsS.length > 0; px++) {
      int first = Sorted.firstFrom(beatsS, x.value(px));
      int end = Sorted.firstFrom(beatsS, x.value(px + 1));
      if (first == end) {
        first = Sorted.nearest(beatsS, x.value(px));
        end = first + 1;
        if (Math.abs(beatsS[first] - x.value(px)) > BEAT_REACH_S) continue;
      }
      Arrays.fill(counts, 0);
      for (int beat = first; beat < end; beat++) counts[scene.quality()[beat].ordinal()]++;
      int top = 0;
      for (int kind = kinds.length - 1; kind >= 0; kind--) {
        int share = (int) Math.ceil(area.height * (double) counts[kind] / (end - first));
        g.setColor(kinds[kind].colour());
        g.fillRect(px, area.y + top, 1, Math.min(share, area.height - top));
        top += share;
      }
    }
  }

  private static void thumb(Graphics2D g, PixelScale x, Viewport time, Rectangle area) {
    double width = Math.max(LEAST_THUMB_PX, time.span() / x.perPx());
    var thumb =
        new Rectangle2D.Double(x.px(time.centre()) - width / 2, area.y - 2, width, area.height + 4);
    g.setColor(Theme.faded(Theme.PAPER, 0.25));
    g.fill(thumb);
    g.setColor(Theme.INK);
    g.setStroke(Theme.solid(1.8));
    g.draw(thumb);
  }
}

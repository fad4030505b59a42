package org.seismoj.fiji.view.window;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.seismoj.base.Numbers;
import org.seismoj.plot.Theme;
import org.seismoj.report.figure.PointState;

/** What the mouse does between a press and its release. */
@FunctionalInterface
public interface Drag {
  /** A mark that snaps back to within this of its old place has not been moved. */
  double UNMOVED_MS = 0.3;

  void moveTo(MouseEvent e);

  /** Ends a drag that has moved. Its feedback stays on the screen until the result is complete. */
  default CompletableFuture<Void> drop() {
    return CompletableFuture.completedFuture(null);
  }

  /** Draws its feedback over the view. */
  default void paint(Graphics2D g) {}

  /** For the status line. */
  default Optional<String> status() {
    return Optional.empty();
  }

  /** Draws a mark on its way, with a line across an area. */
  static void paintMark(Graphics2D g, double x, double y, Rectangle2D area, Color colour) {
    g.setColor(colour);
    g.setStroke(Theme.dashed(1));
    g.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
    PointState.CORRECTED.symbol(colour, 5).draw(g, x, y);
  }

  /** Such as "AO to 84.0 ms (+12.5 ms)". */
  static String status(String mark, String place, double movedMs) {
    String moved = (movedMs < 0 ? "" : "+") + Numbers.fixed(movedMs, 1);
    return mark + " to " + place + " (" + moved + " ms)" + Captions.AND + "Esc cancels";
  }

  /** Whether a mark goes exactly where the mouse is. Some desktops keep Alt for themselves. */
  static boolean isFree(MouseEvent e) {
    return e.isAltDown() || e.isControlDown();
  }
}

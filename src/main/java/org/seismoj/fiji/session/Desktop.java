package org.seismoj.fiji.session;

import ij.IJ;
import ij.gui.GUI;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Shares the screen out, so that a recording, its averaged beat and Results are all in sight. */
public final class Desktop {
  /** Of the screen's width, for the left and the right window. */
  public static final double LEFT = 0.56;

  public static final double RIGHT = 1 - LEFT;

  /** For a window that takes the whole screen, and leaves no room for Results. */
  public static final double ALL = 1;

  private static final int RESULTS_PX = 140;
  private static final int LEAST_HEIGHT_PX = 440;
  private static final int CASCADE_PX = 28;

  private Desktop() {}

  /** The strip at the bottom that is kept for Results. */
  public static Rectangle results() {
    Rectangle free = free();
    return new Rectangle(free.x, free.y + free.height - RESULTS_PX, free.width, RESULTS_PX);
  }

  /**
   * The corner where a new window covers least of the open images, within its share of the width.
   */
  public static Rectangle placeFor(Dimension wanted, double share) {
    Rectangle free = free();
    if (share < ALL && free.height - RESULTS_PX >= LEAST_HEIGHT_PX) free.height -= RESULTS_PX;
    int width = Math.min(wanted.width, (int) (share * free.width));
    int height = Math.min(wanted.height, free.height);
    List<Rectangle> taken =
        Screen.images().stream()
            .flatMap(image -> Stream.ofNullable(image.getWindow()))
            .map(Window::getBounds)
            .toList();
    var corners = new ArrayList<Rectangle>();
    for (int y : new int[] {free.y, free.y + free.height - height}) {
      for (int x : new int[] {free.x, free.x + free.width - width}) {
        corners.add(new Rectangle(x, y, width, height));
      }
    }
    Rectangle best = Collections.min(corners, Comparator.comparingLong(c -> covered(c, taken)));
    // A window that must cover others leaves their titles in sight.
    if (share < ALL && covered(best, taken) > (long) CASCADE_PX * height) {
      int step = CASCADE_PX * (1 + taken.size() % 3);
      best.y += step;
      best.height = Math.min(height, free.y + free.height - best.y);
    }
    return best;
  }

  /** The screen below ImageJ's own window, or all of it if that is far from the top. */
  private static Rectangle free() {
    Rectangle screen = new Rectangle(GUI.getMaxWindowBounds(IJ.getInstance()));
    int below = (int) IJ.getInstance().getBounds().getMaxY() + 2 - screen.y;
    if (below > 0 && below < screen.height / 4) {
      screen.y += below;
      screen.height -= below;
    }
    return screen;
  }

  private static long covered(Rectangle place, List<Rectangle> windows) {
    return windows.stream()
        .map(place::intersection)
        .filter(shared -> !shared.isEmpty())
        .mapToLong(shared -> (long) shared.width * shared.height)
        .sum();
  }
}

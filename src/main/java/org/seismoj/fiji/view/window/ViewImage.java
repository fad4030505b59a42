package org.seismoj.fiji.view.window;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.EventQueue;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seismoj.fiji.session.Screen;

/** An image that, whenever ImageJ gives it a window, gets a {@link ViewWindow}. */
public class ViewImage extends ImagePlus {
  private final Supplier<ViewCanvas> canvas;

  public ViewImage(String title, ImageProcessor pixels, Supplier<ViewCanvas> canvas) {
    super(title, pixels);
    this.canvas = canvas;
  }

  /** Also called when a macro leaves batch mode. */
  @Override
  public void show(String statusMessage) {
    if (!Screen.hasWindows()) {
      super.show(statusMessage);
    } else if (getWindow() == null) {
      getProcessor(); // Whatever is left to draw is not for the event thread.
      ViewWindow window = Screen.onEventThread(() -> ViewWindow.create(this, canvas.get()));
      // On the event thread, the Recorder would take this for the user's choice of a window.
      WindowManager.addWindow(window);
      window.setVisible(true);
      notifyListeners(OPENED);
    }
  }

  /** Replaces the view's own ROIs in the overlay; those of the user stay. */
  public final void replaceOverlay(Predicate<Roi> own, Overlay next) {
    Overlay before = getOverlay();
    if (before != null) Stream.of(before.toArray()).filter(own.negate()).forEach(next::add);
    setOverlay(next.size() == 0 ? null : next);
  }

  /** Brings the window, if there is one, up to date with what it shows. From any thread. */
  public final void updateWindow() {
    if (getCanvas() instanceof ViewCanvas shown) EventQueue.invokeLater(shown::changed);
  }
}
